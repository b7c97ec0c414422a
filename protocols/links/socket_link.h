#pragma once

#include "protocols/core/link.h"

#include <QAbstractSocket>
#include <QDeadlineTimer>

namespace lidarscope {

/// A TCP connection, or a UDP socket that talks to one peer and keeps datagram boundaries, of empty ones too.
/// UDP takes the options `local-port` and `receive-buffer`, in bytes. No address has the second: it is for trials.
class SocketLink : public Link
{
    Q_OBJECT

public:
    explicit SocketLink(Source source);

    void open() override;
    void close() override;
    void send(const QByteArray &bytes) override;

private:
    void read();
    void lookForOverflow();

    Source m_source;
    QAbstractSocket *m_socket = nullptr;
    QByteArray m_datagram;
    quint32 m_droppedDatagrams = 0;
    QDeadlineTimer m_nextOverflowCheck;
};

inline constexpr qint64 longestSocketBacklog = 1 << 20;

/// Says in plain words why a socket to `source` failed.
Error explainSocketError(QAbstractSocket::SocketError error, const QString &systemText, const Source &source);
/// For a socket to `source` whose backlog has passed `longestSocketBacklog`.
Error takesNoMoreData(const Source &source);

} // namespace lidarscope
