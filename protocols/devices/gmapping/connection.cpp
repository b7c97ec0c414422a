#include "protocols/devices/gmapping/connection.h"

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

GmappingConnection::GmappingConnection(const ConnectionSetup &setup, GmappingDecoder &decoder)
    : Connection(setup),
      m_decoder(&decoder),
      m_teleop([this](const QByteArray &command) { channel(lastServer()).send(command); })
{
    // The other server's link is still open at this point, and may be the one that carries the stops.
    for (const Server server : {LaserServer, RobotServer})
        connect(&channel(server), &Channel::lost, this, &GmappingConnection::disarmForLoss);
}

Controls GmappingConnection::controls() const
{
    return {m_decoder->fan().settings() + m_teleop.settings().settings(), {}, m_teleop.pad()};
}

void GmappingConnection::notice(const Packet &packet)
{
    if (packet.ok())
        m_lastMessages.at(packet.channel) = clock();
    const Instant before = std::exchange(m_lastOdometry, m_decoder->lastOdometry());
    if (m_lastOdometry - before > blindAfter)
        m_teleop.stopAgainIfDriven();
    // A server that sends no time would take the time in a command for its count and first argument.
    m_teleop.setStamped(m_decoder->isStamped());
}

Connection::Step GmappingConnection::handshake()
{
    m_leaving = false;
    if (lastServer() == RobotServer) {
        // First, so that a robot which was lost on the move is stopped even if the laser stays away.
        auto robot = co_await subscribe(RobotServer);
        if (!robot)
            co_return robot;
    }
    auto laser = co_await subscribe(LaserServer);
    m_connectedAt = steadyNow();
    co_return laser;
}

Connection::Step GmappingConnection::subscribe(Server server)
{
    Source where = source();
    if (server == RobotServer)
        where.port = robotPort();
    const Instant before = m_lastMessages[server];
    auto opened = co_await open(channel(server), where);
    if (!opened)
        co_return opened;
    const auto answered = [&] { return m_lastMessages[server] != before; };
    for (int attempt = 0; attempt < subscribeAttempts && !answered(); ++attempt) {
        keepAlive();
        co_await conversation().until(answered, subscribeInterval);
    }
    if (answered()) {
        if (server == lastServer())
            m_teleop.stopAgainIfDriven();
        co_return Outcome();
    }
    if (server == RobotServer)
        co_return failure(robotServerIsSilent());
    Error silence = nothingAnswered(tr("GMapping server"), {});
    if (lastServer() == RobotServer) {
        silence.cause = tr("The robot server does answer, so the network is sound.");
        silence.remedy = tr("Check the laser server's port, that it runs, and that its laser is powered.");
    }
    co_return failure(silence);
}

Error GmappingConnection::robotServerIsSilent() const
{
    return {tr("The robot server on port %1 sends nothing.").arg(robotPort()),
            tr("It is not running on that port, or its host cannot be reached."),
            tr("Check the port and the network, or leave the robot port out to see the laser alone.")};
}

void GmappingConnection::keepAlive()
{
    for (const Server server : {LaserServer, RobotServer})
        channel(server).send({});
}

Connection::Step GmappingConnection::shutDown()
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

Connection::Step GmappingConnection::writeSettings(Values changes)
{
    DriveSettings driving = m_teleop.settings();
    if (const Status accepted = driving.apply(changes); !accepted)
        co_return failure(accepted.error());
    m_teleop.setSettings(driving);
    m_decoder->fan().apply(changes);
    co_return Outcome();
}

bool GmappingConnection::hearsRobot() const
{
    return status().isConnected() && channel(lastServer()).isOpen() && steadyNow() - m_lastOdometry < blindAfter;
}

void GmappingConnection::armDrive(bool armed)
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

void GmappingConnection::drive(Motion motion)
{
    m_teleop.drive(motion);
}

void GmappingConnection::disarmForLoss()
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

void GmappingConnection::supervise()
{
    keepAlive();
    const auto silentFor = [this](Server server) { return steadyNow() - m_lastMessages[server]; };
    if (m_teleop.isArmed() && (!hearsRobot() || silentFor(LaserServer) > blindAfter))
        disarmForLoss();
    const bool laserIsDead = silentFor(LaserServer) > deadAfter;
    const bool robotIsDead = silentFor(lastServer()) > deadAfter;
    if (laserIsDead || robotIsDead)
        loseConnection(laserIsDead ? stoppedAnswering() : robotServerIsSilent());
    else
        explainMissingData();
}

void GmappingConnection::explainMissingData()
{
    const QString key = u"no-data"_s;
    const auto isMissing = [this](Instant last) {
        return steadyNow() - std::max(last, m_connectedAt) > deadAfter;
    };
    const bool noScans = isMissing(m_decoder->lastScan());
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
