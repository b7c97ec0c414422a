#pragma once

#include "protocols/base/clock.h"
#include "protocols/model/source.h"

#include <QObject>

#include <functional>
#include <memory>

namespace lidarscope {

/// Moves bytes and knows no protocol. A link is opened once, and is silent after `close`.
class Link : public QObject
{
    Q_OBJECT

public:
    /// Ends in `opened` or `failed`, possibly before it returns.
    virtual void open() = 0;
    virtual void close() = 0;
    virtual void send(const QByteArray &bytes) = 0;

    // A link that has no rate or no DTR ignores these.
    /// False if the port refuses the rate, and so stays at the one before.
    virtual bool setBaudRate(int) { return true; }
    virtual void setDtr(bool) {}

signals:
    void opened();
    /// One read or one datagram, and when it was read.
    void received(const QByteArray &bytes, lidarscope::Instant time);
    void failed(const lidarscope::Error &error);
    /// The system has dropped datagrams, because its buffer of that many bytes was full.
    void overflowed(int bufferSize);
};

using LinkFactory = std::function<std::unique_ptr<Link>(const Source &)>;

} // namespace lidarscope
