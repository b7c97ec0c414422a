#pragma once

#include "protocols/devices/common/adapter.h"

namespace lidarscope::recording {

/// What a recording says before its first packet.
struct Preamble
{
    struct ChannelInfo
    {
        QString name;
        bool isByteStream = false;
    };

    QString kind;
    QMap<QString, QString> options;
    QList<ChannelInfo> channels;
    QList<Traffic> context;

    static Preamble of(const Adapter &adapter, const DeviceKind &kind);
};

/// Turns packets and events into the bytes of a recording.
class Encoder
{
public:
    explicit Encoder(const Preamble &preamble);

    void add(const Packet &packet);
    void add(const Event &event);
    qsizetype waitingBytes() const { return m_output.size(); }
    /// All that was added since the last call, as whole blocks.
    QByteArray take();

private:
    void closeOpenTraffic();
    void encode(const Traffic &traffic);
    void encode(const Event &event, bool isContext);

    QList<Preamble::ChannelInfo> m_channels;
    /// Grows while the packets come from one read of a byte stream.
    std::optional<Traffic> m_open;
    QByteArray m_output;
};

} // namespace lidarscope::recording
