#pragma once

#include "protocols/files/captures/capture_routes.h"
#include "protocols/files/captures/tcp_stream.h"
#include "protocols/files/captures/traffic_reader.h"
#include "protocols/files/captures/web_splitter.h"

namespace lidarscope::recording {

/// Picks a device's traffic out of a network capture.
class CaptureReader : public TrafficReader
{
public:
    CaptureReader(std::unique_ptr<CaptureFile> file, Routes routes);

    QList<Finding> findings() const override;

protected:
    void take(const CapturedFrame &frame, std::deque<Traffic> &traffic) override;
    void finish(std::deque<Traffic> &traffic) override;
    void reset() override;

private:
    struct Connection
    {
        Direction direction = Direction::FromDevice;
        /// Empty for the web server, whose messages tell their channel.
        std::optional<quint8> channel;
        Timestamp lastHeard;
        TcpStream stream;
        WebSplitter splitter;
    };

    std::optional<Connection> route(const Flow &flow) const;
    TcpStream::Sink sinkFor(Connection &connection, std::deque<Traffic> &traffic);
    void split(Connection &connection, const QByteArray &bytes, bool atEnd, std::deque<Traffic> &traffic) const;
    void close(Connection &connection, std::deque<Traffic> &traffic);

    Routes m_routes;
    IpDecoder m_decoder;
    std::map<Flow, Connection> m_connections;
    Timestamp m_time;
    quint64 m_gaps = 0;
};

} // namespace lidarscope::recording
