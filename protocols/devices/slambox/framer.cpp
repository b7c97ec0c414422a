#include "protocols/devices/slambox/framer.h"

namespace lidarscope::slambox {

StreamFramer::Match SlamboxFramer::match(QByteArrayView window, bool atEnd)
{
    if (m_direction == Direction::ToDevice && window.front() == '$')
        return matchText(window, atEnd, '#');
    if (m_consoleAnswers && isTextByte(byteAt(window, 0)))
        return matchText(window, atEnd);
    if (window.front() != syncBytes.front())
        return Match::noise();
    if (window.size() < syncBytes.size())
        return Match::needMore();
    if (!window.startsWith(syncBytes))
        return Match::noise();
    return window.size() < headerSize ? Match::incomplete(skippedBytes, headerSize, atEnd)
                                      : matchFrame(window, atEnd);
}

StreamFramer::Match SlamboxFramer::matchFrame(QByteArrayView window, bool atEnd)
{
    // A frame that the protocol does not have is believed only if it is short, so that noise holds nothing up.
    constexpr qsizetype largestOddPayload = 1024;
    constexpr qsizetype envelope = headerSize + checksumSize;

    const MessageType *known = messageType(modeOfFrame(window));
    const PacketType &type = known ? known->type : unknownMessage;
    const qsizetype payloadSize = bigAt<quint16>(window, 4);
    const qsizetype length = envelope + payloadSize;
    const qsizetype properSize = known ? known->payloadSize.value_or(payloadSize) : -1;

    if (payloadSize == properSize) {
        if (window.size() < length)
            return Match::incomplete(type, length, atEnd);
        return checksumHolds(window.first(length)) ? Match::packet(type, length)
                                                   : Match::damaged(type, Fault::Checksum, length);
    }
    if (payloadSize <= largestOddPayload) {
        if (window.size() < length && !atEnd)
            return Match::needMore();
        if (window.size() >= length && checksumHolds(window.first(length)))
            return Match::packet(type, length, known ? Fault::Length : Fault::None);
    }
    return known ? Match::damaged(type, Fault::Length, envelope + properSize) : Match::noise();
}

bool SlamboxFramer::checksumHolds(QByteArrayView frame)
{
    const QByteArrayView covered = frame.sliced(syncBytes.size()).chopped(checksumSize);
    const bool overlaps = streamPosition() < m_failedUntil;
    const quint16 sum =
        overlaps ? overlappingChecksum(covered, streamPosition() + syncBytes.size()) : checksumOf(covered);
    if (sum == bigAt<quint16>(frame, frame.size() - checksumSize))
        return true;
    m_failedUntil = std::max(m_failedUntil, streamPosition() + frame.size());
    return false;
}

quint16 SlamboxFramer::overlappingChecksum(QByteArrayView covered, qint64 start)
{
    m_sums.erase(m_sums.begin(), m_sums.begin() + std::min<qint64>(start - m_sumsStart, std::ssize(m_sums)));
    m_sumsStart = start;
    if (m_sums.empty())
        m_sums.emplace_back();
    while (std::ssize(m_sums) <= covered.size()) {
        const auto first = static_cast<quint8>(m_sums.back()[0] + byteAt(covered, std::ssize(m_sums) - 1));
        m_sums.push_back({first, static_cast<quint8>(m_sums.back()[1] + first)});
    }
    const auto &before = m_sums.front();
    const auto &after = m_sums[covered.size()];
    const auto first = static_cast<quint8>(after[0] - before[0]);
    const auto second = static_cast<quint8>(after[1] - before[1] - covered.size() * before[0]);
    return static_cast<quint16>(first << 8 | second);
}

Framers makeFramers()
{
    return {std::make_unique<SlamboxFramer>(Direction::FromDevice),
            std::make_unique<SlamboxFramer>(Direction::ToDevice)};
}

} // namespace lidarscope::slambox
