#include "protocols/devices/rplidar/emulator.h"

#include "protocols/devices/common/emulation/named_option.h"

namespace lidarscope::rplidar {
namespace {

constexpr quint16 usualRpm = 600;
constexpr quint16 usualPwm = 660;

Echo landmarkAt(double clockwiseDegrees)
{
    constexpr quint8 quality = 188;
    const auto isNear = [&](double post) { return std::abs(std::remainder(clockwiseDegrees - post, 360)) < 5; };
    if (isNear(0))
        return {1000, quality};
    return {isNear(90) ? 500 : 3000, quality};
}

} // namespace

QList<Setting> RplidarEmulator::options()
{
    QStringList names;
    for (const EmulatedModel &each : emulatedModels())
        names += each.name;
    Setting model = namedOption(u"model"_s, names);
    model.label = tr("Model");
    return {model};
}

RplidarEmulator::RplidarEmulator(const EmulatorSetup &setup)
    : PortEmulator(std::make_unique<RequestFramer>(), setup),
      m_model(stagedModel(setup.options.value(u"model"_s), faults()))
{
    m_walk.start();
    m_pace.setInterval(10ms);
    m_pace.setTimerType(Qt::PreciseTimer);
    connect(&m_pace, &QTimer::timeout, this, &RplidarEmulator::sendDueSamples);
}

void RplidarEmulator::started()
{
    if (faults().has("already-streaming"_L1)) {
        m_commandedSpeed = usualPwm;
        startStream(m_model.modes.first(), true);
        // Its descriptor and the start of this node went to the last program.
        reply(m_encoder->nextPacket(0).sliced(2));
    }
}

bool RplidarEmulator::hearsTheHost() const
{
    return line().baudRate == 0 || line().baudRate == m_model.baudRate;
}

double RplidarEmulator::motorSpeed() const
{
    if (m_model.acceptsPwm)
        return m_commandedSpeed.value_or(0) * double{usualRpm} / usualPwm;
    if (motorControlOf(m_model.info.model) == MotorControl::Dtr)
        return line().dtr.value_or(false) ? 0 : 400;
    return isScanning() ? m_commandedSpeed.value_or(usualRpm) : 0;
}

void RplidarEmulator::answer(const Frame &request)
{
    if (!hearsTheHost() || !m_deafUntil.hasExpired())
        return;
    const Command command = commandOf(request.bytes);
    const QByteArrayView payload = requestPayload(request.bytes);
    if (command == Command::MotorPwm || command == Command::MotorRpm) {
        const bool understood = command == Command::MotorPwm
                                    ? m_model.acceptsPwm
                                    : motorControlOf(m_model.info.model) == MotorControl::Rpm;
        if (const auto motor = decode<MotorRequest>(payload); motor && understood)
            commandMotor(motor->speed);
        return;
    }
    if (command == Command::Stop && faults().take("already-streaming"_L1))
        sendStragglers();
    stopStream();
    switch (command) {
    case Command::Reset: restart(); break;
    case Command::Scan:
    case Command::ForceScan: answerScan(m_model.modes.first(), command == Command::ForceScan); break;
    case Command::ExpressScan:
        if (const auto scan = decode<ExpressScanRequest>(payload);
            scan && hasExpressMode(m_model.info) && scan->mode < m_model.modes.size())
            answerScan(m_model.modes[std::max(1, int{scan->mode})], false);
        break;
    case Command::GetInfo: reply(singleReply(ReplyType::Info, encode(m_model.info))); break;
    case Command::GetHealth:
        reply(singleReply(ReplyType::Health, encode(faults().has("protection-stop"_L1)
                                                        ? HealthReport{HealthReport::Level::ProtectionStop, 4}
                                                        : HealthReport())));
        break;
    case Command::GetSampleRate:
        if (hasExpressMode(m_model.info))
            reply(singleReply(ReplyType::SampleRate,
                              encode(SampleTimes{static_cast<quint16>(m_model.modes[0].sampleMicroseconds),
                                                 static_cast<quint16>(m_model.modes[1].sampleMicroseconds)})));
        break;
    case Command::GetAccessory:
        reply(singleReply(ReplyType::Accessory, encode(AccessoryFlags{m_model.acceptsPwm ? 1U : 0U})));
        break;
    case Command::GetConfig:
        if (const auto query = decode<ConfigQuery>(payload);
            query && listsItsModes(m_model.info) && query->mode < m_model.modes.size())
            answerConfig(*query);
        break;
    default: break;
    }
}

void RplidarEmulator::answerConfig(const ConfigQuery &query)
{
    const ScanMode &mode = m_model.modes[query.mode];
    ConfigValue value{query.key};
    switch (query.key) {
    case ConfigKey::ModeCount: value.number = static_cast<quint32>(m_model.modes.size()); break;
    case ConfigKey::RecommendedMode: value.number = static_cast<quint32>(m_model.recommendedMode); break;
    case ConfigKey::ModeSampleTime:
        value.number = static_cast<quint32>(mode.sampleMicroseconds * ConfigValue::fixedPointOne);
        break;
    case ConfigKey::ModeRange:
        value.number = static_cast<quint32>(mode.rangeMetres * ConfigValue::fixedPointOne);
        break;
    case ConfigKey::ModeStreamType: value.number = static_cast<quint8>(mode.stream); break;
    case ConfigKey::ModeName: value.text = mode.name; break;
    case ConfigKey::PreferredSpeed: value = {query.key, usualRpm, usualPwm}; break;
    case ConfigKey::LowestSpeed: value.number = 480; break;
    case ConfigKey::HighestSpeed: value.number = 900; break;
    default: return;
    }
    reply(singleReply(ReplyType::Config, encode(value)));
}

void RplidarEmulator::commandMotor(quint16 speed)
{
    const bool starts = m_model.acceptsPwm && speed > 0 && m_commandedSpeed.value_or(0) == 0;
    m_commandedSpeed = speed;
    m_missesScanRequest |= starts && faults().has("loose-plug"_L1);
    if (starts && faults().has("weak-supply"_L1))
        loseSupply();
}

void RplidarEmulator::loseSupply()
{
    stopStream();
    m_commandedSpeed.reset();
    m_deafUntil.setRemainingTime(5s);
}

void RplidarEmulator::sendStragglers()
{
    // Each node's distance reads like the start of a descriptor.
    QTimer::singleShot(20ms, this, [this] { reply(QByteArray::fromHex("3e012da55a").repeated(60)); });
}

void RplidarEmulator::answerScan(const ScanMode &mode, bool forced)
{
    // Without PWM, the scan request is all that shows that the motor starts.
    const bool startsMotor = !m_model.acceptsPwm;
    if (faults().has("protection-stop"_L1) || std::exchange(m_missesScanRequest, false) ||
        (startsMotor && faults().take("loose-plug"_L1)))
        return;
    startStream(mode, forced);
    reply(m_encoder->descriptor());
    if (startsMotor && faults().has("weak-supply"_L1))
        loseSupply();
}

void RplidarEmulator::startStream(const ScanMode &mode, bool forced)
{
    if (m_commandedSpeed == 0 && !m_model.acceptsPwm)
        m_commandedSpeed.reset();
    m_mode = mode;
    m_forced = forced;
    m_samplesDue = 0;
    m_encoder.emplace(*streamFormat(mode.stream), [this](double angle) { return look(angle); });
    m_sinceLastSamples.start();
    m_pace.start();
}

void RplidarEmulator::stopStream()
{
    m_pace.stop();
    m_encoder.reset();
}

void RplidarEmulator::restart()
{
    const auto deafFor = m_model.banner.isEmpty() ? 2000ms : 700ms;
    faults().take("protection-stop"_L1);
    m_commandedSpeed.reset();
    m_deafUntil.setRemainingTime(deafFor);
    if (!m_model.banner.isEmpty())
        QTimer::singleShot(deafFor - 50ms, Qt::PreciseTimer, this, [this] { reply(m_model.banner); });
}

void RplidarEmulator::sendDueSamples()
{
    // After a stall it skips ahead, rather than send everything that it owes at once.
    constexpr double longestCatchUp = 200'000;
    constexpr double mountedAt = 1.05;
    // A slower walk than the surveyor's, so that one revolution is not smeared.
    constexpr double pace = 0.3;

    const double microseconds =
        std::min(static_cast<double>(m_sinceLastSamples.nsecsElapsed()) / 1000, longestCatchUp);
    m_sinceLastSamples.start();
    if (!m_encoder || (motorSpeed() == 0 && !m_forced))
        return;
    m_pose = surveyorPose(pace * static_cast<double>(m_walk.elapsed()) / 1000, mountedAt);
    const double step = motorSpeed() * 6 * m_mode.sampleMicroseconds / 1e6;
    QByteArray bytes;
    m_samplesDue += microseconds / m_mode.sampleMicroseconds;
    while (m_samplesDue >= m_encoder->samplesPerPacket()) {
        const QByteArray packet = m_encoder->nextPacket(step);
        bytes += m_mode.stream == ReplyType::Standard ? m_spoiler.spoil(packet, faults()) : packet;
        m_samplesDue -= m_encoder->samplesPerPacket();
    }
    if (!bytes.isEmpty())
        sendMeasurement(hearsTheHost() ? bytes : faults().randomBytes(bytes.size()));
    m_microsecondsScanned += microseconds;
    if (m_microsecondsScanned > 1e6 && faults().take("protection-stop-in-scan"_L1)) {
        faults().add(u"protection-stop"_s);
        stopStream();
    }
}

Echo RplidarEmulator::look(double clockwiseDegrees)
{
    if (faults().has("landmarks"_L1))
        return landmarkAt(clockwiseDegrees);
    const double angle = radians(-clockwiseDegrees);
    const auto hit =
        m_scene.cast(m_pose.position, m_pose.orientation.rotate({std::cos(angle), std::sin(angle), 0}));
    const bool dropsOut = m_random() % 100 == 0;
    if (!hit || hit->distance > m_mode.rangeMetres || dropsOut)
        return {};
    const int noise = static_cast<int>(m_random() % 13) - 6;
    return {std::max(0, static_cast<int>(hit->distance * 1000) + noise),
            static_cast<quint8>(hit->surface.reflectivity)};
}

} // namespace lidarscope::rplidar
