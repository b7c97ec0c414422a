#pragma once

#include "protocols/devices/address.h"
#include "protocols/devices/common/emulation/device_port.h"
#include "tests/support/system.h"

namespace lidarscope::testing {

/// Answers literal bytes with literal bytes, on a loopback socket or a pseudo-terminal. It shares no codec.
class ScriptedDevice
{
public:
    /// Requests and answers are in hex. Whatever is not in `script` gets no answer.
    ScriptedDevice(const QString &kind, Transport transport, QMap<QByteArray, QByteArray> initialScript = {})
        : script(std::move(initialScript)), m_kind(kind)
    {
        if (transport == Transport::Serial)
            skipWithoutPosix();
        port = (transport == Transport::Serial ? openPseudoTerminal() : listenOnSocket(transport, {}, 0)).value();
        QObject::connect(port.get(), &DevicePort::received, [this](const QByteArray &bytes) {
            for (const char byte : bytes)
                hear(byte);
        });
    }
    Q_DISABLE_COPY_MOVE(ScriptedDevice)
    ~ScriptedDevice() = default;

    QString address() const
    {
        Source source = port->address();
        source.kind = m_kind;
        return formatSource(source);
    }

    QMap<QByteArray, QByteArray> script;
    /// The requests of the script that have arrived, in order.
    QList<QByteArray> heard;
    DevicePortPtr port;

private:
    void hear(char byte)
    {
        m_input += byte;
        for (const auto &[request, answer] : script.asKeyValueRange()) {
            if (!m_input.endsWith(QByteArray::fromHex(request)))
                continue;
            m_input.clear();
            heard += request;
            if (!answer.isEmpty())
                port->send(QByteArray::fromHex(answer));
        }
    }

    QString m_kind;
    QByteArray m_input;
};

} // namespace lidarscope::testing
