#pragma once

#include "protocols/model/source.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace lidarscope {

class RecentSources;

class StartPage : public QWidget
{
    Q_OBJECT

public:
    /// Each of `ways` becomes a large button, with its status tip as the second line.
    StartPage(const QList<QAction *> &ways, const RecentSources &recent);

signals:
    void sourceChosen(const lidarscope::Source &source);

private:
    void listRecent(const QList<Source> &sources);

    QTreeWidget *m_recent;
    QLabel *m_nothingRecent;
    QList<Source> m_sources;
};

} // namespace lidarscope
