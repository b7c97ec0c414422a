#pragma once

#include "protocols/devices/multisense/datagram.h"

#include <deque>
#include <functional>
#include <map>

namespace lidarscope::multisense {

/// Puts messages together from fragments that come in any order, or twice.
///
/// It keeps only bytes that have arrived, so a header's claim costs nothing.
class Reassembler
{
public:
    static constexpr qsizetype memoryLimit = 2 * largestMessage;
    /// A message is forgotten once this many later ones have begun. That is long before the shortest sequence
    /// counter, of eight bits, comes round and could lend it the fragments of another.
    static constexpr std::size_t window = 32;

    /// Takes the header of the earliest fragment that arrived of a message that is given up.
    using LossSink = std::function<void(Dialect, QByteArrayView header)>;

    enum class Verdict : quint8 {
        Kept,
        /// It was the last one missing. A datagram that is a whole message is this too.
        Completed,
        /// It has been here before, or its message is given up.
        Surplus,
        /// It overlaps another fragment of its message.
        Conflicting,
    };

    Verdict add(const Datagram &datagram, const LossSink &lost);
    /// After a fragment was `Completed`: the first header and the whole payload. Valid until the next `add`.
    QByteArrayView assembled() const { return m_assembled; }
    /// Gives up what is unfinished, and forgets the rest.
    void flush(const LossSink &lost);

private:
    /// What the datagrams of one message have in common.
    struct Identity
    {
        Dialect dialect{};
        quint8 id = 0;
        quint32 sequence = 0;
        /// The count of fragments in `rev7`, of bytes otherwise.
        quint32 extent = 0;
        /// Of a datagram that is a whole message.
        std::size_t hash = 0;

        bool operator==(const Identity &) const = default;
    };

    struct Entry
    {
        Identity identity;
        /// Whole datagrams by offset or index. Empty once the message is finished or given up.
        std::map<quint32, QByteArray> fragments;
        qsizetype headerSize = 0;
        qsizetype payloadBytes = 0;
    };

    static Identity identify(const Datagram &datagram);
    static bool overlaps(const Entry &entry, quint32 offset, qsizetype size);
    static bool isComplete(const Entry &entry);
    Verdict addFragment(Entry &entry, const Datagram &datagram, const LossSink &lost);
    void assemble(Entry &entry);
    void abandon(Entry &entry, const LossSink &lost);
    void release(Entry &entry);

    /// The latest messages, oldest first.
    std::deque<Entry> m_entries;
    qsizetype m_heldBytes = 0;
    QByteArray m_assembled;
};

} // namespace lidarscope::multisense
