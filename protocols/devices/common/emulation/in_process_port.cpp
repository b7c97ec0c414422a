#include "protocols/devices/common/emulation/device_port.h"

#include <QPointer>

namespace lidarscope {
namespace {

/// Bytes cross through the event loop, as they would through a real link, so neither side is re-entered.
class InProcessLink : public Link
{
public:
    explicit InProcessLink(DevicePort &port) : m_port(&port) {}

    void open() override
    {
        m_open = true;
        emit opened();
    }
    void close() override { m_open = false; }
    void send(const QByteArray &bytes) override
    {
        if (m_port)
            QMetaObject::invokeMethod(
                m_port.data(), [port = m_port, bytes] { emit port->received(bytes); }, Qt::QueuedConnection);
    }
    void setDtr(bool asserted) override { m_dtr = asserted; }

    bool dtr() const { return m_open && m_dtr; }
    void deliver(const QByteArray &bytes)
    {
        QMetaObject::invokeMethod(
            this,
            [this, bytes] {
                if (m_open)
                    emit received(bytes, steadyNow());
            },
            Qt::QueuedConnection);
    }

private:
    QPointer<DevicePort> m_port;
    bool m_open = false;
    /// Opening a real port asserts it.
    bool m_dtr = true;
};

class InProcessEnd : public DevicePort
{
public:
    Source address() const override { return {.transport = Transport::Demo}; }
    LineState line() const override { return {Transport::Demo, 0, m_link && m_link->dtr()}; }
    void send(const QByteArray &bytes) override
    {
        if (m_link)
            m_link->deliver(bytes);
    }

    std::unique_ptr<Link> makeLink()
    {
        auto link = std::make_unique<InProcessLink>(*this);
        m_link = link.get();
        return link;
    }

private:
    QPointer<InProcessLink> m_link;
};

} // namespace

InProcessPort makeInProcessPort()
{
    auto port = std::make_unique<InProcessEnd>();
    LinkFactory makeLink = [end = port.get()](const Source &) { return end->makeLink(); };
    return {std::move(port), std::move(makeLink)};
}

} // namespace lidarscope
