#pragma once

#include "protocols/base/text.h"

#include <QDataStream>
#include <QNetworkDatagram>
#include <QUdpSocket>

// Messages and a server that share no code with the product.
namespace lidarscope::gmapping::by_hand {

template <typename T>
QByteArray big(const QList<T> &numbers)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    for (const T number : numbers)
        stream << number;
    return bytes;
}

inline QByteArray name(const QByteArray &identifier)
{
    return identifier.leftJustified(32, '\0');
}

inline QByteArray header(const QByteArray &identifier, qint32 seconds = 1'170'000'000, qint32 microseconds = 0)
{
    return name(identifier) + big<qint32>({seconds, microseconds});
}

inline QByteArray ranges(const QList<qint16> &centimetres)
{
    return big<qint32>({static_cast<qint32>(centimetres.size())}) + big(centimetres);
}

inline QByteArray pose(qint32 counter, qint32 x = 0, qint32 y = 0, qint32 heading = 0)
{
    return big<qint32>({counter, x, y, heading, 0, 0, 0, 0});
}

/// Answers each datagram with `greeting`, unless that is empty, and keeps what it receives.
class Server
{
public:
    explicit Server(QByteArray answer = {}) : greeting(std::move(answer))
    {
        m_socket.bind(QHostAddress::LocalHost, 0);
        QObject::connect(&m_socket, &QUdpSocket::readyRead, [this] {
            while (m_socket.hasPendingDatagrams()) {
                const QNetworkDatagram datagram = m_socket.receiveDatagram();
                m_clientPort = static_cast<quint16>(datagram.senderPort());
                received += datagram.data();
                if (!greeting.isEmpty())
                    send(greeting);
            }
        });
    }

    quint16 port() const { return m_socket.localPort(); }
    QString address(const QString &options = {}) const
    {
        return u"gmapping://127.0.0.1:%1?%2"_s.arg(QString::number(port()), options);
    }
    void send(const QByteArray &datagram)
    {
        m_socket.writeDatagram(datagram, QHostAddress::LocalHost, m_clientPort);
    }
    void close() { m_socket.close(); }

    QList<QByteArray> commands() const
    {
        QList<QByteArray> filled = received;
        filled.removeAll(QByteArray());
        return filled;
    }

    QByteArray greeting;
    QList<QByteArray> received;

private:
    QUdpSocket m_socket;
    quint16 m_clientPort = 0;
};

} // namespace lidarscope::gmapping::by_hand
