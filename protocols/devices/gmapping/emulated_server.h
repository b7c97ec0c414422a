#pragma once

#include "protocols/devices/common/emulation/device_port.h"

#include <QDeadlineTimer>
#include <QUdpSocket>

namespace lidarscope::gmapping {

/// One port of the emulator. Any datagram subscribes its sender, and silence unsubscribes it.
class EmulatedServer : public QObject
{
    Q_OBJECT

public:
    explicit EmulatedServer(std::chrono::milliseconds expiry);

    Result<Source> listen(const QString &host, quint16 port);
    LinkFactory serveInProcess();

    qsizetype subscriberCount() const;
    void publish(const QByteArray &datagram);

signals:
    void received(const QByteArray &datagram);

private:
    struct Subscriber
    {
        /// Null for the client in this process.
        QHostAddress host;
        quint16 port = 0;
        QDeadlineTimer subscription;
    };

    void readSocket();
    void take(const QByteArray &datagram, const QHostAddress &host, quint16 port);

    std::chrono::milliseconds m_expiry;
    QUdpSocket m_socket;
    DevicePortPtr m_inProcess;
    QList<Subscriber> m_subscribers;
};

} // namespace lidarscope::gmapping
