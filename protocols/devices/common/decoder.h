#pragma once

#include "protocols/model/rate_meter.h"
#include "protocols/model/reporter.h"
#include "protocols/model/traffic.h"
#include "protocols/wire/framer.h"

#include <array>

namespace lidarscope {

/// Turns the traffic of one device into packets, measurements, readings and findings. It goes by the traffic's own
/// times and sends nothing, so a recording decodes as the live device did.
class Decoder : protected Reporter
{
public:
    static constexpr auto tickInterval = 250ms;

    explicit Decoder(MeasurementSource &source) : Reporter(source) {}
    virtual ~Decoder() = default;
    Q_DISABLE_COPY_MOVE(Decoder)

    /// The source's clock must have been set.
    void feed(quint8 channel, Direction direction, const QByteArray &bytes, Timestamp time);
    /// Every `tickInterval`, for a live device.
    void tick();
    /// Sets the clock, and gives the ticks that are due by it, before it feeds recorded traffic.
    void replay(const Traffic &traffic, Instant instant);
    /// Hands over what the framers of a channel hold back.
    void flush(quint8 channel);
    /// The input has ended or broken off: reports all that was waiting for more.
    void finish();
    void refreshReadings();

    /// From now on packets are only framed and published, which is enough to index a file or to recognise it.
    void skim() { m_skims = true; }
    /// `observer` sees each packet after it has been interpreted. It must copy bytes that it keeps.
    void setObserver(std::function<void(const Packet &)> observer) { m_observer = std::move(observer); }
    quint8 channelCount() const { return static_cast<quint8>(m_channels.size()); }
    /// Whether what the device sends is framed the same however it is split.
    bool isByteStream(quint8 channel) const { return m_channels.at(channel).isByteStream; }
    /// Whether measurements have been damaged or lost since the last call.
    bool takeLoss() { return std::exchange(m_hasLost, false); }
    /// Reports measurements that were waiting for more.
    virtual void finishMeasurements() {}

protected:
    /// Sees every packet, damaged ones too. Returns a fault that only decoding it could show.
    /// The bytes of a byte stream are borrowed: what is kept must be copied with `QByteArray(data, size)`.
    virtual Fault interpret(const Packet &packet) = 0;
    /// Runs at each tick, and when the input ends.
    virtual void updateReadings() {}

    void addChannel(const QString &name, Framers framers);
    /// For a loss that leaves no damaged packet, such as a gap in a counter.
    void noteLoss() { m_hasLost = true; }

private:
    struct Lane
    {
        std::unique_ptr<Framer> framer;
        qint64 offset = 0;
        /// Of the latest read.
        Timestamp time;
    };

    struct FramedChannel
    {
        /// Indexed by Direction.
        std::array<Lane, 2> lanes;
        bool isByteStream = false;
        int patience = 1;
        int quietTicks = 0;
        bool hasReceived = false;
    };

    FrameSink sinkFor(quint8 channel, Direction direction, const QByteArray &read);
    void take(Packet &packet);
    void countRates();
    void flushQuietChannels();

    std::vector<FramedChannel> m_channels;
    std::function<void(const Packet &)> m_observer;
    bool m_skims = false;
    bool m_hasLost = false;
    std::optional<Instant> m_lastReplayed;
    Instant m_nextTick;
    /// Received, and not yet added to the rates.
    double m_newPackets = 0;
    double m_newBytes = 0;
    RateMeter m_packetRate;
    RateMeter m_byteRate;
};

} // namespace lidarscope
