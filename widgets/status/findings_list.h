#pragma once

#include "protocols/model/controls.h"
#include "protocols/model/device_status.h"

#include <QWidget>

class QProgressBar;
class QVBoxLayout;

namespace lidarscope {

class Notice;

/// What the user should know about a device now, worst first, and what it is busy with.
class FindingsList : public QWidget
{
    Q_OBJECT

public:
    FindingsList();

    void present(const DeviceStatus &status, const QList<Action> &actions);

signals:
    void actionRequested(const QString &key);

private:
    void presentFindings(const QList<Action> &actions);

    QVBoxLayout *m_rows;
    Notice *m_activity;
    QProgressBar *m_progress;
    QList<Finding> m_findings;
};

} // namespace lidarscope
