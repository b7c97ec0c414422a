// The part of the emulator that measures and sends.
#include "protocols/devices/multisense/emulator.h"

namespace lidarscope::multisense {
namespace {

constexpr quint32 rayCount = 1081;
/// The part of a scan's period in which the beam crosses the fan.
constexpr double fanShare = fanWidth / (2 * pi);

QByteArray histogramOf(const QByteArray &pixels)
{
    // Each of the four channels is one corner of a two-by-two cell. A grey imager has them alike.
    std::array<quint32, 256> bins{};
    for (qsizetype index = 0; index < pixels.size(); index += 4)
        ++bins[byteAt(pixels, index)];
    QByteArray channel;
    for (const quint32 bin : bins)
        appendNumber(channel, bin);
    return channel.repeated(4);
}

} // namespace

LidarCalibration MultisenseEmulator::lidarCalibration()
{
    // A little off the nominal, as a real unit is, so that a client which ignores it draws bent walls.
    const auto c = static_cast<float>(std::cos(radians(88)));
    const auto s = static_cast<float>(std::sin(radians(88)));
    const auto tiltC = static_cast<float>(std::cos(radians(1)));
    const auto tiltS = static_cast<float>(std::sin(radians(1)));
    return {{tiltC, 0, tiltS, 0.01F, 0, 1, 0, 0.03F, -tiltS, 0, tiltC, 0, 0, 0, 0, 1},
            {c, -s, 0, 0.035F, s, c, 0, -0.09F, 0, 0, 1, -0.02F, 0, 0, 0, 1}};
}

void MultisenseEmulator::transmit(const Message &message)
{
    constexpr qsizetype largestPlainDatagram = 1472;
    const qsizetype mtu = message.topic() == Topic::MtuProbe ? 9000 : m_mtu;
    QList<QByteArray> datagrams = m_packetizer.datagramsOf(message, mtu - (m_dialect == Dialect::Adad ? 60 : 40));
    if (isMeasurement(message.topic())) {
        if (faults().withholdsMeasurement())
            return;
        ++m_measurementsSent;
        spoil(datagrams);
    }
    if (faults().has("no-jumbo"_L1))
        datagrams.removeIf([](const QByteArray &datagram) { return datagram.size() > largestPlainDatagram; });
    m_transmitter.enqueue(datagrams);
}

void MultisenseEmulator::spoil(QList<QByteArray> &datagrams)
{
    const auto anyIndex = [&] { return static_cast<qsizetype>(m_random() % datagrams.size()); };
    QByteArray &exposed = datagrams[anyIndex()];
    exposed = faults().damage(exposed);
    if (faults().has("loss"_L1) && m_measurementsSent % 7 == 0)
        datagrams.removeAt(anyIndex());
    if (faults().has("duplicate"_L1) && !datagrams.isEmpty()) {
        for (qsizetype copies = datagrams.size() / 8; copies >= 0; --copies)
            datagrams.append(QByteArray(datagrams[anyIndex()]));
    }
    if (faults().has("reorder"_L1))
        std::ranges::shuffle(datagrams, m_random);
}

qint32 MultisenseEmulator::spindleAngle(double scansAhead) const
{
    const double angle = m_spindle + scansAhead * m_rpm / 60 * 2 * pi / scansPerSecond;
    return qRound((angle - 2 * pi * std::floor(angle / (2 * pi))) * 1e6);
}

void MultisenseEmulator::sendScan()
{
    const LidarMount mount =
        m_dialect == Dialect::Adad ? *LidarMount::calibrated(lidarCalibration()) : LidarMount::nominal(m_dialect);
    QByteArray ranges;
    QByteArray intensities;
    for (quint32 ray = 0; ray < rayCount; ++ray) {
        const double along = ray / (rayCount - 1.0);
        const double angle = fanWidth * (along - 0.5);
        const Transform scanner = m_stage.head * mount.scannerPose(spindleAngle(along * fanShare) * 1e-6);
        const auto hit = m_stage.scene.cast(scanner.position,
                                            scanner.orientation.rotate({std::cos(angle), std::sin(angle), 0}));
        const bool isReturn = hit && hit->distance <= lidarReach;
        appendNumber(ranges, static_cast<quint32>(isReturn ? qRound(hit->distance * 1000) : 0));
        appendNumber(intensities, static_cast<quint32>(isReturn ? hit->surface.reflectivity * 16 : 0));
    }
    const DeviceTime start = uptime();
    transmit(makeMessage(m_dialect, Topic::Scan,
                         LidarScan{++m_scanCount, start,
                                   DeviceTime::fromSeconds(start.inSeconds() + fanShare / scansPerSecond),
                                   spindleAngle(0), spindleAngle(fanShare), rayCount, ranges, intensities}));
    m_spindle = spindleAngle(1) * 1e-6;
}

void MultisenseEmulator::expose()
{
    if (m_view.left.isEmpty())
        m_view = renderStereo(m_stage, m_view.width, m_view.height);
    const double manual = m_control.gain * static_cast<double>(m_control.exposure) / CameraControl().exposure;
    const double brightness = m_control.autoExposure || m_control.autoGain ? 1 : manual;
    std::array<char, 256> response{};
    for (std::size_t level = 0; level < response.size(); ++level) {
        const double light = static_cast<double>(level) * brightness;
        response[level] =
            static_cast<char>(qRound(m_control.hdr ? 255 * light / (light + 128) : std::min(light, 255.0)));
    }
    m_exposed = m_view;
    for (QByteArray *pixels : {&m_exposed->left, &m_exposed->right}) {
        for (char &pixel : *pixels)
            pixel = response[static_cast<quint8>(pixel)];
    }
    if (m_dialect == Dialect::Adad)
        m_exposed->disparity = PackedDisparity::pack(m_view.disparity);
}

void MultisenseEmulator::sendFrame()
{
    if (!m_exposed)
        expose();
    const StereoFrame &view = *m_exposed;
    const auto width = static_cast<quint16>(view.width);
    const auto height = static_cast<quint16>(view.height);
    Capture capture{++m_frameCount, m_control.fps, m_control.gain, m_control.exposure, uptime(), spindleAngle(0)};
    if (m_dialect != Dialect::Adad) {
        if (m_streams & stream::right)
            transmit(makeMessage(m_dialect, Topic::ImagePair,
                                 ImagePair{{capture, width, height, view.left, view.right}}));
        if (m_streams & stream::disparity)
            transmit(makeMessage(m_dialect, Topic::ImageWithDisparity,
                                 ImageWithDisparity{{capture, width, height, view.left, view.disparity}}));
        return;
    }
    const QByteArray histogram = histogramOf(view.left);
    capture.histogram = histogram;
    transmit(makeMessage(m_dialect, Topic::ImageMeta, capture));
    for (const quint32 source :
         {stream::lumaLeft, stream::lumaRight, stream::rectifiedLeft, stream::rectifiedRight}) {
        const QByteArray &pixels = source & (stream::lumaLeft | stream::rectifiedLeft) ? view.left : view.right;
        if (m_streams & source)
            transmit(makeMessage(m_dialect, Topic::Image,
                                 SingleImage{source, 8, capture.frame, width, height, pixels}));
    }
    if (m_streams & stream::disparity)
        transmit(makeMessage(m_dialect, Topic::Disparity,
                             PackedDisparity{capture.frame, width, height, view.disparity}));
}

} // namespace lidarscope::multisense
