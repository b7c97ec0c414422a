#include "protocols/devices/common/decoder.h"

namespace lidarscope {

void Decoder::addChannel(const QString &name, Framers framers)
{
    const bool isByteStream = dynamic_cast<const StreamFramer *>(framers.fromDevice.get()) != nullptr;
    m_channels.push_back(
        {{{{std::move(framers.fromDevice)}, {std::move(framers.toDevice)}}}, isByteStream, framers.patience});
    editStatus().channels.append(name);
}

void Decoder::feed(quint8 channel, Direction direction, const QByteArray &bytes, Timestamp time)
{
    Q_ASSERT(channel < m_channels.size());
    m_channels[channel].hasReceived |= direction == Direction::FromDevice && !bytes.isEmpty();
    Lane &lane = m_channels[channel].lanes[qToUnderlying(direction)];
    lane.time = time;
    lane.framer->feed(bytes, sinkFor(channel, direction, bytes));
    countRates();
}

void Decoder::flush(quint8 channel)
{
    for (const Direction direction : {Direction::ToDevice, Direction::FromDevice})
        m_channels.at(channel).lanes[qToUnderlying(direction)].framer->flush(sinkFor(channel, direction, {}));
    countRates();
}

FrameSink Decoder::sinkFor(quint8 channel, Direction direction, const QByteArray &read)
{
    const bool isBorrowed =
        direction == Direction::FromDevice && m_channels[channel].isByteStream && !isAnyoneTakingPackets();
    return [this, read, isBorrowed,
            packet = Packet{.direction = direction, .channel = channel}](const Frame &frame) mutable {
        auto &lanes = m_channels[packet.channel].lanes;
        Lane &lane = lanes[qToUnderlying(packet.direction)];
        if (packet.direction == Direction::ToDevice)
            lanes[qToUnderlying(Direction::FromDevice)].framer->observeRequest(frame);
        packet.id = nextPacketId();
        packet.time = lane.time;
        packet.offset = lane.offset;
        packet.type = frame.type;
        packet.fault = frame.fault;
        lane.offset += frame.type->reassembled ? 0 : frame.bytes.size();
        // Bytes are copied only if they are part of a read, and someone may keep them.
        if (frame.bytes.data() == read.constData() && frame.bytes.size() == read.size())
            packet.bytes = read;
        else if (frame.whole)
            packet.bytes = *frame.whole;
        else if (isBorrowed)
            packet.bytes = QByteArray::fromRawData(frame.bytes.data(), frame.bytes.size());
        else
            packet.bytes = frame.bytes.toByteArray();
        if (!m_skims)
            take(packet);
        if (!isBorrowed)
            publish(packet);
    };
}

void Decoder::take(Packet &packet)
{
    if (const Fault found = interpret(packet); packet.ok())
        packet.fault = found;
    if (packet.direction == Direction::FromDevice) {
        TrafficCounts &counts = editStatus().received;
        const qsizetype traffic = packet.type->reassembled ? 0 : packet.bytes.size();
        counts.bytes += traffic;
        if (packet.ok())
            ++counts.packets;
        else if (packet.fault == Fault::Noise)
            counts.skippedBytes += packet.bytes.size();
        else
            ++counts.damagedPackets;
        m_hasLost |= !packet.ok() && status().state == DeviceState::Streaming;
        ++m_newPackets;
        m_newBytes += static_cast<double>(traffic);
    }
    if (m_observer)
        m_observer(packet);
}

void Decoder::countRates()
{
    if (m_newPackets == 0)
        return;
    m_packetRate.add(clock(), std::exchange(m_newPackets, 0));
    m_byteRate.add(clock(), std::exchange(m_newBytes, 0));
}

/// So that a cut packet holds up no later one for long.
void Decoder::flushQuietChannels()
{
    for (quint8 index = 0; index < channelCount(); ++index) {
        FramedChannel &channel = m_channels[index];
        const bool isQuiet = !std::exchange(channel.hasReceived, false);
        channel.quietTicks = isQuiet ? std::min(channel.quietTicks + 1, channel.patience) : 0;
        if (channel.quietTicks == channel.patience)
            flush(index);
    }
}

void Decoder::tick()
{
    flushQuietChannels();
    refreshReadings();
}

void Decoder::replay(const Traffic &traffic, Instant instant)
{
    constexpr qint64 mostTicks = 64;
    // A long silence ends a cut packet, as it did live. Half the ticks count, because a busy host misses some.
    const auto silence = traffic.event ? 0us : instant - std::exchange(m_lastReplayed, instant).value_or(instant);
    for (qint64 count = std::min<qint64>(silence / (2 * tickInterval), mostTicks); count > 0; --count)
        flushQuietChannels();

    if (traffic.isContext || m_nextTick == Instant() || m_nextTick > instant + 2 * tickInterval)
        m_nextTick = instant + tickInterval;
    m_nextTick = std::max<Instant>(m_nextTick, instant - mostTicks * tickInterval);
    for (; m_nextTick <= instant && !m_skims; m_nextTick += tickInterval) {
        setClock(m_nextTick, traffic.time - (instant - m_nextTick));
        refreshReadings();
        announce();
    }
    setClock(instant, traffic.time);
    if (!traffic.event && traffic.channel < channelCount())
        feed(traffic.channel, traffic.direction, traffic.bytes, traffic.time);
}

void Decoder::finish()
{
    for (quint8 channel = 0; channel < channelCount(); ++channel)
        flush(channel);
    finishMeasurements();
    refreshReadings();
}

void Decoder::refreshReadings()
{
    updateReadings();
    setReading({u"packet_rate"_s, Text::tr("Packets"), Text::tr("/s"), 0, false, m_packetRate.rate(clock())});
    setReading(
        {u"data_rate"_s, Text::tr("Data rate"), Text::tr("kB/s"), 1, false, m_byteRate.rate(clock()) / 1000});
}

} // namespace lidarscope
