// An input is a visit to a device: reads and writes, each behind a mark and a byte that says how it came.
#include "protocols/devices/kinds.h"
#include "protocols/devices/rplidar/streams.h"
#include "protocols/devices/slambox/frames.h"
#include "tests/fuzz/targets.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/framing.h"
#include "tests/support/samples/files.h"
#include "tests/support/samples/invariants.h"

namespace lidarscope::testing {
namespace {

constexpr QByteArrayView trafficMark("\xF0~\xF1");
constexpr quint8 channelBits = 0x07;
constexpr quint8 outboundBit = 0x08;
constexpr quint8 sealBit = 0x10;
constexpr quint8 pauseBit = 0x20;

/// With its checksum put right, without which changed bytes would seldom get past the framer.
QByteArray sealed(const QString &kind, QByteArray bytes)
{
    constexpr qsizetype envelope = slambox::headerSize + slambox::checksumSize;
    if (bytes.size() < envelope || bytes.size() > slambox::largestPayload)
        return bytes;
    if (kind == u"slambox")
        return slambox::frame(slambox::modeOfFrame(bytes),
                              bytes.sliced(slambox::headerSize, bytes.size() - envelope));
    if (kind == u"rplidar" && rplidar::startsLikeCapsule(bytes)) {
        rplidar::sealCapsule(bytes);
    } else if (kind == u"rplidar") {
        bytes.chop(4);
        appendNumber(bytes, rplidar::hqChecksum(bytes));
    }
    return bytes;
}

QList<Traffic> trafficIn(const QByteArray &input, const QString &kind, qsizetype channels)
{
    QList<Traffic> traffic;
    Timestamp time;
    for (qsizetype at = 0; at < input.size();) {
        const qsizetype mark = input.indexOf(trafficMark, at + 1);
        const qsizetype end = mark < 0 ? input.size() : mark;
        const quint8 how = byteAt(input, at);
        const QByteArray bytes = input.sliced(at + 1, end - at - 1);
        time += how & pauseBit ? 10'000ms : 10ms;
        traffic.append({time, how & sealBit ? sealed(kind, bytes) : bytes,
                        how & outboundBit ? Direction::ToDevice : Direction::FromDevice,
                        static_cast<quint8>((how & channelBits) % channels)});
        at = end + trafficMark.size();
    }
    return traffic;
}

QByteArray inputOf(const QList<Traffic> &traffic, const QString &kind)
{
    QByteArrayList pieces;
    for (const Traffic &each : traffic) {
        const int how = each.channel | (each.direction == Direction::ToDevice ? outboundBit : 0) |
                        (sealed(kind, each.bytes) == each.bytes ? sealBit : 0);
        pieces += static_cast<char>(how) + each.bytes;
    }
    return pieces.join(trafficMark);
}

QByteArrayList visitsTo(const QString &kind, Dice &dice)
{
    constexpr int visitsToEachLane = 8;
    QMap<QString, QList<Lane>> requestsFirst;
    for (const Lane &lane : lanes()) {
        QList<Lane> &both = requestsFirst[lane.name];
        if (lane.kind == kind)
            both.insert(lane.direction == Direction::ToDevice ? 0 : both.size(), lane);
    }
    QByteArrayList inputs;
    for (const QList<Lane> &both : std::as_const(requestsFirst)) {
        for (int visit = 0; !both.isEmpty() && visit < visitsToEachLane; ++visit)
            inputs += inputOf(trafficOn(both, dice.any<quint32>()), kind);
    }
    return inputs;
}

QString flawOnLane(const DeviceKind &kind, const QList<Traffic> &traffic, QList<Packet> packets, quint8 channel,
                   Direction direction)
{
    QByteArrayList reads;
    for (const Traffic &each : traffic) {
        if (each.channel == channel && each.direction == direction)
            reads += each.bytes;
    }
    if (reads.isEmpty() || masksPasswords(kind, channel))
        return {};
    packets.removeIf(
        [&](const Packet &packet) { return packet.channel != channel || packet.direction != direction; });
    const QByteArray whole = reads.join();
    const auto framer = makeFramer(kind, channel, direction);
    if (isStream(*framer) &&
        outline(framesOf(*framer, reads)) != outline(framesOf(*makeFramer(kind, channel, direction), {whole})))
        return u"The packets depend on how the input is split"_s;
    return flawInAccount(packets, whole);
}

QString flawInVisit(const DeviceKind &kind, quint8 channels, const QByteArray &input)
{
    const QList<Traffic> traffic = trafficIn(input, kind.id, channels);
    const auto rig = replayed(kind.id, traffic);
    QString flaws = flawInMeasurements(*rig);
    for (const Packet &packet : std::as_const(rig->packets)) {
        flaws += flawInPacket(packet);
        if (packet.ok() && kind.contextName)
            kind.contextName(packet);
    }
    for (quint8 channel = 0; channel < channels; ++channel) {
        for (const Direction direction : {Direction::FromDevice, Direction::ToDevice})
            flaws += flawOnLane(kind, traffic, rig->packets, channel, direction);
    }
    // The forms and the composer are made from what the device has said.
    kind.makeConnection({&rig->source, rig->decoder.get(), {}, std::make_shared<Host>()})->controls();
    if (!traffic.isEmpty())
        kind.makeComposer(rig->status()).review(traffic.first().channel, traffic.first().bytes);
    return flaws;
}

} // namespace

QList<FuzzTarget> deviceTargets()
{
    QList<FuzzTarget> targets;
    for (const DeviceKind &kind : deviceKinds()) {
        const auto channels = DecoderRig(kind.id).decoder->channelCount();
        targets.append(
            {kind.id, std::bind_front(visitsTo, kind.id), std::bind_front(flawInVisit, kind, channels)});
    }
    return targets;
}

} // namespace lidarscope::testing
