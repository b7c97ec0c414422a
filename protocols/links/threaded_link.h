#pragma once

#include "protocols/links/link.h"

#include <QSemaphore>
#include <QThread>

namespace lidarscope {

/// Runs another link on a thread that does nothing else. A UDP socket may hold as little as 3 ms of a gigabit
/// stream, which is less than an adapter can spend on one frame.
class ThreadedLink : public Link
{
    Q_OBJECT

public:
    explicit ThreadedLink(std::unique_ptr<Link> inner);
    ~ThreadedLink() override { stop(); }

    void open() override;
    /// What was sent before goes out first.
    void close() override { stop(); }
    void send(const QByteArray &bytes) override;

private:
    void stop();
    void handOver(const QByteArray &bytes, Instant time);

    QThread m_thread;
    /// Null once closed.
    Link *m_inner;
    /// The bytes that may yet wait for the adapter. With none left, reading pauses and the socket's buffer fills.
    QSemaphore m_room;
};

} // namespace lidarscope
