#include "protocols/files/captures/capture_reader.h"

namespace lidarscope::recording {

CaptureReader::CaptureReader(std::unique_ptr<CaptureFile> file, Routes routes)
    : TrafficReader(std::move(file)), m_routes(std::move(routes))
{}

std::optional<CaptureReader::Connection> CaptureReader::route(const Flow &flow) const
{
    for (const auto &[end, direction] :
         {std::pair(flow.from, Direction::FromDevice), std::pair(flow.to, Direction::ToDevice)}) {
        if (const auto found = m_routes.channels.find(end); found != m_routes.channels.end())
            return Connection{direction, found->second};
        if (end == m_routes.webServer)
            return Connection{direction};
    }
    return std::nullopt;
}

void CaptureReader::take(const CapturedFrame &frame, std::deque<Traffic> &traffic)
{
    constexpr std::size_t mostConnections = 32;
    const auto segment = m_decoder.decode(frame);
    const auto routed = segment ? route(segment->flow) : std::nullopt;
    if (!segment || !routed)
        return;
    m_time = frame.time;
    if (segment->flow.from.transport == Transport::Udp) {
        traffic.push_back({m_time, segment->payload, routed->direction, routed->channel.value_or(0)});
        return;
    }
    // Closed connections stay until their room is needed, so that a late repeat is still known as one.
    if (m_connections.size() >= mostConnections && !m_connections.contains(segment->flow)) {
        const auto stalest = std::ranges::min_element(m_connections, {}, [](const auto &entry) {
            return std::pair(!entry.second.stream.hasClosed(), entry.second.lastHeard);
        });
        close(stalest->second, traffic);
        m_connections.erase(stalest);
    }
    Connection &connection = m_connections.try_emplace(segment->flow, *routed).first->second;
    connection.lastHeard = m_time;
    connection.stream.add(*segment, sinkFor(connection, traffic));
    if (connection.stream.hasClosed())
        close(connection, traffic);
}

TcpStream::Sink CaptureReader::sinkFor(Connection &connection, std::deque<Traffic> &traffic)
{
    return [this, &connection, &traffic](const QByteArray &bytes, bool afterGap) {
        if (afterGap) {
            ++m_gaps;
            connection.splitter = {};
        }
        if (connection.channel)
            traffic.push_back({m_time, bytes, connection.direction, *connection.channel});
        else
            split(connection, bytes, false, traffic);
    };
}

void CaptureReader::split(Connection &connection, const QByteArray &bytes, bool atEnd,
                          std::deque<Traffic> &traffic) const
{
    const WebChannels web = m_routes.kind.webChannels.value_or(WebChannels());
    for (const WebSplitter::Message &message : connection.splitter.feed(bytes, atEnd))
        traffic.push_back(
            {m_time, message.bytes, connection.direction, message.isWebSocket ? web.webSocket : web.http});
}

void CaptureReader::close(Connection &connection, std::deque<Traffic> &traffic)
{
    connection.stream.finish(sinkFor(connection, traffic));
    split(connection, {}, true, traffic);
    connection.splitter = {};
}

void CaptureReader::finish(std::deque<Traffic> &traffic)
{
    for (auto &[flow, connection] : m_connections)
        close(connection, traffic);
}

void CaptureReader::reset()
{
    m_decoder = {};
    m_connections.clear();
    m_gaps = 0;
}

QList<Finding> CaptureReader::findings() const
{
    QList<Finding> remarks = TrafficReader::findings();
    if (m_gaps > 0 || m_decoder.incomplete() > 0)
        remarks.append({u"capture-losses"_s,
                        Severity::Note,
                        {Text::tr("The capture lacks data. Incomplete IP packets: %1. Gaps in TCP streams: %2.")
                             .arg(m_decoder.incomplete())
                             .arg(m_gaps),
                         Text::tr("The network or the capturing program dropped it, or a filter left it out."),
                         Text::tr("Capture with no snapshot length, and filter by host rather than by port.")}});
    return remarks;
}

} // namespace lidarscope::recording
