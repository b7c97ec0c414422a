#include "protocols/devices/common/emulation/port_emulator.h"

#include "protocols/devices/common/emulation/serial_cable.h"

namespace lidarscope {

PortEmulator::PortEmulator(std::unique_ptr<Framer> requestFramer, const EmulatorSetup &setup)
    : m_framer(std::move(requestFramer)), m_faults(setup.faults)
{
    // Half a request is forgotten, so that it cannot swallow the next one.
    m_requestTimeout.setSingleShot(true);
    m_requestTimeout.setInterval(500ms);
    connect(&m_requestTimeout, &QTimer::timeout, this, [this] { m_framer->flush([](const Frame &) {}); });
}

Result<Source> PortEmulator::listen(Transport transport, const QString &host, quint16 port)
{
    return serve(listenOnSocket(transport, host, port));
}

Result<Source> PortEmulator::openTerminal()
{
    return serve(openSerialCable(m_faults));
}

Result<LinkFactory> PortEmulator::serveInProcess()
{
    InProcessPort inProcess = makeInProcessPort();
    return serve(std::move(inProcess.port)).map([&](const Source &) { return inProcess.makeLink; });
}

Result<Source> PortEmulator::serve(Result<DevicePortPtr> port)
{
    if (!port)
        return failure(port.error());
    m_port = std::move(*port);
    connect(m_port.get(), &DevicePort::received, this, [this](const QByteArray &bytes) {
        m_requestTimeout.start();
        m_framer->feed(bytes, [this](const Frame &request) {
            if (request.fault != Fault::None)
                return;
            emit requestReceived(request.bytes.toByteArray());
            answer(request);
        });
    });
    started();
    return m_port->address();
}

LineState PortEmulator::line() const
{
    LineState state = m_port->line();
    if (m_dtr)
        state.dtr = m_dtr;
    return state;
}

void PortEmulator::reply(const QByteArray &bytes)
{
    if (!m_faults.has("silent"_L1))
        m_port->send(m_faults.garble(bytes));
}

void PortEmulator::sendMeasurement(const QByteArray &bytes)
{
    if (!m_faults.withholdsMeasurement() && !m_faults.has("silent"_L1))
        m_port->sendMeasurement(m_faults.garble(m_faults.damage(bytes)));
}

} // namespace lidarscope
