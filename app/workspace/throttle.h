#pragma once

#include <QDeadlineTimer>
#include <QTimer>

namespace lidarscope {

/// Merges requests, so that `due` comes at once after a pause and otherwise once an interval.
class Throttle : public QObject
{
    Q_OBJECT

public:
    Throttle(std::chrono::milliseconds interval, QObject *parent) : QObject(parent), m_interval(interval)
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        connect(&m_timer, &QTimer::timeout, this, [this] {
            m_pause.setRemainingTime(m_interval);
            emit due();
        });
    }

    void request()
    {
        if (!m_timer.isActive())
            m_timer.start(static_cast<int>(m_pause.remainingTime()));
    }
    /// For the last request of a run, which there is nothing to merge with.
    void hurry()
    {
        if (m_timer.isActive())
            m_timer.start(0);
    }

signals:
    void due();

private:
    std::chrono::milliseconds m_interval;
    QDeadlineTimer m_pause;
    QTimer m_timer{this};
};

} // namespace lidarscope
