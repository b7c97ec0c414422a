#pragma once

#include "protocols/model/source.h"

#include <QThread>

namespace lidarscope {

/// One search for the device on one serial port, on a thread of its own. Destroying it ends the search.
class PortDetection : public QObject
{
    Q_OBJECT

public:
    explicit PortDetection(const QString &path);
    ~PortDetection() override;

signals:
    /// The port is closed again by now.
    void finished(const lidarscope::Result<lidarscope::Source> &found);

private:
    void detect(const QString &path);

    std::unique_ptr<QThread> m_thread;
};

} // namespace lidarscope
