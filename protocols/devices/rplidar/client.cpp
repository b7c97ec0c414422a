#include "protocols/devices/rplidar/client.h"

#include "protocols/devices/rplidar/streams.h"

#include <QDeadlineTimer>

namespace lidarscope::rplidar {
namespace {

constexpr auto replyTimeout = 400ms;
constexpr int usualAttempts = 3;
/// For questions that many devices ignore.
constexpr int oneAttempt = 1;
constexpr quint32 mostModes = 32;

} // namespace

void Client::notice(const Packet &packet)
{
    if (packet.type == &textLine)
        return;
    m_descriptor = decode<Descriptor>(packet.bytes);
    m_reply = QByteArray(packet.bytes.constData(), packet.bytes.size());
}

Task<bool> Client::stopStream()
{
    constexpr int longestWaitInPauses = 5;
    m_channel->send(request(Command::Stop));
    bool quiet = false;
    for (int pause = 0; pause < longestWaitInPauses && !quiet; ++pause) {
        const quint64 before = m_channel->bytesReceived();
        co_await m_conversation->pause(100ms);
        quiet = m_channel->bytesReceived() == before;
    }
    m_channel->flush();
    co_return quiet;
}

Task<bool> Client::ask(QByteArray request, std::function<bool()> isAnswer, int attempts)
{
    for (int attempt = 0; attempt < attempts; ++attempt) {
        m_descriptor.reset();
        m_channel->send(request);
        const bool answered =
            co_await m_conversation->until([&] { return m_descriptor && isAnswer(); }, replyTimeout);
        if (answered)
            co_return true;
    }
    co_return false;
}

template <typename Message>
Task<std::optional<Message>> Client::askFor(QByteArray request, ReplyType type, int attempts)
{
    const bool answered =
        co_await ask(request, [&] { return m_descriptor && m_descriptor->type == type; }, attempts);
    co_return answered ? decodeReply<Message>(m_reply) : std::nullopt;
}

Task<std::optional<DeviceInfo>> Client::askInfo(int attempts)
{
    return askFor<DeviceInfo>(request(Command::GetInfo), ReplyType::Info, attempts);
}

Task<std::optional<HealthReport>> Client::askHealth()
{
    return askFor<HealthReport>(request(Command::GetHealth), ReplyType::Health, usualAttempts);
}

Task<std::optional<SampleTimes>> Client::askSampleTimes()
{
    return askFor<SampleTimes>(request(Command::GetSampleRate), ReplyType::SampleRate, usualAttempts);
}

Task<std::optional<ConfigValue>> Client::askConfig(ConfigKey key, quint16 mode, int attempts)
{
    const QByteArray query = request(Command::GetConfig, encode(ConfigQuery{key, mode}));
    const auto isAnswer = [&] {
        return m_descriptor && m_descriptor->type == ReplyType::Config &&
               littleAt<quint32>(m_reply, Descriptor::size) == static_cast<quint32>(key);
    };
    const bool answered = co_await ask(query, isAnswer, attempts);
    co_return answered ? decodeReply<ConfigValue>(m_reply) : std::nullopt;
}

Task<std::optional<ScanMode>> Client::askMode(quint16 id)
{
    const auto stream = co_await askConfig(ConfigKey::ModeStreamType, id, usualAttempts);
    if (!stream || !streamFormat(static_cast<ReplyType>(stream->number)))
        co_return std::nullopt;
    const auto name = co_await askConfig(ConfigKey::ModeName, id, usualAttempts);
    const auto time = co_await askConfig(ConfigKey::ModeSampleTime, id, usualAttempts);
    const auto range = co_await askConfig(ConfigKey::ModeRange, id, usualAttempts);
    ScanMode mode{id, name && !name->text.isEmpty() ? printable(name->text) : QString::number(id)};
    mode.sampleMicroseconds = time ? time->number / ConfigValue::fixedPointOne : 0;
    mode.rangeMetres = range ? range->number / ConfigValue::fixedPointOne : 0;
    mode.stream = static_cast<ReplyType>(stream->number);
    co_return mode;
}

Task<QList<ScanMode>> Client::askModes()
{
    QList<ScanMode> modes;
    const auto count = co_await askConfig(ConfigKey::ModeCount, 0, usualAttempts);
    for (quint16 id = 0; count && id < std::min(count->number, mostModes); ++id) {
        const auto mode = co_await askMode(id);
        if (mode)
            modes.append(*mode);
    }
    co_return modes;
}

Task<Capabilities> Client::askMotor(DeviceInfo info)
{
    Capabilities found{.motor = motorControlOf(info.model)};
    if (found.motor == MotorControl::Pwm) {
        const auto flags = co_await askFor<AccessoryFlags>(accessoryRequest(), ReplyType::Accessory, 2);
        if (!flags || flags->acceptsPwm == 0)
            found.motor = MotorControl::Dtr;
    }
    if (found.motor == MotorControl::Dtr)
        co_return found;

    const bool byPwm = found.motor == MotorControl::Pwm;
    found.preferredSpeed = byPwm ? 660 : 600;
    found.lowestSpeed = 1;
    found.highestSpeed = byPwm ? 1023 : 1200;
    if (!listsItsModes(info))
        co_return found;
    const auto preferred = co_await askConfig(ConfigKey::PreferredSpeed, 0, oneAttempt);
    if (const quint32 speed = !preferred ? 0 : byPwm ? preferred->preferredPwm : preferred->number; speed > 0)
        found.preferredSpeed = static_cast<int>(speed);
    if (preferred && !byPwm) {
        const auto lowest = co_await askConfig(ConfigKey::LowestSpeed, 0, oneAttempt);
        const auto highest = co_await askConfig(ConfigKey::HighestSpeed, 0, oneAttempt);
        if (lowest && highest && lowest->number < highest->number) {
            found.lowestSpeed = std::max(1, static_cast<int>(lowest->number));
            found.highestSpeed = static_cast<int>(highest->number);
        }
    }
    found.lowestSpeed = std::min(found.lowestSpeed, found.preferredSpeed);
    found.highestSpeed = std::max(found.highestSpeed, found.preferredSpeed);
    co_return found;
}

Task<Capabilities> Client::askCapabilities(DeviceInfo info)
{
    Capabilities found = co_await askMotor(info);
    if (listsItsModes(info))
        found.modes = co_await askModes();
    if (found.modes.isEmpty()) {
        std::optional<SampleTimes> times;
        if (hasExpressMode(info))
            times = co_await askSampleTimes();
        found.modes = fallbackModes(info, times);
        found.recommendedMode = found.modes.size() - 1;
        co_return found;
    }
    const auto recommended = co_await askConfig(ConfigKey::RecommendedMode, 0, usualAttempts);
    for (qsizetype index = 0; index < found.modes.size(); ++index) {
        if (recommended && found.modes[index].id == recommended->number)
            found.recommendedMode = index;
    }
    co_return found;
}

Task<bool> Client::requestScan(ScanMode mode, bool force)
{
    QByteArray bytes = request(force ? Command::ForceScan : Command::Scan);
    if (!force && mode.stream != ReplyType::Standard)
        bytes = request(Command::ExpressScan, encode(ExpressScanRequest{static_cast<quint8>(mode.id)}));
    m_descriptor.reset();
    m_channel->send(bytes);
    co_return co_await m_conversation->until([&] { return m_descriptor && streamFormat(*m_descriptor); }, 2s);
}

Task<bool> Client::restart()
{
    m_channel->send(request(Command::Reset));
    const QDeadlineTimer deadline(15s);
    while (!deadline.hasExpired()) {
        co_await m_conversation->pause(200ms);
        const auto info = co_await askInfo(oneAttempt);
        if (info)
            co_return true;
    }
    co_return false;
}

void Client::driveMotor(MotorControl control, int speed)
{
    // The adapter boards of models that take a speed may hold their motor by DTR as well.
    if (speed > 0 || control == MotorControl::Dtr)
        m_channel->setDtr(speed == 0);
    if (control != MotorControl::Dtr) {
        const Command command = control == MotorControl::Pwm ? Command::MotorPwm : Command::MotorRpm;
        m_channel->send(request(command, encode(MotorRequest{static_cast<quint16>(speed)})));
    }
}

} // namespace lidarscope::rplidar
