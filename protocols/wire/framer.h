#pragma once

#include "protocols/wire/packet.h"

#include <functional>
#include <memory>

namespace lidarscope {

/// A packet as a framer finds it. The bytes are valid only during the call that hands it over.
struct Frame
{
    const PacketType *type = &skippedBytes;
    QByteArrayView bytes;
    Fault fault = Fault::None;
    /// An array that holds just these bytes and can be shared, if there is one.
    const QByteArray *whole = nullptr;
};

using FrameSink = std::function<void(const Frame &)>;

/// Cuts one direction of one channel into frames. Every byte that is fed comes out in exactly one frame, in order.
class Framer
{
public:
    Framer() = default;
    virtual ~Framer() = default;
    Q_DISABLE_COPY_MOVE(Framer)

    virtual void feed(QByteArrayView bytes, const FrameSink &sink) = 0;
    /// The input has ended or gone quiet: hands over whatever is held back. Feeding may go on afterwards.
    virtual void flush(const FrameSink &) {}
    /// Tells the framer of the device's output what the host has sent, where that changes what to expect.
    virtual void observeRequest(const Frame &) {}
};

struct Framers
{
    std::unique_ptr<Framer> fromDevice;
    std::unique_ptr<Framer> toDevice;
    /// How many of the decoder's ticks in a row must find no new bytes before the framers are flushed.
    int patience = 1;
};

/// Frames a byte stream the same however it is split, and gathers the bytes between packets into few frames.
class StreamFramer : public Framer
{
public:
    void feed(QByteArrayView bytes, const FrameSink &sink) final;
    void flush(const FrameSink &sink) final;

protected:
    struct Match
    {
        enum class Kind : quint8 { NeedMore, Packet, Damage };

        Kind kind = Kind::NeedMore;
        Fault fault = Fault::None;
        const PacketType *type = &skippedBytes;
        qsizetype length = 0;
        qsizetype claimedLength = 0;

        /// With the packet's length, if that is known, the framer gathers it in an array of its own.
        static Match needMore(qsizetype claimedLength = 0) { return {.claimedLength = claimedLength}; }
        static Match packet(const PacketType &type, qsizetype length, Fault fault = Fault::None)
        {
            return {Kind::Packet, fault, &type, length};
        }
        static Match noise(qsizetype length = 1, Fault fault = Fault::Noise)
        {
            return {Kind::Damage, fault, &skippedBytes, length};
        }
        /// A packet that fails its checks. The search goes on inside it, because its length may be the damage.
        static Match damaged(const PacketType &type, Fault fault, qsizetype claimedLength)
        {
            return {Kind::Damage, fault, &type, 1, claimedLength};
        }
        /// A packet whose end has not arrived.
        static Match incomplete(const PacketType &type, qsizetype claimedLength, bool atEnd)
        {
            return atEnd ? damaged(type, Fault::CutShort, claimedLength) : needMore(claimedLength);
        }
    };

    /// Says what stands at the start of `window`, which is not empty. Unless `atEnd`, bytes that have yet to
    /// arrive must not be able to change the answer, and waiting for them must be bounded.
    virtual Match match(QByteArrayView window, bool atEnd) = 0;

    /// Matches printable text up to and including `last`.
    static Match matchText(QByteArrayView window, bool atEnd, char last = '\n');

    /// Where the window of the running `match` starts in the whole stream.
    qint64 streamPosition() const { return m_position; }

private:
    qsizetype consume(QByteArrayView bytes, bool atEnd, const FrameSink &sink, const QByteArray *owner = nullptr);
    void addToHeld(QByteArrayView bytes, const FrameSink &sink);
    void addDamage(const Match &match, QByteArrayView bytes, const FrameSink &sink);
    void closeDamage(const FrameSink &sink);

    QByteArray m_held;
    /// The length of the packet that `m_held` starts, or 0.
    qsizetype m_awaitedLength = 0;
    qint64 m_position = 0;
    Match m_damage;
    QByteArray m_damagedBytes;
};

} // namespace lidarscope
