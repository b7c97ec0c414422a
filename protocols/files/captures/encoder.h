#pragma once

#include "protocols/devices/common/device_kind.h"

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

    static Preamble of(const Adapter &adapter, const DeviceKind &kind, QList<Traffic> context = {});
};

/// Turns packets into the bytes of a recording.
class Encoder
{
public:
    explicit Encoder(const Preamble &preamble);

    void add(const Packet &packet);
    qsizetype waitingBytes() const { return m_output.size(); }
    /// All that was added since the last call, as whole blocks.
    QByteArray take();

private:
    void closeOpenTraffic();
    void encode(const Traffic &traffic);

    QList<Preamble::ChannelInfo> m_channels;
    /// Grows while the packets come from one read of a byte stream.
    std::optional<Traffic> m_open;
    QByteArray m_output;
};

} // namespace lidarscope::recording
