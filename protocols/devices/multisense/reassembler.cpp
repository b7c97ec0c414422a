#include "protocols/devices/multisense/reassembler.h"

#include <QHashFunctions>

namespace lidarscope::multisense {
namespace {

/// What keeping a fragment costs beyond its payload, so that a flood of tiny ones is bounded too.
constexpr qsizetype fragmentOverhead = 128;

} // namespace

Reassembler::Identity Reassembler::identify(const Datagram &datagram)
{
    const Header &header = datagram.header;
    Identity identity{header.dialect, header.id, header.sequence, header.length};
    if (header.dialect == Dialect::Rev7) {
        identity.sequence = static_cast<quint16>(header.sequence - header.index);
        identity.extent = header.count;
    }
    if (datagram.isWholeMessage())
        identity.hash = qHash(datagram.bytes);
    return identity;
}

Reassembler::Verdict Reassembler::add(const Datagram &datagram, const LossSink &lost)
{
    const Identity identity = identify(datagram);
    const auto known = std::ranges::find(m_entries, identity, &Entry::identity);
    if (known != m_entries.end())
        return known->fragments.empty() ? Verdict::Surplus : addFragment(*known, datagram, lost);

    if (m_entries.size() == window) {
        abandon(m_entries.front(), lost);
        m_entries.pop_front();
    }
    m_entries.push_back({.identity = identity, .headerSize = datagram.header.size()});
    return datagram.isWholeMessage() ? Verdict::Completed : addFragment(m_entries.back(), datagram, lost);
}

Reassembler::Verdict Reassembler::addFragment(Entry &entry, const Datagram &datagram, const LossSink &lost)
{
    const bool byOffset = entry.identity.dialect == Dialect::Adad;
    const quint32 place = byOffset ? datagram.header.offset : datagram.header.index;
    const qsizetype size = datagram.payload().size();
    if (const auto same = entry.fragments.find(place); same != entry.fragments.end()) {
        if (same->second == datagram.bytes)
            return Verdict::Surplus;
        // Two messages share a number, and nothing tells whose the other fragments are.
        abandon(entry, lost);
        return Verdict::Conflicting;
    }
    if (byOffset && overlaps(entry, place, size))
        return Verdict::Conflicting;

    entry.fragments.emplace(place, datagram.bytes.toByteArray());
    entry.payloadBytes += size;
    m_heldBytes += size + fragmentOverhead;
    if (entry.payloadBytes > largestMessage) {
        abandon(entry, lost);
    } else if (isComplete(entry)) {
        assemble(entry);
        return Verdict::Completed;
    }
    for (auto oldest = m_entries.begin(); m_heldBytes > memoryLimit; ++oldest)
        abandon(*oldest, lost);
    return Verdict::Kept;
}

bool Reassembler::overlaps(const Entry &entry, quint32 offset, qsizetype size)
{
    const auto next = entry.fragments.upper_bound(offset);
    if (next != entry.fragments.end() && offset + size > next->first)
        return true;
    if (next == entry.fragments.begin())
        return false;
    const auto &[previousOffset, previous] = *std::prev(next);
    return previousOffset + previous.size() - entry.headerSize > offset;
}

bool Reassembler::isComplete(const Entry &entry)
{
    const bool hasEveryByte = entry.payloadBytes == entry.identity.extent;
    switch (entry.identity.dialect) {
    case Dialect::Rev7: return entry.fragments.size() == entry.identity.extent;
    // Its count of fragments can be one too high.
    case Dialect::Pod: return hasEveryByte && entry.fragments.rbegin()->first == entry.fragments.size() - 1;
    case Dialect::Adad: return hasEveryByte;
    }
    return false;
}

void Reassembler::assemble(Entry &entry)
{
    m_assembled.resize(0);
    m_assembled.reserve(entry.headerSize + entry.payloadBytes);
    for (const auto &[place, bytes] : entry.fragments)
        m_assembled.append(QByteArrayView(bytes).sliced(place == 0 ? 0 : entry.headerSize));
    release(entry);
}

void Reassembler::abandon(Entry &entry, const LossSink &lost)
{
    if (entry.fragments.empty())
        return;
    const QByteArray header = entry.fragments.begin()->second.first(entry.headerSize);
    release(entry);
    lost(entry.identity.dialect, header);
}

void Reassembler::release(Entry &entry)
{
    m_heldBytes -= entry.payloadBytes + std::ssize(entry.fragments) * fragmentOverhead;
    entry.fragments.clear();
}

void Reassembler::flush(const LossSink &lost)
{
    for (Entry &entry : std::exchange(m_entries, {}))
        abandon(entry, lost);
}

} // namespace lidarscope::multisense
