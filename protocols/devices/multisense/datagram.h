#pragma once

#include "protocols/devices/multisense/catalogue.h"

namespace lidarscope::multisense {

/// Holds an image with disparity from the largest imager.
inline constexpr qsizetype largestMessage = 16 << 20;

/// What stands before the payload of every datagram. Each dialect uses some of these fields.
struct Header
{
    Dialect dialect = Dialect::Adad;
    /// `adad` has the id in the payload instead.
    quint8 id = 0;
    /// `rev7` counts datagrams, the others messages.
    quint32 sequence = 0;
    /// Of this datagram's payload in `rev7`, of the whole message otherwise.
    quint32 length = 0;
    /// `adad` places a fragment by this, the others by `index`.
    quint32 offset = 0;
    quint16 count = 1;
    quint16 index = 0;
    /// `rev7` has `count` and `index` only in its longer header.
    bool isLong = false;

    /// When reading `rev7`, the size of the input tells which header it has, unless `isLong` is set already.
    void layout(Wire &wire);
    qsizetype size() const;
};

struct Datagram
{
    Header header;
    QByteArrayView bytes;

    QByteArrayView payload() const { return bytes.sliced(header.size()); }
    bool isWholeMessage() const;
    /// The message is at least this long.
    qint64 claimedLength() const;
};

/// Whether it starts as the datagrams of `dialect` do.
bool hasMagic(QByteArrayView bytes, Dialect dialect);
/// Empty unless the header agrees with itself and with the size. That also tells `rev7` from `pod`.
std::optional<Datagram> readDatagram(QByteArrayView bytes, Dialect dialect);
/// Empty if the payload is too short to say what it is.
std::optional<MessageView> readMessage(const Header &header, QByteArrayView wholePayload);

/// Cuts the messages of one sender into datagrams, and numbers them.
class Packetizer
{
public:
    /// The largest datagram that fits a link without jumbo frames.
    static constexpr qsizetype smallDatagram = 1440;

    QList<QByteArray> datagramsOf(const Message &message, qsizetype largestDatagram = smallDatagram);

private:
    quint16 m_sequence = 1;
};

} // namespace lidarscope::multisense
