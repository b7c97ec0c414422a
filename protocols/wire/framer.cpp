#include "protocols/wire/framer.h"

namespace lidarscope {
namespace {

constexpr qsizetype longestNoiseFrame = 4096;
constexpr qsizetype longestTextLine = 256;

} // namespace

void StreamFramer::feed(QByteArrayView bytes, const FrameSink &sink)
{
    if (!m_held.isEmpty() && m_awaitedLength > m_held.size() && m_awaitedLength - m_held.size() < bytes.size()) {
        // Only what completes the packet is copied.
        const qsizetype missing = m_awaitedLength - m_held.size();
        addToHeld(bytes.first(missing), sink);
        bytes = bytes.sliced(missing);
    }
    if (!m_held.isEmpty()) {
        addToHeld(bytes, sink);
    } else if (const qsizetype used = consume(bytes, false, sink); used < bytes.size()) {
        m_held.reserve(m_awaitedLength);
        m_held.append(bytes.sliced(used));
    }
}

void StreamFramer::addToHeld(QByteArrayView bytes, const FrameSink &sink)
{
    // Taken out meanwhile, because a sink that closes the link flushes from inside this call.
    QByteArray pending = std::exchange(m_held, {});
    pending.append(bytes);
    // A packet that is kept must not keep more memory than it counts for.
    const bool isTight = pending.capacity() - pending.size() < 32;
    if (const qsizetype used = consume(pending, false, sink, isTight ? &pending : nullptr); used < pending.size())
        m_held = std::move(pending.remove(0, used));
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

qsizetype StreamFramer::consume(QByteArrayView bytes, bool atEnd, const FrameSink &sink, const QByteArray *owner)
{
    qsizetype used = 0;
    while (used < bytes.size()) {
        const QByteArrayView window = bytes.sliced(used);
        Match found = match(window, atEnd);
        if (found.kind == Match::Kind::NeedMore) {
            m_awaitedLength = found.claimedLength;
            if (!atEnd)
                break;
            found = Match::noise();
        }
        if (found.kind == Match::Kind::Packet) {
            if (!m_damagedBytes.isEmpty())
                closeDamage(sink);
            sink({found.type, window.first(found.length), found.fault,
                  found.length == bytes.size() ? owner : nullptr});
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
