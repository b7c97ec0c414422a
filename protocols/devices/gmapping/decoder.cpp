#include "protocols/devices/gmapping/decoder.h"

#include "protocols/model/placement.h"

namespace lidarscope::gmapping {
namespace {

QString variantName(const Shape &shape, const Packet &packet)
{
    QStringList departures;
    if (!shape.variant.stamped)
        departures += Text::tr("no timestamps");
    if (shape.variant.spare)
        departures += Text::tr("spare element");
    if (shape.message.size() < packet.bytes.size())
        departures += Text::tr("text prefix");
    return departures.isEmpty() ? Text::tr("as documented") : departures.join(u", "_s);
}

ByteRange firstRangeIn(const Packet &packet)
{
    const Shape shape = shapeOf(packet.bytes, packet.direction);
    const qsizetype prefix = packet.bytes.size() - shape.message.size();
    const qsizetype headers =
        encode(Header(), shape.variant).size() * (packet.type == &synchronisedPacket ? 2 : 1);
    return {prefix + headers + qsizetype{sizeof(qint32)}, sizeof(qint16)};
}

} // namespace

GmappingDecoder::GmappingDecoder(MeasurementSource &source)
    : Decoder(source), m_placer([this](const Scan2D &scan, const auto &pose) { reportPlacedScan(scan, pose); })
{
    addChannel(u"Laser"_s, makeFramers());
    addChannel(u"Robot"_s, makeFramers());
    Values options;
    for (const auto &[key, value] : source.source().options.asKeyValueRange())
        options.insert(key, value);
    m_fan.apply(options);
}

Fault GmappingDecoder::interpret(const Packet &packet)
{
    if (packet.direction != Direction::FromDevice || !packet.ok())
        return Fault::None;
    const Shape shape = shapeOf(packet.bytes, packet.direction);
    if (isRepeat(packet, shape))
        return Fault::None;
    if (packet.type == &odometryPacket) {
        takeOdometry(decodeMessage<Odometry>(shape).value(), packet, shape.variant);
    } else if (packet.type == &synchronisedPacket) {
        const Synchronised message = decodeMessage<Synchronised>(shape).value();
        takeOdometry(message.odometry, packet, shape.variant);
        reportPlacedScan(*takeLaser(message.laser, packet), message.odometry.pose());
    } else if (packet.type == &laserPacket && packet.channel == LaserServer) {
        // From the robot server, an array of ranges is its sonar.
        const Laser laser = decodeMessage<Laser>(shape).value();
        m_placer.addScan(takeLaser(laser, packet), laser.header.time());
    } else {
        return Fault::None;
    }
    // Odometry has no array, so it cannot show the whole variant.
    if (packet.type != &odometryPacket)
        setDetail({u"layout"_s, tr("Message layout"), variantName(shape, packet)});
    setStreaming(true);
    return Fault::None;
}

bool GmappingDecoder::isRepeat(const Packet &packet, const Shape &shape)
{
    // Without a time in them, equal messages may as well come from a robot that stands still.
    Header header;
    Wire wire = Wire::reading(shape.message);
    header.layout(wire, shape.variant);
    return std::exchange(m_lastDatagrams.at(packet.channel), packet.bytes) == packet.bytes && header.time() != 0;
}

ScanPtr GmappingDecoder::takeLaser(const Laser &laser, const Packet &packet)
{
    const PointOrigin first{packet.id, firstRangeIn(packet)};
    const auto scan =
        std::make_shared<const Scan2D>(Scan2D{packet.time, m_fan.samplesOf(laser.ranges.elements, first)});
    m_lastScan = clock();
    m_scanRate.add(clock());
    const std::size_t beams = scan->samples.size();
    const auto returns = static_cast<double>(std::ranges::count_if(scan->samples, &ScanSample::isReturn));
    setDetail({u"laser"_s, tr("Laser identifier"), laser.header.identifier});
    setDetail({u"beams"_s, tr("Beams"), tr("%1, taken as %2° apart").arg(beams).arg(m_fan.stepFor(beams))});
    setReading({u"returns"_s, tr("Beams that return"), u"%"_s, 0, false,
                100 * returns / static_cast<double>(std::max<std::size_t>(beams, 1))});
    publish(scan);
    return scan;
}

void GmappingDecoder::takeOdometry(const Odometry &odometry, const Packet &packet, Variant variant)
{
    m_lastOdometry = clock();
    m_odometryRate.add(clock());
    m_isStamped = variant.stamped;
    const quint64 lostBefore = m_losses.lost();
    if (!m_losses.add(static_cast<quint32>(odometry.counter)))
        return;
    if (m_losses.lost() > lostBefore)
        noteLoss();
    const Pose pose{packet.time, odometry.header.time(), odometry.pose(), std::nullopt, packet.id};
    setDetail({u"odometry"_s, tr("Odometry identifier"), odometry.header.identifier});
    setPoseReadings(pose.transform);
    setReading({u"speed"_s, tr("Speed"), tr("m/s"), 2, true, odometry.speed / thousandths});
    setReading({u"turn_rate"_s, tr("Turn rate"), tr("°/s"), 1, false, degrees(odometry.jog / thousandths)});
    reportStalls(odometry);
    publish(pose);
    m_placer.addPose(pose);
}

void GmappingDecoder::reportStalls(const Odometry &odometry)
{
    const QString key = u"stall"_s;
    const bool left = odometry.leftStall != 0;
    const bool right = odometry.rightStall != 0;
    setHealth(left || right ? Health::Warning : Health::Good);
    if (!left && !right) {
        withdraw(key);
        return;
    }
    const QString one = left ? tr("The left wheel has stalled.") : tr("The right wheel has stalled.");
    raise({key,
           Severity::Warning,
           {left && right ? tr("Both wheels have stalled.") : one,
            tr("The robot is against an obstacle, or something blocks a wheel."),
            tr("Stop, then back away or free the wheel.")}});
}

void GmappingDecoder::reportPlacedScan(const Scan2D &scan, const std::optional<Transform> &pose)
{
    auto cloud = std::make_shared<CloudFrame>(*toCloud(scan));
    cloud->attributes = {};
    cloud->sensorPose = pose;
    cloud->accumulates = pose.has_value();
    publish(CloudPtr(cloud));
}

void GmappingDecoder::finishMeasurements()
{
    m_placer.finish();
    m_losses.restart();
    m_lastDatagrams = {};
}

void GmappingDecoder::updateReadings()
{
    setReading({u"scan_rate"_s, tr("Scans"), tr("Hz"), 1, true, m_scanRate.rate(clock())});
    setReading({u"pose_rate"_s, tr("Odometry"), tr("Hz"), 1, false, m_odometryRate.rate(clock())});
    if (m_lastOdometry != Instant())
        setReading({u"lost_packets"_s, tr("Lost packets"), {}, 0, true, static_cast<double>(m_losses.lost())});
}

} // namespace lidarscope::gmapping
