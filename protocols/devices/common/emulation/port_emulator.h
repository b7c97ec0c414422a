#pragma once

#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/devices/common/emulation/faults.h"
#include "protocols/devices/common/emulator.h"
#include "protocols/wire/framer.h"

#include <QTimer>

namespace lidarscope {

/// An emulator whose whole protocol passes through one port.
class PortEmulator : public Emulator
{
    Q_OBJECT

public:
    Result<Source> listen(Transport transport, const QString &host, quint16 port) override;
    Result<Source> openTerminal() override;
    Result<LinkFactory> serveInProcess() override;

    Faults &faults() { return m_faults; }
    /// A pseudo-terminal has no DTR line, so a client in this process may tell its state here.
    void setDtr(bool asserted) { m_dtr = asserted; }

signals:
    /// A whole request that reached the device, whether or not it was obeyed.
    void requestReceived(const QByteArray &bytes);

protected:
    PortEmulator(std::unique_ptr<Framer> requestFramer, const EmulatorSetup &setup);

    virtual void answer(const Frame &request) = 0;
    /// The port is there, and `line` and `address` can be used.
    virtual void started() {}

    LineState line() const;
    Source address() const { return m_port->address(); }
    void reply(const QByteArray &bytes);
    /// Like `reply`, but open to the damage that was asked for.
    void sendMeasurement(const QByteArray &bytes);

private:
    Result<Source> serve(Result<DevicePortPtr> port);

    std::unique_ptr<Framer> m_framer;
    Faults m_faults;
    DevicePortPtr m_port;
    std::optional<bool> m_dtr;
    QTimer m_requestTimeout;
};

} // namespace lidarscope
