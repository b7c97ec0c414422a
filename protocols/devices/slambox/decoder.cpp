#include "protocols/devices/slambox/decoder.h"

#include "protocols/devices/slambox/framer.h"
#include "protocols/devices/slambox/settings.h"

namespace lidarscope::slambox {
namespace {

Vec3 vectorOf(const std::array<float, 3> &components)
{
    return {components[0], components[1], components[2]};
}

} // namespace

SlamboxDecoder::SlamboxDecoder(MeasurementSource &source) : Decoder(source)
{
    addChannel(u"Data"_s, makeFramers());
}

Fault SlamboxDecoder::interpret(const Packet &packet)
{
    if (packet.direction != Direction::FromDevice || !packet.ok() || packet.type == &textLine)
        return Fault::None;
    const Mode mode = modeOfFrame(packet.bytes);
    if (mode == Mode::Odometry)
        return takeOdometry(packet);
    if (mode == Mode::PointCloud)
        return takeCloud(packet);
    if (sectionOf(mode, Verb::Response) == Section::Lidar) {
        const SectionConfig config = configOf(packet.bytes, Section::Lidar).value_or(SectionConfig());
        setDetail({u"lidar"_s, tr("LiDAR"), nameOf(config.value, lidarTypes())});
    }
    return Fault::None;
}

Fault SlamboxDecoder::takeOdometry(const Packet &packet)
{
    const Odometry odometry = decode<Odometry>(payloadOf(packet.bytes)).value_or(Odometry());
    const auto &[x, y, z, w] = odometry.orientation;
    const Pose pose{packet.time,
                    odometry.stamp.inSeconds(),
                    {vectorOf(odometry.position), Quaternion{x, y, z, w}.normalised()},
                    odometry.poseCovariance,
                    packet.id};
    if (!isUsable(pose.transform.position))
        return Fault::Malformed;
    m_poses.add(pose);
    m_rates.addPose(clock());
    m_lastPose = clock();
    setStreaming(true);

    setPoseReadings(pose.transform);
    const auto &covariance = odometry.poseCovariance;
    const double variance = std::max(0.0, double{covariance[0]} + covariance[7] + covariance[14]);
    setReading({u"speed"_s, tr("Speed"), tr("m/s"), 2, false, vectorOf(odometry.linearVelocity).length()});
    setReading({u"position_sigma"_s, tr("Position uncertainty"), tr("m"), 3, false, std::sqrt(variance)});
    publish(pose);
    return Fault::None;
}

Fault SlamboxDecoder::takeCloud(const Packet &packet)
{
    // A device whose clock stands still must not grow one scan for ever.
    constexpr std::size_t mostPointsInScan = 1 << 20;
    constexpr std::size_t mostPiecesInScan = 4096;

    const auto body = readCloud(payloadOf(packet.bytes), m_inflated);
    if (!body)
        return body.error();
    // Pieces of one scan share a timestamp, and nothing else marks the last.
    if (m_scan && (body->stamp != m_scanStamp || body->referenceFrame() != m_scan->frame ||
                   m_scan->points.size() >= mostPointsInScan || m_scan->pieces.size() >= mostPiecesInScan))
        finishMeasurements();
    if (!m_scan) {
        m_scan = CloudFrame{.time = packet.time, .frame = body->referenceFrame()};
        // Growing piece by piece would touch fresh pages for every scan, which costs more than decoding it.
        m_scan->points.reserve(m_pointsInLastScan + m_pointsInLastScan / 8);
        m_scanStamp = body->stamp;
        m_scanBegan = clock();
        setDetail({u"frame"_s, tr("Cloud frame"), body->frameId});
    }
    const bool isPlain = !isCompressed(payloadOf(packet.bytes));
    m_scan->pieces.push_back({packet.id, m_scan->points.size(), isPlain ? body->pointStep : 0});
    appendPoints(*body, *m_scan,
                 isPlain ? std::optional(body->data.data() - packet.bytes.constData()) : std::nullopt);
    m_lastCloud = clock();
    setStreaming(true);
    return Fault::None;
}

void SlamboxDecoder::finishMeasurements()
{
    if (!m_scan)
        return;
    auto scan = std::make_shared<CloudFrame>(std::move(*m_scan));
    m_scan.reset();
    m_pointsInLastScan = scan->points.size();
    scan->sensorPose = m_poses.at(m_scanStamp.inSeconds());
    m_rates.addCloud(*scan, m_scanBegan);
    report({u"no-pose"_s,
            Severity::Warning,
            {tr("The points are in the sensor's frame, but no pose has arrived to place them."),
             {},
             tr("They are drawn as they come.")}},
           scan->frame == ReferenceFrame::Sensor && !scan->sensorPose);
    publish(CloudPtr(scan));
}

void SlamboxDecoder::updateReadings()
{
    constexpr auto scanEndsAfter = 300ms;
    if (clock() - m_lastCloud > scanEndsAfter)
        finishMeasurements();
    for (const Reading &rate : m_rates.readings(clock(), CloudRates::Headline::All))
        setReading(rate);
}

} // namespace lidarscope::slambox
