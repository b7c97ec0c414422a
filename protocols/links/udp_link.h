#pragma once

#include "protocols/links/link.h"

#include <QDeadlineTimer>
#include <QSocketNotifier>

#include <system_error>

class QUdpSocket;

namespace lidarscope {

/// A UDP socket that talks to one peer and keeps datagram boundaries, of empty ones too.
/// It takes the option `local-port`.
///
/// QUdpSocket only looks the name up and connects. It drops the errors of sending, and in Qt 6.8 it peeks before
/// each read, which swallows the system's only report that the port is closed.
class UdpLink : public Link
{
    Q_OBJECT

public:
    explicit UdpLink(Source source, int receiveBufferBytes = 16 << 20);
    ~UdpLink() override { closeSocket(); }

    void open() override;
    void close() override;
    void send(const QByteArray &bytes) override;

private:
    void takeOverSocket();
    void closeSocket();
    void read();
    void lookForOverflow();
    void handleError(std::error_code error);

    Source m_source;
    int m_wantedBufferSize;
    QUdpSocket *m_connector;
    /// Its socket is ours, and is valid while the link is open.
    QSocketNotifier *m_readable;
    QByteArray m_datagram;
    int m_receiveBufferSize = 0;
    quint32 m_droppedDatagrams = 0;
    QDeadlineTimer m_nextOverflowCheck;
};

} // namespace lidarscope
