#include "protocols/links/make_link.h"

#include "protocols/links/http_link.h"
#include "protocols/links/serial_link.h"
#include "protocols/links/tcp_link.h"
#include "protocols/links/threaded_link.h"
#include "protocols/links/udp_link.h"
#include "protocols/links/web_socket_link.h"

namespace lidarscope {

std::unique_ptr<Link> makeLink(const Source &source)
{
    if (source.transport == Transport::Serial)
        return std::make_unique<SerialLink>(source.location);
    if (source.transport == Transport::Http)
        return std::make_unique<HttpLink>(source);
    if (source.transport == Transport::WebSocket)
        return std::make_unique<WebSocketLink>(source);
    if (source.transport == Transport::Udp)
        return std::make_unique<ThreadedLink>(std::make_unique<UdpLink>(source));
    Q_ASSERT(source.transport == Transport::Tcp);
    return std::make_unique<TcpLink>(source);
}

} // namespace lidarscope
