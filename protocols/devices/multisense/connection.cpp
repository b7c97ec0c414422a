#include "protocols/devices/multisense/connection.h"

#include "protocols/devices/multisense/settings.h"
#include "protocols/devices/multisense/unit_text.h"

#include <QScopedValueRollback>

namespace lidarscope::multisense {
namespace {

constexpr auto replyTimeout = 400ms;
constexpr int attempts = 4;
/// The vendor's clients of `pod` listen here, and its firmware may answer nowhere else.
constexpr quint16 podHostPort = 10000;

QList<quint16> portsToTry(const Source &source, std::optional<Dialect> likely)
{
    if (source.port != 0 || !source.isNetwork())
        return {source.port};
    if (likely.value_or(Dialect::Adad) == Dialect::Adad)
        return {adadPort, earlyPort};
    return {earlyPort, adadPort};
}

} // namespace

Controls MultisenseConnection::controls() const
{
    return {describeSettings(unit(), m_spindleSpeed), describeActions(unit(), m_started.lidar)};
}

void MultisenseConnection::send(const Message &message)
{
    for (const QByteArray &datagram : m_packetizer.datagramsOf(message))
        channel().send(datagram);
}

Connection::Step MultisenseConnection::handshake()
{
    const auto named = dialectNamed(source().options.value(u"dialect"_s));
    const auto candidates = named ? QList{*named} : QList<Dialect>(dialects.begin(), dialects.end());
    const QList<quint16> ports = portsToTry(source(), named ? named : unit().dialect);
    m_resuming = status().state == DeviceState::Unreachable && wantsStream();
    unit() = Unit();
    m_uptime = 0;
    m_decoder->fixDialect(false);

    bool found = false;
    for (const quint16 port : ports) {
        const QScopedValueRollback searching(m_searching, true);
        Source where = source();
        where.port = port;
        if (candidates.contains(Dialect::Pod) && port != adadPort)
            where.options.insert(u"local-port"_s, QString::number(podHostPort));
        setActivity(tr("Asking for the version"));
        auto opened = co_await open(channel(), where);
        if (!opened)
            co_return opened;
        found = co_await detectDialect(candidates);
        if (found)
            break;
    }
    if (!found && ports.size() == 1 && channel().error())
        co_return failure(*channel().error());
    if (!found) {
        Error error = nothingAnswered(u"MultiSense"_s, {});
        if (ports.size() > 1)
            error.seen += u' ' + tr("Ports %1 and %2 were tried.").arg(earlyPort).arg(adadPort);
        if (named)
            error.remedy +=
                u' ' + tr("Only the dialect %1 was tried: leave it out to try all.").arg(dialectName(*named));
        co_return failure(error);
    }
    m_decoder->fixDialect(true);
    co_return co_await readUnit();
}

/// Each dialect's request is a reply, or nothing at all, in the other two.
Task<bool> MultisenseConnection::detectDialect(QList<Dialect> candidates)
{
    m_arrived.clear();
    const auto answered = [&] {
        return (hasArrived(Topic::Version) || hasArrived(Topic::Status)) && candidates.contains(dialect());
    };
    for (int attempt = 0; attempt < attempts && channel().isOpen() && !answered(); ++attempt) {
        for (const Dialect candidate : std::as_const(candidates))
            send(makeMessage(candidate, Topic::GetVersion));
        if (attempt > 0 && candidates.size() == 1)
            send(makeMessage(candidates.first(), Topic::GetStatus));
        co_await conversation().until([&] { return answered() || !channel().isOpen(); }, replyTimeout);
    }
    co_return answered() && channel().isOpen();
}

/// Every request is safe to repeat.
Connection::Step MultisenseConnection::ask(Message request)
{
    const Topic topic = request.topic();
    const Topic reply = *infoOf(topic).reply;
    m_acks.erase(topic);
    m_arrived.erase({dialect(), reply});
    const auto refused = [&] { return m_acks.contains(topic) && m_acks[topic].status != 0; };
    const auto answered = [&] { return reply == Topic::Ack ? m_acks.contains(topic) : hasArrived(reply); };
    for (int attempt = 0; attempt < attempts && !answered() && !refused(); ++attempt) {
        send(request);
        co_await conversation().until([&] { return answered() || refused(); }, replyTimeout);
    }
    const QString name = QString::fromLatin1(infoOf(topic).name);
    if (refused())
        co_return failure(tr("The device refused \"%1\": %2.").arg(name, m_acks[topic].summary()));
    if (!answered())
        co_return failure(tr("The device did not answer \"%1\" in %2 attempts.").arg(name).arg(attempts),
                          tr("Its firmware lacks this message, or the link is down."));
    co_return Outcome();
}

Connection::Step MultisenseConnection::query(Topic topic)
{
    return ask(makeMessage(dialect(), topic));
}

/// A query that fails leaves its part of the unit empty, and costs nothing else.
Connection::Step MultisenseConnection::readUnit()
{
    static constexpr std::array queries{Topic::GetStatus,
                                        Topic::GetDeviceInfo,
                                        Topic::GetMtu,
                                        Topic::GetLidarCalibration,
                                        Topic::GetCameraCalibration,
                                        Topic::GetCameraConfig,
                                        Topic::GetModes,
                                        Topic::GetHistory,
                                        Topic::GetLeds};
    setActivity(tr("Reading the settings"));
    for (const Topic topic : queries) {
        if (infoOf(topic).existsIn(dialect()))
            co_await query(topic);
    }
    m_silentTicks = 0;
    co_return Outcome();
}

// What is started is noted before its command goes out, because only the acknowledgement may get lost.

Connection::Step MultisenseConnection::turnSpindle(double rpm)
{
    m_started.spindle = m_started.spindle || rpm != 0;
    const Message command = makeMessage(dialect(), Topic::SetMotor, MotorSpeed{static_cast<float>(rpm)});
    auto result = co_await ask(command);
    if (result)
        m_started.spindle = rpm != 0;
    m_lidarStartedAt = steadyNow();
    co_return result;
}

Connection::Step MultisenseConnection::startLidar()
{
    // A spindle that fails is reported, and the fan is still worth seeing.
    auto turning = co_await turnSpindle(m_spindleSpeed);
    m_started.lidar = true;
    auto scanning = co_await ask(lidarCommand(dialect(), true));
    co_return scanning ? turning : scanning;
}

Connection::Step MultisenseConnection::stopLidar()
{
    auto stopped = co_await ask(lidarCommand(dialect(), false));
    if (stopped)
        m_started.lidar = false;
    auto still = co_await turnSpindle(0);
    co_return stopped ? still : stopped;
}

Connection::Step MultisenseConnection::switchCameras(CameraMode from, CameraMode to)
{
    m_camerasStartedAt = steadyNow();
    if (to != CameraMode::Off)
        m_started.cameras = to;
    const QList<Message> commands = cameraCommands(dialect(), from, to);
    for (const Message &command : commands) {
        auto result = co_await ask(command);
        if (!result)
            co_return result;
    }
    m_started.cameras = to;
    co_return Outcome();
}

Connection::Step MultisenseConnection::beginStreaming()
{
    // After a loss of the link, what ran before runs again.
    Started wanted = m_started;
    if (!std::exchange(m_resuming, false) || (!wanted.lidar && wanted.cameras == CameraMode::Off)) {
        wanted.lidar = true;
        if (wanted.cameras == CameraMode::Off)
            wanted.cameras =
                cameraModeNamed(source().options.value(camerasOption().key, wantsImages() ? u"all"_s : u"off"_s));
    }
    Result<Outcome> lidar;
    if (wanted.lidar)
        lidar = co_await startLidar();
    auto cameras = co_await switchCameras(m_started.cameras, wanted.cameras);
    co_return lidar ? cameras : lidar;
}

Connection::Step MultisenseConnection::shutDown()
{
    const Started started = std::exchange(m_started, Started());
    if (!unit().dialect)
        co_return Outcome();
    QList<Message> commands = cameraCommands(dialect(), started.cameras, CameraMode::Off);
    if (started.lidar)
        commands += lidarCommand(dialect(), false);
    if (started.spindle)
        commands += makeMessage(dialect(), Topic::SetMotor, MotorSpeed());

    Result<Outcome> result;
    for (const Message &command : std::as_const(commands)) {
        // A unit that has gone is not waited for again.
        if (result)
            result = co_await ask(command);
        else
            send(command);
    }
    if (!result)
        co_return Outcome{result.error().seen + u' ' + tr("It may still be streaming or turning."), false};
    co_return Outcome();
}

Connection::Step MultisenseConnection::perform(ActionId action, Values arguments)
{
    switch (action.as<Order>()) {
    case Order::StartLidar: return changeStreams(startLidar());
    case Order::StopLidar: return changeStreams(stopLidar());
    case Order::StartCameras:
        return changeStreams(switchCameras(m_started.cameras, cameraModeNamed(arguments[u"images"_s].toString())));
    case Order::StopCameras:
        return changeStreams(switchCameras(
            m_started.cameras == CameraMode::Off ? CameraMode::Unknown : m_started.cameras, CameraMode::Off));
    case Order::SetHdr: return ask(makeMessage(dialect(), Topic::SetHdr, hdrCurveIn(arguments)));
    case Order::ShowHistory: return showHistory();
    case Order::ShowCalibration: return showCalibration();
    case Order::Refresh: return readUnit();
    }
    Q_UNREACHABLE();
}

/// What runs after `change` is started again after a reconnection.
Connection::Step MultisenseConnection::changeStreams(Step change)
{
    auto result = co_await change;
    setWantsStream(m_started.lidar || m_started.cameras != CameraMode::Off);
    co_return result;
}

Connection::Step MultisenseConnection::showHistory()
{
    auto result = co_await query(Topic::GetHistory);
    if (result)
        result->message = historyText(*unit().history);
    co_return result;
}

Connection::Step MultisenseConnection::showCalibration()
{
    auto result = co_await query(Topic::GetCameraConfig);
    if (const QString text = calibrationText(unit()); !text.isEmpty())
        result = Outcome{text};
    co_return result;
}

} // namespace lidarscope::multisense
