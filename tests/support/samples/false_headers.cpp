#include "tests/support/samples/false_headers.h"

#include "protocols/devices/feima/records.h"
#include "protocols/devices/rplidar/replies.h"
#include "tests/support/dice.h"

namespace lidarscope::testing {

QByteArrayList FalseHeaders::reads(qsizetype size) const
{
    constexpr qsizetype readSize = 1400;
    const QByteArray noise = pattern.isEmpty() ? Dice(1).bytes(size) : pattern.repeated(size / pattern.size());
    const qsizetype step = isStream(*makeFramer(lane)) || pattern.isEmpty() ? readSize : pattern.size();
    QByteArrayList all;
    if (!lead.isEmpty())
        all += lead;
    for (qsizetype at = 0; at < noise.size(); at += step)
        all += noise.mid(at, step);
    return all;
}

QList<FalseHeaders> falseHeaders()
{
    const auto hex = [](const char *text) { return QByteArray::fromHex(text); };
    const auto feimaFrame = [](quint32 claimed) {
        return encode(feima::FrameHeader{.pose = {1, 1, {}, {0, 0, 0, 1}}, .cloud = {1, 1, claimed}});
    };
    const QByteArray delimiter = feima::delimiter.toByteArray();
    // By kind and lane.
    const QMultiMap<QString, std::pair<QString, QByteArray>> worst{
        {u"rplidar replies"_s, {u"descriptors"_s, hex("a55a ff000000 20")}},
        {u"rplidar standard"_s, {u"nodes that never line up"_s, hex("3e 0140 0000  3e 0150 0000  3d")}},
        {u"rplidar ultra_dense"_s, {u"sync bits"_s, hex("a151")}},
        {u"rplidar hq"_s, {u"sync bytes"_s, hex("a5")}},
        {u"rplidar requests"_s, {u"longest payloads"_s, hex("a584ff 01")}},
        {u"slambox reports"_s, {u"longest clouds"_s, hex("fa5a 0102 fff1")}},
        {u"slambox reports"_s, {u"unknown modes"_s, hex("fa5a 7777 0400")}},
        {u"slambox requests"_s, {u"console lines"_s, "$"}},
        {u"feima version 2"_s, {u"1 MiB frames"_s, feimaFrame(1 << 20)}},
        {u"feima version 2"_s, {u"16 MiB frames"_s, delimiter + feimaFrame(16 << 20) + '\0'}},
        {u"feima cloud_v1"_s, {u"1 MiB clouds"_s, hex("01000000 000000000000f03f fcff0f00")}},
        {u"feima pose_v1"_s, {u"a pose at every second byte"_s, hex("003f")}},
        {u"feima websocket"_s, {u"deep nesting"_s, QByteArray(1400, '[')}},
        {u"multisense adad"_s, {u"16 MiB messages"_s, hex("adad 0001 0100 0000 0100 00000001 00000000 ff")}},
        {u"multisense rev7"_s, {u"first fragments"_s, hex("da 98 0100 0100 ffff 0000 ff")}},
        {u"gmapping laser"_s, {u"huge counts"_s, "LASER"_ba.leftJustified(40, '\0') + hex("7fffffff")}},
    };
    QList<FalseHeaders> all;
    for (const Lane &lane : lanes()) {
        Dice dice(1);
        const QByteArray first = lane.makePackets(dice).first();
        const bool isDescriptor = lane.kind == u"rplidar" && first.size() == rplidar::Descriptor::size &&
                                  lane.direction == Direction::FromDevice;
        const QByteArray lead = isDescriptor ? first : QByteArray();
        all.append({lane, u"random bytes"_s, lead});
        for (const auto &[name, pattern] : worst.values(lane.kind + u' ' + lane.name))
            all.append({lane, name, lead, pattern});
    }
    return all;
}

} // namespace lidarscope::testing
