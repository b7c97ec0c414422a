#pragma once

#include <QElapsedTimer>
#include <QList>
#include <QTimer>

#include <deque>
#include <functional>

namespace lidarscope::multisense {

/// Lets datagrams out in order, and no faster than gigabit Ethernet. Loopback alone would deliver a whole image
/// at once, which no receive buffer of a usual size holds.
class Transmitter
{
public:
    explicit Transmitter(std::function<void(const QByteArray &)> send);

    /// Drops all of them if too much is waiting.
    void enqueue(const QList<QByteArray> &datagrams);

private:
    void drain();

    std::function<void(const QByteArray &)> m_send;
    std::deque<QByteArray> m_waiting;
    qsizetype m_waitingBytes = 0;
    /// The bytes that may leave now.
    qint64 m_credit = 0;
    QElapsedTimer m_sinceCredit;
    QTimer m_timer;
};

} // namespace lidarscope::multisense
