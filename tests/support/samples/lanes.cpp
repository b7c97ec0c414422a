#include "tests/support/samples/lanes.h"

#include "protocols/devices/feima/emulated_scanner.h"
#include "protocols/devices/feima/json.h"
#include "protocols/devices/feima/records.h"
#include "protocols/devices/gmapping/messages.h"
#include "protocols/devices/kinds.h"
#include "protocols/devices/multisense/camera_messages.h"
#include "protocols/devices/multisense/datagram.h"
#include "protocols/devices/multisense/lidar_messages.h"
#include "protocols/devices/rplidar/stream_encoder.h"
#include "protocols/devices/slambox/cloud_message.h"
#include "protocols/devices/slambox/frames.h"
#include "tests/support/hand_made.h"

namespace lidarscope::testing {
namespace {

constexpr int packetsInSample = 6;

/// The sample maker that calls `makeOne` for each packet.
template <typename MakeOne>
auto several(MakeOne makeOne)
{
    return [makeOne](Dice &dice) {
        QByteArrayList packets;
        while (packets.size() < packetsInSample)
            packets += makeOne(dice);
        return packets;
    };
}

/// What the composer builds from random values.
QByteArray composedRequest(const QString &kind, Dice &dice)
{
    const PacketForm form = dice.oneOf(findKind(kind)->makeComposer({}).forms);
    Values values;
    for (const Setting &field : form.fields) {
        const bool isNumber = field.type == Setting::Type::Integer && dice.flip();
        values[field.key] =
            isNumber ? QVariant(qRound64(dice.between(field.minimum, field.maximum))) : field.value;
    }
    return form.build(values);
}

QByteArray rplidarReply(Dice &dice)
{
    using namespace rplidar;
    using enum ReplyType;
    if (dice.flip()) {
        const auto key = ConfigKey{dice.oneOf(std::array{0x01U, 0x04U, 0x70U, 0x71U, 0x74U, 0x75U, 0x7CU, 0x7FU})};
        return singleReply(Config, encode(ConfigValue{key, dice.any<quint32>(), 600, u"Boost"_s}));
    }
    const auto [type, size] = dice.oneOf(std::to_array<std::pair<ReplyType, int>>(
        {{Info, 20}, {Health, 3}, {SampleRate, 4}, {ConfigSet, 8}, {Accessory, 4}}));
    return singleReply(type, dice.bytes(size));
}

QByteArrayList rplidarStream(rplidar::ReplyType type, Dice &dice)
{
    const double wall = dice.between(1000, 9000);
    rplidar::StreamEncoder encoder(*rplidar::streamFormat(type), [&](double angle) {
        return rplidar::Echo{static_cast<int>(wall + 500 * std::sin(radians(angle))), dice.any<quint8>()};
    });
    const double step = dice.between(0.3, 1.5);
    QByteArrayList packets{encoder.descriptor()};
    while (packets.size() <= (type == rplidar::ReplyType::Standard ? 120 : packetsInSample))
        packets += encoder.nextPacket(step);
    return packets;
}

QByteArray slamboxReport(Dice &dice)
{
    using namespace slambox;
    switch (dice.below(4)) {
    case 0: return frame(Mode::Odometry, dice.sparseBytes(Odometry::size));
    case 1: return frame(Mode::Ack, encode(Ack{Mode::Ping, Ack::Status{dice.below<quint8>(3)}}));
    case 2: {
        const Section section = dice.oneOf(sections);
        return configFrame(Verb::Response, section, {dice.flip(), dice.any<quint8>()});
    }
    default: return slamboxCloud(dice, randomCloud(dice, 1 + dice.below(12)));
    }
}

feima::PoseRecord feimaPose(Dice &dice)
{
    const Transform pose{randomCloud(dice, 1).points.front().offset(), Quaternion::fromYaw(dice.between(-3, 3))};
    const double time = dice.between(1, 600'000);
    return feima::PoseRecord::of(dice.any<quint16>(), time, pose);
}

/// A call of a random method, or the emulated scanner's answer to it.
QByteArray feimaCall(Dice &dice, Direction direction, bool overHttp)
{
    using namespace feima;
    const auto method = dice.below<Method>(methodCount);
    const int id = 1 + dice.below(1000);
    Request request{pathOf(method)};
    for (const Setting &argument : describeAction(method).arguments)
        request.arguments[argument.key] = argument.value.isValid() ? argument.value : QVariant(1);
    const Faults faults(dice.flip() ? QStringList() : QStringList{u"lidar-fault"_s, u"low-battery"_s});
    EmulatedScanner scanner(
        {dice.below(4) == 0 ? EmulatedScanner::Model::Slam100 : EmulatedScanner::Model::Slam2000}, faults);
    const bool notifies = dice.below(6) == 0;
    if (direction == Direction::ToDevice)
        return overHttp ? httpRequest(u"192.0.2.1"_s, request.path, request.arguments)
                        : rpcRequest(id, request.path);

    const QJsonObject marked = scanner.pressButton().value_or(QJsonObject());
    const Reply reply = scanner.answer(request);
    if (overHttp) {
        const QJsonObject body{
            {u"status"_s, reply.isDone() ? 0 : 1}, {u"message"_s, reply.reason}, {u"data"_s, reply.result}};
        return httpOk(writeJson(body));
    }
    if (notifies)
        return writeJson(QJsonObject{{u"method"_s, id % 2 ? u"OnSlamRecordPoint"_s : u"OnDeviceStatus"_s},
                                     {u"params"_s, id % 2 ? marked : scanner.mappingInfo()}});
    if (!reply.isDone())
        return writeJson(QJsonObject{{u"id"_s, id}, {u"error"_s, QJsonObject{{u"message"_s, reply.reason}}}});
    return writeJson(QJsonObject{{u"id"_s, id}, {u"result"_s, reply.result}});
}

/// Any message of the catalogue, with whatever values its layout takes.
multisense::Message multisenseMessage(Dice &dice, multisense::Dialect dialect, Direction direction)
{
    using namespace multisense;
    while (true) {
        const TopicInfo info = dice.oneOf(catalogue());
        if (!info.existsIn(dialect) || info.reply.has_value() != (direction == Direction::ToDevice))
            continue;
        const Format format{dialect, dialect == Dialect::Adad ? info.version : quint16{1}};
        const QByteArray bytes = dice.sparseBytes(4400);
        Wire wire = Wire::reading(bytes);
        info.body.layout(wire, format);
        if (wire.ok())
            return {format, info.idIn(dialect), bytes.first(wire.position())};
    }
}

/// A calibration and the measurements that it turns into points.
QList<multisense::Message> multisenseMeasurements(Dice &dice, multisense::Dialect dialect)
{
    using namespace multisense;
    constexpr quint16 width = 8;
    constexpr quint16 height = 6;
    const QByteArray grey = dice.bytes(width * height);
    const QByteArray disparity = dice.sparseBytes(2 * width * height);
    const QByteArray ranges = dice.sparseBytes(4 * 20);
    const CameraConfig camera{.width = width, .height = height, .fx = 5, .fy = 5, .cx = 4, .cy = 3, .tx = -0.07F};
    QList<Message> messages{makeMessage(dialect, Topic::CameraConfig, camera)};
    if (dialect == Dialect::Adad) {
        const LidarCalibration::Matrix identity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
        const QByteArray packed = PackedDisparity::pack(disparity);
        messages << makeMessage(dialect, Topic::LidarCalibration, LidarCalibration{identity, identity})
                 << makeMessage(dialect, Topic::Image, SingleImage{stream::lumaLeft, 8, 1, width, height, grey})
                 << makeMessage(dialect, Topic::Disparity, PackedDisparity{1, width, height, packed});
    } else {
        messages << makeMessage(dialect, Topic::ImagePair, ImagePair{{{}, width, height, grey, grey}})
                 << makeMessage(dialect, Topic::ImageWithDisparity,
                                ImageWithDisparity{{{}, width, height, grey, disparity}});
    }
    // A scan of `rev7` always takes 34 KB.
    if (dialect != Dialect::Rev7 || dice.below(4) == 0)
        messages << makeMessage(dialect, Topic::Scan,
                                LidarScan{.count = 20, .ranges = ranges, .intensities = ranges});
    return messages;
}

QByteArrayList multisenseDatagrams(Dice &dice, multisense::Dialect dialect, Direction direction)
{
    const bool measures = direction == Direction::FromDevice && dice.below(3) == 0;
    auto messages = measures ? multisenseMeasurements(dice, dialect) : QList<multisense::Message>();
    while (messages.size() < packetsInSample)
        messages += multisenseMessage(dice, dialect, direction);
    multisense::Packetizer packetizer;
    QByteArrayList datagrams;
    for (const multisense::Message &message : std::as_const(messages))
        datagrams += packetizer.datagramsOf(message, 100 + message.body.size() / 4 + dice.below(100));
    return datagrams;
}

QByteArray gmappingReport(Dice &dice)
{
    using namespace gmapping;
    const Variant variant{dice.flip(), dice.flip()};
    const auto header = [&](const QString &identifier) { return Header{identifier, 1000, dice.below(1'000'000)}; };
    Laser laser{header(u"LASER"_s)};
    // A shorter one could have the size of odometry.
    laser.ranges.elements.resize(20 + dice.below(20));
    std::ranges::generate(laser.ranges.elements, [&] { return dice.below<qint16>(8192); });
    const Odometry odometry{header(u"ODOMETRY"_s), dice.below(100), dice.below(9000), dice.below(9000),
                            dice.below(6283)};
    const QByteArray prefix = dice.below(4) == 0 ? "<a><b>" : "";
    return prefix + dice.oneOf(QByteArrayList{encode(laser, variant), encode(odometry, variant),
                                              encode(Synchronised{laser.header, laser, odometry}, variant)});
}

QList<Lane> rplidarLanes()
{
    using enum rplidar::ReplyType;
    const QString kind = u"rplidar"_s;
    // A reply has no checksum, so one that lacks its last few bytes takes the first of the next.
    QList<Lane> all{{.kind = kind, .name = u"replies"_s, .makePackets = several(rplidarReply), .blindSpot = 1}};
    for (const rplidar::ReplyType type : {Standard, Express, Hq, Ultra, Dense, UltraDense})
        all.append({.kind = kind,
                    .name = QString::fromLatin1(rplidar::streamFormat(type)->type.name),
                    .makePackets = std::bind_front(rplidarStream, type),
                    .blindSpot = type == Standard ? 4 : 0});
    return all;
}

QList<Lane> feimaLanes()
{
    using namespace feima;
    const QString kind = u"feima"_s;
    QList<Lane> all{{kind, u"version 2"_s, several([](Dice &dice) {
                         const PoseRecord pose = feimaPose(dice);
                         return frameRecord(pose, randomCloud(dice, 1 + dice.below(12)));
                     })}};
    for (const Packing packing : {Packing::Packed, Packing::Aligned}) {
        const auto cloud = [packing](Dice &dice) {
            const PoseRecord pose = feimaPose(dice);
            return cloudRecord(pose.id, pose.time, randomCloud(dice, 1 + dice.below(12)), packing);
        };
        const auto pose = [packing](Dice &dice) { return poseRecord(feimaPose(dice), packing); };
        all.append({kind, QString::fromLatin1(cloudType(packing).name), several(cloud), Direction::FromDevice, 1});
        all.append({kind, QString::fromLatin1(posesType(packing).name), several(pose), Direction::FromDevice, 2});
    }
    const WebChannels web = *findKind(kind)->webChannels;
    for (const Direction direction : {Direction::FromDevice, Direction::ToDevice}) {
        for (const bool overHttp : {false, true})
            all.append({kind, overHttp ? u"http"_s : u"websocket"_s,
                        several([=](Dice &dice) { return feimaCall(dice, direction, overHttp); }), direction,
                        overHttp ? web.http : web.webSocket});
    }
    return all;
}

} // namespace

QList<Lane> lanes()
{
    QList<Lane> all = rplidarLanes() + feimaLanes();
    all.append({u"slambox"_s, u"reports"_s, several(slamboxReport)});
    for (const QString &kind : {u"rplidar"_s, u"slambox"_s})
        all.append({kind, u"requests"_s, several(std::bind_front(composedRequest, kind)), Direction::ToDevice});
    for (const Direction direction : {Direction::FromDevice, Direction::ToDevice}) {
        for (const multisense::Dialect dialect : multisense::dialects)
            all.append({u"multisense"_s, dialectName(dialect),
                        [=](Dice &dice) { return multisenseDatagrams(dice, dialect, direction); }, direction});
    }
    const auto command = [](Dice &dice) {
        const gmapping::Command message{{u"COMMAND"_s, 1000}, {{dice.below(500), dice.below(500)}}};
        return encode(message, gmapping::Variant{dice.flip(), dice.flip()});
    };
    for (const quint8 channel : {quint8{0}, quint8{1}}) {
        const QString server = channel == 0 ? u"laser"_s : u"robot"_s;
        all.append({u"gmapping"_s, server, several(gmappingReport), Direction::FromDevice, channel});
        all.append({u"gmapping"_s, server, several(command), Direction::ToDevice, channel});
    }
    return all;
}

std::unique_ptr<Framer> makeFramer(const DeviceKind &kind, quint8 channel, Direction direction)
{
    Framers framers = channel == 0 ? kind.makeFramers() : kind.makeComposer({}).framersOf(channel);
    return std::move(direction == Direction::FromDevice ? framers.fromDevice : framers.toDevice);
}

std::unique_ptr<Framer> makeFramer(const Lane &lane)
{
    return makeFramer(findKind(lane.kind).value(), lane.channel, lane.direction);
}

bool masksPasswords(const DeviceKind &kind, quint8 channel)
{
    return kind.webChannels && (channel == kind.webChannels->http || channel == kind.webChannels->webSocket);
}

CloudFrame randomCloud(Dice &dice, int points)
{
    CloudFrame cloud{.attributes = {true, true}};
    while (std::ssize(cloud.points) < points) {
        const Vec3 position{dice.between(-100, 100), dice.between(-100, 100), dice.between(-100, 100)};
        const auto intensity = dice.below<float>(256);
        cloud.add(position, intensity, {dice.any<quint8>(), dice.any<quint8>(), dice.any<quint8>()});
    }
    return cloud;
}

QByteArray slamboxCloud(Dice &dice, const CloudFrame &cloud)
{
    using namespace slambox;
    CloudBody body{.stamp = {dice.below<quint32>(4)},
                   .frameId = dice.flip() ? u"map"_s : u"body"_s,
                   .width = static_cast<quint32>(cloud.points.size()),
                   .bigEndian = dice.flip()};
    const ByteOrder order = body.bigEndian ? ByteOrder::Big : ByteOrder::Little;
    const bool asDoubles = dice.flip();
    const auto padding = dice.below<quint32>(5);
    for (const QString &name : {u"x"_s, u"y"_s, u"z"_s, u"intensity"_s}) {
        body.fields.push_back({name, body.pointStep, asDoubles ? quint8{8} : quint8{7}});
        body.pointStep += (asDoubles ? 8 : 4) + padding;
    }
    QByteArray data;
    for (const CloudPoint &point : cloud.points) {
        for (const float value : {point.x, point.y, point.z, point.intensity}) {
            if (asDoubles)
                appendNumber(data, double{value}, order);
            else
                appendNumber(data, value, order);
            data += dice.bytes(padding);
        }
    }
    body.data = data;
    body.rowStep = static_cast<quint32>(data.size());
    return frame(Mode::PointCloud, cloudPayload(body, dice.flip()));
}

} // namespace lidarscope::testing
