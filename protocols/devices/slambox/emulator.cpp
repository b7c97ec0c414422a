#include "protocols/devices/slambox/emulator.h"

#include "protocols/devices/common/emulation/named_option.h"
#include "protocols/devices/slambox/framer.h"
#include "protocols/model/placement.h"

namespace lidarscope::slambox {
namespace {

constexpr quint32 emulatedPointSize = 16;
constexpr quint8 float32 = 7;
constexpr qsizetype largestPlainDatagram = 1472;

std::array<float, 3> componentsOf(const Vec3 &vector)
{
    return {static_cast<float>(vector.x), static_cast<float>(vector.y), static_cast<float>(vector.z)};
}

} // namespace

QList<NamedFault> SlamboxEmulator::knownFaults()
{
    return Faults::common() + Faults::serial() +
           QList<NamedFault>{
               {u"no-fragments"_s, tr("Stands behind a link that drops IP fragments, and so every cloud.")},
               {u"late-move"_s, tr("Stores a new baud rate or port, and takes it up only 2 s later.")},
               {u"lost-after-move"_s, tr("Falls silent once its baud rate or port is changed.")},
               {u"lose-first-write"_s, tr("Misses the first change of a setting.")},
               {u"refuse-writes"_s, tr("Answers every change of a setting with a failure.")},
               {u"ignore-writes"_s, tr("Acknowledges changes of settings, and does not apply them.")},
           };
}

QList<Setting> SlamboxEmulator::options()
{
    return {
        {.key = u"frame"_s, .maximum = 255},
        namedOption(u"compression"_s, {u"alternate"_s, u"none"_s, u"zlib"_s}),
        {.key = u"points"_s, .type = Setting::Type::Integer, .minimum = 1, .maximum = 200'000},
    };
}

SlamboxEmulator::SlamboxEmulator(const EmulatorSetup &setup, std::unique_ptr<ScanSequence> sequence)
    : PortEmulator(std::make_unique<SlamboxFramer>(Direction::ToDevice), setup),
      m_sequence(std::move(sequence)),
      m_frameId(setup.options.value(u"frame"_s, setup.dataPath.isEmpty() ? u"camera_init"_s : u"body"_s)),
      m_compression(setup.options.value(u"compression"_s, u"alternate"_s)),
      m_rays(setup.options.value(u"points"_s, u"5000"_s).toInt()),
      m_epoch(std::floor(toSeconds(now().time_since_epoch())))
{
    m_pace.setInterval(ScanSequence::interval);
    m_pace.setTimerType(Qt::PreciseTimer);
    connect(&m_pace, &QTimer::timeout, this, &SlamboxEmulator::sendScan);
}

void SlamboxEmulator::started()
{
    if (std::exchange(m_configured, true))
        return;
    m_baudRate = defaultBaudRate;
    if (faults().has("other-baud"_L1))
        m_baudRate = 1'500'000;
    if (faults().has("low-baud"_L1))
        m_baudRate = 115'200;
    m_configuration = {
        {Section::Mavlink, {false, defaultBaudRate}},
        {Section::Serial, {true, static_cast<quint32>(m_baudRate)}},
        {Section::Ethernet, {!isSerial(), address().isNetwork() ? address().port : defaultPort}},
        {Section::Lidar, {false, 1}},
    };
}

bool SlamboxEmulator::reachesTheHost() const
{
    const auto carrier = sectionCarrying(line().transport);
    if (carrier && !configuration(*carrier).enabled)
        return false;
    return !isSerial() || (m_awake && line().baudRate == m_baudRate);
}

void SlamboxEmulator::answer(const Frame &request)
{
    const bool atConsoleRate = isSerial() && line().baudRate == wakeUpBaudRate;
    if (request.type == &textLine) {
        if (atConsoleRate)
            answerConsole(QString::fromLatin1(request.bytes).remove(u'$').remove(u'#').toUpper());
        return;
    }
    const Mode mode = modeOfFrame(request.bytes);
    m_awake |= atConsoleRate && mode == Mode::Ping;
    if (!reachesTheHost())
        return;
    if (const auto asked = sectionOf(mode, Verb::Request)) {
        reply(configFrame(Verb::Response, *asked, configuration(*asked)));
    } else if (const auto changed = sectionOf(mode, Verb::Set)) {
        change(*changed, configOf(request.bytes, *changed).value_or(SectionConfig()));
    } else if (mode == Mode::Ping) {
        acknowledge(mode);
        m_subscription.setRemainingTime(10s);
        if (!m_pace.isActive()) {
            m_pace.start();
            sendScan();
        }
    } else if (mode == Mode::RestartLio) {
        acknowledge(mode);
        m_epoch += m_previous ? m_previous->time + 1 : 0;
        m_previous.reset();
        m_sequence->rewind();
    } else {
        acknowledge(mode, mode == Mode::SavePcd ? Ack::Status::Ok : Ack::Status::UnknownMode);
    }
}

void SlamboxEmulator::acknowledge(Mode mode, Ack::Status status)
{
    reply(frame(Mode::Ack, encode(Ack{mode, status})));
}

void SlamboxEmulator::change(Section section, const SectionConfig &config)
{
    if (faults().take("lose-first-write"_L1))
        return;
    const bool isRate = section == Section::Mavlink || section == Section::Serial;
    const bool isValid = isRate ? baudRates().contains(static_cast<int>(config.value))
                                : section == Section::Lidar || (config.value > 0 && config.value <= 0xFFFF);
    const bool accepted = isValid && !faults().has("refuse-writes"_L1);
    acknowledge(modeOf(Verb::Set, section), accepted ? Ack::Status::Ok : Ack::Status::Failed);
    if (!accepted || faults().has("ignore-writes"_L1))
        return;
    m_configuration[section] = config;
    if (section != sectionCarrying(line().transport))
        return;
    // Never at once, as the old port is still delivering this request.
    QTimer::singleShot(faults().has("late-move"_L1) ? 2s : 0s, this, &SlamboxEmulator::moveLink);
}

void SlamboxEmulator::moveLink()
{
    const Source here = address();
    const auto port = static_cast<quint16>(configuration(Section::Ethernet).value);
    m_baudRate = static_cast<int>(configuration(Section::Serial).value);
    if (here.isNetwork() && here.port != port && !listen(here.transport, here.location, port))
        m_configuration[Section::Ethernet].value = here.port;
    if (faults().has("lost-after-move"_L1))
        faults().add(u"silent"_s);
}

/// The wording of a real console's answers is not documented.
void SlamboxEmulator::answerConsole(const QString &line)
{
    if (line == u"VERSION")
        reply("Lidarscope SLAMBOX emulator\r\n");
    if (line != u"CONFIG")
        return;
    for (const Setting &setting : describeSettings(m_configuration, Transport::Demo))
        reply(u"[%1] %2\r\n"_s.arg(setting.key, setting.value.toString()).toLatin1());
}

void SlamboxEmulator::sendScan()
{
    if (m_subscription.hasExpired()) {
        m_pace.stop();
        m_awake = false;
        return;
    }
    if (!reachesTheHost())
        return;
    // On a serial line the points get two thirds of the rate, at ten bits a byte.
    const double lineBudget = line().baudRate * toSeconds(ScanSequence::interval) / 15 / emulatedPointSize;
    const bool thins = isSerial() && !faults().has("low-baud"_L1);
    const auto scan = m_sequence->next(thins ? std::min(m_rays, static_cast<int>(lineBudget)) : m_rays);
    if (!scan) {
        m_pace.stop();
        emit failed(scan.error());
        return;
    }
    const double time = m_epoch + scan->time;
    const Stamp stamp{static_cast<quint32>(time), static_cast<quint32>(std::fmod(time, 1) * 1e9)};
    sendOdometry(*scan, stamp);
    if (!isSerial() || !configuration(Section::Ethernet).enabled)
        sendCloud(*scan, stamp);
    m_previous = *scan;
}

void SlamboxEmulator::sendOdometry(const TimedScan &scan, Stamp stamp)
{
    const Quaternion &q = scan.pose.orientation;
    Odometry odometry{
        stamp,
        componentsOf(scan.pose.position),
        {static_cast<float>(q.x), static_cast<float>(q.y), static_cast<float>(q.z), static_cast<float>(q.w)}};
    for (std::size_t axis = 0; axis < 6; ++axis) {
        odometry.poseCovariance[axis * 7] = axis < 3 ? 1e-4F : 1e-5F;
        odometry.twistCovariance[axis * 7] = 1e-3F;
    }
    if (m_previous) {
        const Transform motion = m_previous->pose.inverse() * scan.pose;
        const double perSecond = 1 / (scan.time - m_previous->time);
        odometry.linearVelocity = componentsOf(motion.position * perSecond);
        odometry.angularVelocity = componentsOf({0, 0, motion.orientation.yaw() * perSecond});
    }
    sendMeasurement(frame(Mode::Odometry, encode(odometry)));
}

void SlamboxEmulator::sendCloud(const TimedScan &scan, Stamp stamp)
{
    // The vendor's drivers take frames of up to 4 KiB on a serial line.
    const qsizetype pieceSize = qsizetype{emulatedPointSize} * (isSerial() ? 220 : 2000);
    const bool compressed = m_compression == u"zlib" || (m_compression == u"alternate" && m_scanCount++ % 2 == 1);
    CloudBody body{.stamp = stamp,
                   .frameId = m_frameId,
                   .fields = {{u"x"_s, 0, float32},
                              {u"y"_s, 4, float32},
                              {u"z"_s, 8, float32},
                              {u"intensity"_s, 12, float32}},
                   .pointStep = emulatedPointSize};
    const CloudPtr cloud = placeInWorld(
        scan.cloud, body.referenceFrame() == ReferenceFrame::World ? Placement::ByPose : Placement::AsReceived);
    QByteArray data;
    for (const CloudPoint &point : cloud->points) {
        for (const float component : componentsOf(cloud->origin + point.offset()))
            appendNumber(data, component);
        appendNumber(data, point.intensity);
    }
    for (qsizetype at = 0; at < data.size(); at += pieceSize) {
        body.data = QByteArrayView(data).sliced(at, std::min(pieceSize, data.size() - at));
        body.rowStep = static_cast<quint32>(body.data.size());
        body.width = body.rowStep / emulatedPointSize;
        const QByteArray piece = frame(Mode::PointCloud, cloudPayload(body, compressed));
        if (piece.size() <= largestPlainDatagram || !faults().has("no-fragments"_L1))
            sendMeasurement(piece);
    }
}

} // namespace lidarscope::slambox
