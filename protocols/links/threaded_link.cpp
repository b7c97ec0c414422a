#include "protocols/links/threaded_link.h"

namespace lidarscope {
namespace {

constexpr int longestQueueInBytes = 64 << 20;
/// What a queued read costs beside its bytes, so that empty ones are bounded too.
constexpr int overheadOfRead = 256;

} // namespace

ThreadedLink::ThreadedLink(std::unique_ptr<Link> inner) : m_inner(inner.release()), m_room(longestQueueInBytes)
{
    m_inner->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_inner, &QObject::deleteLater);
    connect(m_inner, &Link::received, this, &ThreadedLink::handOver, Qt::DirectConnection);
    connect(m_inner, &Link::overflowed, this, &Link::overflowed);
    connect(m_inner, &Link::opened, this, [this] {
        if (m_inner)
            emit opened();
    });
    connect(m_inner, &Link::failed, this, [this](const Error &error) {
        if (m_inner)
            emit failed(error);
    });
    m_thread.setObjectName(u"link"_s);
    m_thread.start(QThread::HighPriority);
}

void ThreadedLink::open()
{
    QMetaObject::invokeMethod(m_inner, &Link::open);
}

void ThreadedLink::send(const QByteArray &bytes)
{
    if (m_inner)
        QMetaObject::invokeMethod(m_inner, [inner = m_inner, bytes] { inner->send(bytes); });
}

void ThreadedLink::stop()
{
    Link *inner = std::exchange(m_inner, nullptr);
    if (!inner)
        return;
    m_thread.requestInterruption();
    QMetaObject::invokeMethod(inner, [this, inner] {
        inner->close();
        m_thread.quit();
    });
    m_thread.wait();
}

/// Runs on the link's thread.
void ThreadedLink::handOver(const QByteArray &bytes, Instant time)
{
    constexpr int patienceMs = 10;
    const int cost = static_cast<int>(bytes.size()) + overheadOfRead;
    while (!m_room.tryAcquire(cost, patienceMs)) {
        if (m_thread.isInterruptionRequested())
            return;
    }
    QMetaObject::invokeMethod(this, [this, bytes, time, cost] {
        m_room.release(cost);
        if (m_inner)
            emit received(bytes, time);
    });
}

} // namespace lidarscope
