#pragma once

#include "protocols/devices/common/device_kind.h"
#include "tests/support/dice.h"

namespace lidarscope::testing {

/// One kind of traffic in one direction of one channel of a device.
struct Lane
{
    QString kind;
    QString name;
    /// Random valid packets, in an order that could be on the wire. Where two lanes are requests and their
    /// replies, equal dice give ones that belong together.
    std::function<QByteArrayList(Dice &)> makePackets;
    Direction direction = Direction::FromDevice;
    quint8 channel = 0;
    /// How many whole packets after a damaged one the protocol gives no means to trust.
    int blindSpot = 0;

    QString title() const
    {
        return kind + u' ' + name + (direction == Direction::ToDevice ? u", out"_s : u", in"_s);
    }
};

QList<Lane> lanes();
std::unique_ptr<Framer> makeFramer(const DeviceKind &kind, quint8 channel, Direction direction);
std::unique_ptr<Framer> makeFramer(const Lane &lane);
inline bool isStream(const Framer &framer)
{
    return dynamic_cast<const StreamFramer *>(&framer) != nullptr;
}
/// Whether the channel's packets have their passwords masked, and so are not always the bytes that came.
bool masksPasswords(const DeviceKind &kind, quint8 channel);

/// Within 100 m of the origin, with whole intensities up to 255 and colours.
CloudFrame randomCloud(Dice &dice, int points);
/// A SLAMBOX frame with these points, in a random layout.
QByteArray slamboxCloud(Dice &dice, const CloudFrame &cloud);

} // namespace lidarscope::testing
