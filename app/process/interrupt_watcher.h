#pragma once

#include <QTimer>

namespace lidarscope {

/// Turns Ctrl-C, a closed terminal and any other request to end into a Qt signal, so that devices are stopped and
/// files closed whole. A second Ctrl-C ends the program at once.
class InterruptWatcher : public QObject
{
    Q_OBJECT

public:
    InterruptWatcher();

    static bool wasInterrupted();

signals:
    void interrupted();

private:
    QTimer m_poll;
};

} // namespace lidarscope
