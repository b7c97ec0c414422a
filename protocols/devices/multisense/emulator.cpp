// The part of the emulator that answers requests.
#include "protocols/devices/multisense/emulator.h"

#include "protocols/devices/common/emulation/named_option.h"
#include "protocols/devices/multisense/framer.h"

namespace lidarscope::multisense {
namespace {

/// The first is no mode of a real unit. It keeps a demo light.
constexpr std::array<std::pair<quint32, quint32>, 5> imageSizes{
    {{512, 272}, {1024, 272}, {1024, 544}, {2048, 544}, {2048, 1088}}};

DeviceInfo emulatedInfo()
{
    return {.name = u"MultiSense SL (emulated)"_s,
            .serial = u"EMU-0001"_s,
            .hardwareRevision = 1,
            .imager = {u"CMV2000"_s, 1},
            .imagerWidth = 2048,
            .imagerHeight = 1088,
            .baseline = static_cast<float>(nominalBaseline),
            .lightType = 1,
            .lightCount = 4};
}

CameraCalibration calibrationOf(const CameraConfig &c)
{
    const CameraCalibration::Camera left{.intrinsics = {c.fx, 0, c.cx, 0, c.fy, c.cy, 0, 0, 1},
                                         .rectification = {1, 0, 0, 0, 1, 0, 0, 0, 1},
                                         .projection = {c.fx, 0, c.cx, 0, 0, c.fy, c.cy, 0, 0, 0, 1, 0}};
    CameraCalibration both{left, left};
    both.right.projection[3] = c.fx * c.tx;
    return both;
}

} // namespace

QList<NamedFault> MultisenseEmulator::knownFaults()
{
    return Faults::common() +
           QList<NamedFault>{
               {u"loss"_s, tr("Loses one datagram of every seventh measurement.")},
               {u"reorder"_s, tr("Sends the fragments of each measurement in random order.")},
               {u"duplicate"_s, tr("Sends some datagrams of each measurement twice.")},
               {u"no-jumbo"_s, tr("Stands behind a link that drops frames of more than 1500 bytes.")},
               {u"no-lights"_s, tr("Does not answer the query for its lights.")},
               {u"laser"_s, tr("Has a laser that does not work.")},
               {u"stuck-spindle"_s, tr("Has a spindle that does not turn.")},
               {u"refuse-writes"_s, tr("Answers every command with a failure.")},
               {u"ignore-writes"_s, tr("Acknowledges commands, and does not obey them.")},
           };
}

QList<Setting> MultisenseEmulator::options()
{
    QStringList names;
    for (const Dialect each : dialects)
        names += dialectName(each);
    Setting dialect = namedOption(u"dialect"_s, names);
    dialect.label = tr("Dialect");
    dialect.unsetLabel = tr("Find it");
    QStringList sizes;
    for (const auto &[width, height] : imageSizes)
        sizes += Resolution{width, height}.summary();
    return {dialect,
            namedOption(u"resolution"_s, sizes),
            {.key = u"focal"_s, .type = Setting::Type::Decimal, .minimum = 1, .maximum = 1e5},
            {.key = u"baseline"_s, .type = Setting::Type::Decimal, .minimum = 0.001, .maximum = 10},
            {.key = u"disparity-offset"_s, .type = Setting::Type::Decimal, .minimum = -256, .maximum = 256}};
}

MultisenseEmulator::MultisenseEmulator(const EmulatorSetup &setup, Stage stage, std::optional<StereoFrame> picture)
    : PortEmulator(std::make_unique<DatagramFramer>(), setup),
      m_dialect(dialectNamed(setup.options.value(u"dialect"_s)).value_or(Dialect::Adad)),
      m_stage(std::move(stage)),
      m_showsPicture(picture.has_value()),
      m_view(std::move(picture).value_or(StereoFrame())),
      m_transmitter([this](const QByteArray &datagram) { reply(datagram); })
{
    for (const auto &[width, height] : imageSizes) {
        const Resolution size{width, height};
        if (m_view.width == 0 || size.summary() == setup.options.value(u"resolution"_s))
            setResolution(size);
    }
    setControl({.fps = 5, .longestAutoExposure = 500'000, .autoExposureDecay = 7, .autoExposureThreshold = 0.75});
    m_uptime.start();
    m_scanPace.setInterval(qRound(1000 / scansPerSecond));
    m_scanPace.setTimerType(Qt::PreciseTimer);
    m_framePace.setTimerType(Qt::PreciseTimer);
    connect(&m_scanPace, &QTimer::timeout, this, &MultisenseEmulator::sendScan);
    connect(&m_framePace, &QTimer::timeout, this, &MultisenseEmulator::sendFrame);
}

void MultisenseEmulator::answer(const Frame &request)
{
    const auto message = messageIn(*request.type, request.bytes);
    if (!message || message->format.dialect != m_dialect)
        return;
    if (message->topic() == Topic::GetLeds && faults().has("no-lights"_L1))
        return;
    const bool isCommand = infoOf(message->topic()).reply == Topic::Ack;
    const auto report = reportFor(*message);
    qint32 result = report || isCommand ? 0 : Ack::unknownCommand;
    if (isCommand && !faults().has("ignore-writes"_L1))
        result = faults().has("refuse-writes"_L1) ? Ack::failed : obey(*message);
    if (isCommand || m_dialect == Dialect::Adad)
        transmit(makeAck(m_dialect, {message->id, result}));
    if (report)
        transmit(*report);
}

std::optional<Message> MultisenseEmulator::reportFor(const MessageView &query) const
{
    const auto report = [&](auto body) { return makeMessage(m_dialect, *infoOf(query.topic()).reply, body); };
    switch (query.topic()) {
    case Topic::GetVersion: return report(Version{.firmware = 0x0305});
    case Topic::GetStatus: return report(unitStatus());
    case Topic::GetDeviceInfo: return report(emulatedInfo());
    case Topic::GetLeds: return report(m_leds);
    case Topic::GetMtu: return report(Mtu{m_mtu});
    case Topic::GetNetwork: return report(NetworkSetup{1, address().location, u"0.0.0.0"_s, u"255.255.255.0"_s});
    case Topic::GetCameraConfig: return report(cameraConfig());
    case Topic::GetModes: return report(deviceModes());
    case Topic::GetCameraCalibration: return report(calibrationOf(cameraConfig()));
    case Topic::GetLidarCalibration: return report(lidarCalibration());
    case Topic::TestMtu: {
        constexpr quint32 headers = 86;
        const quint32 size = std::clamp<quint32>(query.as<Mtu>().bytes, 1500, 9000) - headers;
        return report(MtuProbe{size, QByteArray(size, '\0')});
    }
    case Topic::GetHistory: {
        FrameHistory history;
        for (qint32 age = 0; age < 50; ++age)
            history.frames.push_back(std::max(m_frameCount - age, 0));
        return report(history);
    }
    default: return std::nullopt;
    }
}

qint32 MultisenseEmulator::obey(const MessageView &command)
{
    switch (command.topic()) {
    case Topic::CameraControl: return setControl(command.as<CameraControl>());
    case Topic::SetResolution: return setResolution(command.as<Resolution>());
    case Topic::SetHdr: m_control.hdr = command.as<HdrCurve>().slopes > 1; return setControl(m_control);
    case Topic::StreamControl:
        setStreams(command.as<StreamControl>().change, command.as<StreamControl>().values);
        return 0;
    case Topic::StartLidar: setStreams(stream::lidar, stream::lidar); return 0;
    case Topic::StopLidar: setStreams(stream::lidar, 0); return 0;
    case Topic::StartDisparity: setStreams(stream::disparity, stream::disparity); return 0;
    case Topic::StopDisparity: setStreams(stream::disparity, 0); return 0;
    case Topic::StartPair:
        setStreams(stream::right,
                   command.as<PairRequest>().rectified ? stream::rectifiedRight : stream::lumaRight);
        return 0;
    case Topic::StopPair: setStreams(stream::right, 0); return 0;
    case Topic::SetMotor:
        if (const float rpm = command.as<MotorSpeed>().rpm; std::abs(rpm) <= 50) {
            m_rpm = faults().has("stuck-spindle"_L1) ? 0 : rpm;
            return 0;
        }
        return Ack::failed;
    case Topic::Mtu:
        if (const quint32 mtu = command.as<Mtu>().bytes + (m_dialect == Dialect::Pod ? Mtu::podHeadroom : 0);
            mtu >= 1500 && mtu <= 9000) {
            m_mtu = mtu;
            return 0;
        }
        return Ack::failed;
    case Topic::SetLeds: {
        const auto wanted = command.as<Leds>();
        for (int slot = 0; slot < Leds::slotCount(m_dialect); ++slot) {
            if (wanted.has(slot) && m_leds.has(slot))
                m_leds.duty[slot] = wanted.duty[slot];
        }
        m_leds.flash = wanted.flash;
        return 0;
    }
    default: return Ack::unsupported;
    }
}

qint32 MultisenseEmulator::setControl(const CameraControl &control)
{
    const bool isInRange = control.fps >= 1 && control.fps <= 30 && control.gain >= 0 && control.gain <= 10;
    if (!isInRange)
        return Ack::failed;
    m_control = control;
    m_exposed.reset();
    m_framePace.setInterval(static_cast<int>(1000 / control.fps));
    return 0;
}

qint32 MultisenseEmulator::setResolution(const Resolution &resolution)
{
    const auto isWanted = [&](const DeviceModes::Mode &mode) {
        return mode.width == resolution.width && mode.height == resolution.height &&
               (resolution.disparities <= 0 || std::cmp_equal(mode.disparities, resolution.disparities));
    };
    if (std::ranges::none_of(deviceModes().modes, isWanted))
        return Ack::unsupported;
    if (resolution.disparities > 0)
        m_disparities = resolution.disparities;
    if (!m_showsPicture) {
        const auto width = static_cast<int>(resolution.width);
        const auto height = static_cast<int>(resolution.height);
        m_view = {width, height, emulatedCamera(width, height)};
        m_exposed.reset();
    }
    return 0;
}

void MultisenseEmulator::setStreams(quint32 change, quint32 values)
{
    m_streams = (m_streams & ~change) | (values & change);
    const auto run = [](QTimer &timer, bool on) {
        if (!on)
            timer.stop();
        else if (!timer.isActive())
            timer.start();
    };
    run(m_scanPace, (m_streams & stream::lidar) != 0 && !faults().has("laser"_L1));
    run(m_framePace, (m_streams & stream::images) != 0);
}

DeviceTime MultisenseEmulator::uptime() const
{
    return DeviceTime::fromSeconds(static_cast<double>(m_uptime.nsecsElapsed()) * 1e-9);
}

UnitStatus MultisenseEmulator::unitStatus() const
{
    const auto warmth = static_cast<float>(1 - std::exp(-uptime().inSeconds() / 120));
    return {.uptime = uptime(),
            .generalOk = 1,
            .laserOk = m_scanPace.isActive(),
            .motorOk = m_rpm != 0,
            .camerasOk = m_framePace.isActive(),
            .supplyTemperature = 30 + 8 * warmth,
            .fpgaTemperature = 38 + 14 * warmth,
            .imagerTemperature = 28 + 7 * warmth,
            .rightImagerTemperature = 28 + 8 * warmth,
            .inputVoltage = 24,
            .inputCurrent = 0.4F + std::abs(m_rpm) / 100};
}

CameraConfig MultisenseEmulator::cameraConfig() const
{
    const StereoModel &model = m_view.model;
    return {.width = static_cast<quint16>(m_view.width),
            .height = static_cast<quint16>(m_view.height),
            .control = m_control,
            .fx = static_cast<float>(model.fx),
            .fy = static_cast<float>(model.fy),
            .cx = static_cast<float>(model.cx),
            .cy = static_cast<float>(model.cy),
            .tx = static_cast<float>(-model.baseline),
            .disparities = m_disparities};
}

DeviceModes MultisenseEmulator::deviceModes() const
{
    std::vector sizes(imageSizes.begin(), imageSizes.end());
    if (m_showsPicture)
        sizes = {{static_cast<quint32>(m_view.width), static_cast<quint32>(m_view.height)}};
    DeviceModes offered;
    for (const auto &[width, height] : sizes) {
        for (const quint32 disparities : {64U, 128U, 256U})
            offered.modes.push_back({width, height, stream::images | stream::lidar, disparities});
    }
    return offered;
}

} // namespace lidarscope::multisense
