// The half of the adapter that talks to live servers.
#include "protocols/devices/gmapping/adapter.h"

namespace lidarscope::gmapping {
namespace {

constexpr auto subscribeInterval = 250ms;
constexpr int subscribeAttempts = 12;
constexpr auto deadAfter = 3s;

QString driveFinding()
{
    return u"drive"_s;
}

} // namespace

Controls GmappingAdapter::controls() const
{
    if (!isLive())
        return {};
    return {m_fan.settings() + m_teleop.settings().settings(), {}, m_teleop.pad()};
}

Adapter::Step GmappingAdapter::handshake()
{
    m_leaving = false;
    if (lastServer() == RobotServer) {
        // First, so that a robot which was lost on the move is stopped even if the laser stays away.
        auto robot = co_await subscribe(RobotServer);
        if (!robot)
            co_return robot;
    }
    auto laser = co_await subscribe(LaserServer);
    m_connectedAt = now();
    co_return laser;
}

Adapter::Step GmappingAdapter::subscribe(ServerIndex index)
{
    const Server &server = m_servers[index];
    Source where = source();
    if (index == RobotServer)
        where.port = robotPort();
    const Timestamp before = server.lastMessage;
    auto opened = co_await open(*server.channel, where);
    if (!opened)
        co_return opened;
    const auto answered = [&] { return server.lastMessage != before; };
    for (int attempt = 0; attempt < subscribeAttempts && !answered(); ++attempt) {
        keepAlive();
        co_await conversation().until(answered, subscribeInterval);
    }
    if (answered()) {
        if (index == lastServer())
            m_teleop.stopAgainIfDriven();
        co_return Outcome();
    }
    if (index == RobotServer)
        co_return failure(robotServerIsSilent());
    Error silence = nothingAnswered(tr("GMapping server"), {});
    if (lastServer() == RobotServer) {
        silence.cause = tr("The robot server does answer, so the network is sound.");
        silence.remedy = tr("Check the laser server's port, that it runs, and that its laser is powered.");
    }
    co_return failure(silence);
}

Error GmappingAdapter::robotServerIsSilent() const
{
    return {tr("The robot server on port %1 sends nothing.").arg(robotPort()),
            tr("It is not running on that port, or its host cannot be reached."),
            tr("Check the port and the network, or leave the robot port out to see the laser alone.")};
}

void GmappingAdapter::keepAlive()
{
    for (const Server &server : m_servers)
        server.channel->send({});
}

Adapter::Step GmappingAdapter::beginStreaming()
{
    // A server sends to whoever has subscribed.
    co_return Outcome();
}

Adapter::Step GmappingAdapter::shutDown()
{
    // Silence is the only way to unsubscribe.
    m_leaving = true;
    const bool wasArmed = m_teleop.isArmed();
    m_teleop.disarm();
    if (wasArmed)
        co_await conversation().pause(Teleop::stopInterval * Teleop::stopsSent);
    m_teleop.abandon();
    if (hearsRobot())
        m_teleop.release();
    co_return Outcome();
}

Adapter::Step GmappingAdapter::writeSettings(Values changes)
{
    DriveSettings driving = m_teleop.settings();
    if (const Status accepted = driving.apply(changes); !accepted)
        co_return failure(accepted.error());
    m_teleop.setSettings(driving);
    m_fan.apply(changes);
    co_return Outcome();
}

Adapter::Step GmappingAdapter::perform(QString, Values)
{
    // Driving is no action on purpose: that keeps it off the command line.
    co_return failure(tr("A GMapping server has no actions."));
}

bool GmappingAdapter::hearsRobot() const
{
    return status().isConnected() && m_servers[lastServer()].channel->isOpen() &&
           now() - m_lastOdometry < blindAfter;
}

void GmappingAdapter::armDrive(bool armed)
{
    withdraw(driveFinding());
    if (!armed)
        m_teleop.disarm();
    else if (hearsRobot() && !m_leaving)
        m_teleop.arm();
    else
        raise({driveFinding(),
               Severity::Note,
               {tr("Driving cannot be armed."), tr("No odometry arrives, so there is no robot to send to."),
                tr("Connect to a synchronising server, or give the robot server's port.")}});
    announce();
}

void GmappingAdapter::drive(Motion motion)
{
    m_teleop.drive(motion);
}

void GmappingAdapter::disarmForLoss()
{
    const bool wasArmed = m_teleop.isArmed();
    m_teleop.abandon();
    if (wasArmed)
        raise({.key = driveFinding(),
               .severity = Severity::Warning,
               .message = {tr("Driving was disarmed."),
                           tr("A server went silent, so a stop may not have reached the robot."),
                           tr("Make sure that the robot stands still before you arm it again.")},
               .outlastsLink = true});
}

void GmappingAdapter::supervise()
{
    keepAlive();
    const auto silentFor = [this](ServerIndex index) { return now() - m_servers[index].lastMessage; };
    if (m_teleop.isArmed() && (!hearsRobot() || silentFor(LaserServer) > blindAfter))
        disarmForLoss();
    const bool laserIsDead = silentFor(LaserServer) > deadAfter;
    const bool robotIsDead = silentFor(lastServer()) > deadAfter;
    if (laserIsDead || robotIsDead)
        loseConnection(laserIsDead ? stoppedAnswering() : robotServerIsSilent());
    else
        explainMissingData();
}

void GmappingAdapter::explainMissingData()
{
    const QString key = u"no-data"_s;
    const auto isMissing = [this](Timestamp last) { return now() - std::max(last, m_connectedAt) > deadAfter; };
    const bool noScans = isMissing(m_lastScan);
    const bool noOdometry = isMissing(m_lastOdometry);
    if (noScans && noOdometry) {
        setStreaming(false);
        raise({key,
               Severity::Warning,
               {tr("Messages arrive, but none is a scan or odometry."),
                tr("This is another kind of server, or its messages have a layout of their own."),
                tr("Check the port, and look at the messages in the packet inspector.")}});
    } else if (noScans) {
        raise({key,
               Severity::Warning,
               {tr("Odometry arrives, but no scans."), tr("The address names the robot server's port first."),
                tr("Write it as gmapping://HOST:LASER_PORT?robot=ROBOT_PORT.")}});
    } else if (noOdometry) {
        raise({key,
               Severity::Note,
               {tr("Scans arrive, but no odometry, so there is no map."), tr("A laser server sends no poses."),
                tr("Give the robot server's port too, or connect to a synchronising server.")}});
    } else {
        withdraw(key);
    }
}

} // namespace lidarscope::gmapping
