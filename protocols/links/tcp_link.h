#pragma once

#include "protocols/links/link.h"

class QTcpSocket;

namespace lidarscope {

class TcpLink : public Link
{
    Q_OBJECT

public:
    explicit TcpLink(Source source);

    void open() override;
    void close() override;
    void send(const QByteArray &bytes) override;

private:
    Source m_source;
    QTcpSocket *m_socket;
};

} // namespace lidarscope
