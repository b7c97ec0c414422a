#pragma once

#include <QTimer>

namespace lidarscope {

/// Turns Ctrl-C and a request to terminate into a Qt signal, so that devices are stopped and files closed whole.
/// A second Ctrl-C ends the program at once.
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
