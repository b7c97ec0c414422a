#include "protocols/devices/rplidar/reply_framer.h"

namespace lidarscope::rplidar {

void ReplyFramer::observeRequest(const Frame &frame)
{
    if (frame.fault == Fault::None && commandOf(frame.bytes) == Command::Reset) {
        m_stream = nullptr;
        m_restarting = true;
    }
}

StreamFramer::Match ReplyFramer::match(QByteArrayView window, bool atEnd)
{
    const quint8 first = byteAt(window, 0);
    const Verdict ends = first == syncByte || first == 'R' ? streamEndsAt(window) : Verdict::No;
    if (ends == Verdict::NeedMore && !atEnd)
        return Match::needMore();
    if (ends == Verdict::Yes) {
        if (first == syncByte)
            return matchDescriptor(window, atEnd);
        m_stream = nullptr;
        m_restarting = true;
    }
    if (!m_stream)
        return matchBetweenStreams(window, atEnd);
    return m_stream->code == ReplyType::Standard ? matchNode(window, atEnd) : matchChecked(window, atEnd);
}

StreamFramer::Match ReplyFramer::matchDescriptor(QByteArrayView window, bool atEnd)
{
    const Descriptor descriptor = decode<Descriptor>(window).value_or(Descriptor());
    m_restarting = false;
    m_stream = streamFormat(descriptor);
    m_packetSize = descriptor.packetSize;
    m_judge = {};
    if (m_stream)
        return Match::packet(scanDescriptor, Descriptor::size);
    const PacketType &type = *singleReplyType(descriptor);
    const qsizetype length = Descriptor::size + m_packetSize;
    // A reply has no checksum. Only the next descriptor, standing inside it, shows that it was cut.
    const QByteArrayView reply = window.first(std::min(window.size(), length));
    for (qsizetype at = Descriptor::size; at < reply.size(); ++at) {
        if (byteAt(reply, at) == syncByte && streamEndsAt(reply.sliced(at)) == Verdict::Yes)
            return Match::packet(type, at, Fault::CutShort);
    }
    return window.size() < length ? Match::incomplete(type, length, atEnd) : Match::packet(type, length);
}

StreamFramer::Match ReplyFramer::matchBetweenStreams(QByteArrayView window, bool atEnd) const
{
    if (m_restarting && isTextByte(byteAt(window, 0)))
        return matchText(window, atEnd);
    if (!window.startsWith("\xA5\x5A"))
        return Match::noise();
    const auto descriptor = decode<Descriptor>(window);
    if (!descriptor)
        return Match::incomplete(scanDescriptor, Descriptor::size, atEnd);
    constexpr quint32 largestPacket = 781;
    const bool isKnownType = streamFormat(descriptor->type) || descriptor->type <= ReplyType::ConfigSet;
    if (!isKnownType)
        return Match::noise();
    return Match::damaged(scanDescriptor, descriptor->packetSize > largestPacket ? Fault::TooLarge : Fault::Length,
                          Descriptor::size);
}

StreamFramer::Match ReplyFramer::matchNode(QByteArrayView window, bool atEnd)
{
    const NodeJudge::Ruling ruling = m_judge.judge(window, atEnd);
    if (ruling.isValid == Verdict::Yes)
        return Match::packet(m_stream->type, StandardNode::size);
    return ruling.isValid == Verdict::No ? Match::noise(ruling.doubtfulBytes, Fault::Doubtful) : Match::needMore();
}

StreamFramer::Match ReplyFramer::matchChecked(QByteArrayView window, bool atEnd) const
{
    if (window.size() < 2)
        return Match::needMore();
    if (m_stream->isCapsule() ? !startsLikeCapsule(window) : byteAt(window, 0) != syncByte)
        return Match::noise();
    if (window.size() < m_packetSize)
        return Match::incomplete(m_stream->type, m_packetSize, atEnd);
    const QByteArrayView packet = window.first(m_packetSize);
    const bool intact = m_stream->isCapsule()
                            ? capsuleChecksumHolds(packet)
                            : hqChecksum(packet.chopped(4)) == littleAt<quint32>(packet, m_packetSize - 4);
    return intact ? Match::packet(m_stream->type, m_packetSize)
                  : Match::damaged(m_stream->type, Fault::Checksum, m_packetSize);
}

Framers makeFramers()
{
    return {std::make_unique<ReplyFramer>(), std::make_unique<RequestFramer>()};
}

} // namespace lidarscope::rplidar
