#include "protocols/wire/framer.h"

namespace lidarscope {
namespace {

constexpr qsizetype longestNoiseFrame = 4096;
constexpr qsizetype longestTextLine = 256;

} // namespace

void StreamFramer::feed(QByteArrayView bytes, const FrameSink &sink)
{
    if (m_held.isEmpty()) {
        m_held.append(bytes.sliced(consume(bytes, false, sink)));
    } else {
        // Taken out meanwhile, because a sink that closes the link flushes from inside this call.
        QByteArray pending = std::exchange(m_held, {});
        pending.append(bytes);
        pending.remove(0, consume(pending, false, sink));
        m_held = std::move(pending);
    }
}

void StreamFramer::flush(const FrameSink &sink)
{
    consume(std::exchange(m_held, {}), true, sink);
    closeDamage(sink);
}

StreamFramer::Match StreamFramer::matchText(QByteArrayView window, bool atEnd, char last)
{
    for (qsizetype index = 0; index < std::min(window.size(), longestTextLine); ++index) {
        if (!isTextByte(byteAt(window, index)))
            return Match::noise(std::max<qsizetype>(index, 1));
        if (window[index] == last)
            return Match::packet(textLine, index + 1);
    }
    if (window.size() >= longestTextLine)
        return Match::packet(textLine, longestTextLine);
    return atEnd ? Match::packet(textLine, window.size()) : Match::needMore();
}

qsizetype StreamFramer::consume(QByteArrayView bytes, bool atEnd, const FrameSink &sink)
{
    qsizetype used = 0;
    while (used < bytes.size()) {
        const QByteArrayView window = bytes.sliced(used);
        Match found = match(window, atEnd);
        if (found.kind == Match::Kind::NeedMore) {
            if (!atEnd)
                break;
            found = Match::noise();
        }
        if (found.kind == Match::Kind::Packet) {
            if (!m_damagedBytes.isEmpty())
                closeDamage(sink);
            sink({found.type, window.first(found.length), found.fault});
        } else {
            addDamage(found, window.first(found.length), sink);
        }
        used += found.length;
        m_position += found.length;
    }
    return used;
}

void StreamFramer::addDamage(const Match &match, QByteArrayView bytes, const FrameSink &sink)
{
    // A damaged packet ends plain noise, but inside another damaged packet it is only more of that one.
    if (match.claimedLength > 0 && m_damage.claimedLength == 0)
        closeDamage(sink);
    Match next = match;
    while (!bytes.isEmpty()) {
        if (m_damagedBytes.isEmpty())
            m_damage = next;
        const qsizetype limit = m_damage.claimedLength > 0 ? m_damage.claimedLength : longestNoiseFrame;
        const qsizetype taken = std::min(bytes.size(), limit - m_damagedBytes.size());
        m_damagedBytes.append(bytes.first(taken));
        bytes = bytes.sliced(taken);
        if (m_damagedBytes.size() == limit)
            closeDamage(sink);
        next = Match::noise(0, match.claimedLength > 0 ? Fault::Noise : match.fault);
    }
}

void StreamFramer::closeDamage(const FrameSink &sink)
{
    const QByteArray bytes = std::exchange(m_damagedBytes, {});
    const Match damage = std::exchange(m_damage, {});
    const bool endedEarly = damage.fault == Fault::Checksum && bytes.size() < damage.claimedLength;
    if (!bytes.isEmpty())
        sink({damage.type, bytes, endedEarly ? Fault::CutShort : damage.fault});
}

} // namespace lidarscope
