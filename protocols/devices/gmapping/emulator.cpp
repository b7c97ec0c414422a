#include "protocols/devices/gmapping/emulator.h"

#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/gmapping/settings.h"

namespace lidarscope::gmapping {
namespace {

QVariant optionOf(const EmulatorSetup &setup, const QString &key)
{
    const QList<Setting> known = GmappingEmulator::options();
    const Setting *option = findByKey(known, key);
    return option->accept(setup.options.value(key)).value_or(option->value);
}

std::chrono::milliseconds expiryOf(const EmulatorSetup &setup)
{
    return std::chrono::milliseconds(optionOf(setup, u"expiry"_s).toInt());
}

} // namespace

QList<NamedFault> GmappingEmulator::knownFaults()
{
    return Faults::common() + QList<NamedFault>{
                                  {u"drop"_s, tr("Loses the messages of every tenth cycle.")},
                                  {u"duplicate"_s, tr("Sends the messages of every tenth cycle twice.")},
                                  {u"reorder"_s, tr("Sends the messages of every tenth cycle after the next.")},
                                  {u"stall"_s, tr("Reports that the left wheel has stalled.")},
                              };
}

QList<Setting> GmappingEmulator::options()
{
    const auto flag = [](const QString &key, bool initially, const QString &help) {
        return Setting{.key = key, .type = Setting::Type::Switch, .value = initially, .help = help};
    };
    return {
        flag(u"separate"_s, false, tr("Serves the laser and the robot on two ports.")),
        flag(u"timestamps"_s, true, tr("Puts the time in each header.")),
        flag(u"spare"_s, false, tr("Puts a spare element after each array.")),
        flag(u"prefix"_s, false, tr("Starts each datagram with a text prefix.")),
        flag(u"sonar"_s, false, tr("Also sends a made-up sonar message.")),
        {.key = u"pace"_s,
         .type = Setting::Type::Integer,
         .value = 10,
         .minimum = 2,
         .maximum = 1000,
         .help = tr("Scans a second.")},
        {.key = u"expiry"_s,
         .type = Setting::Type::Integer,
         .value = 10'000,
         .minimum = 100,
         .maximum = 3'600'000,
         .help = tr("Milliseconds after which a silent client is dropped.")},
    };
}

GmappingEmulator::GmappingEmulator(const EmulatorSetup &setup, std::unique_ptr<EmulatedRobot> robot)
    : m_robot(std::move(robot)),
      m_faults(setup.faults),
      m_robotPort(setup.options.value(robotPortOption().key).toUShort()),
      m_separate(m_robotPort != 0 || optionOf(setup, u"separate"_s).toBool()),
      m_sonar(optionOf(setup, u"sonar"_s).toBool()),
      m_variant{optionOf(setup, u"timestamps"_s).toBool(), optionOf(setup, u"spare"_s).toBool()},
      m_prefix(optionOf(setup, u"prefix"_s).toBool() ? "<lidarscope><emulator>" : ""),
      m_laserServer(expiryOf(setup)),
      m_robotServer(expiryOf(setup))
{
    m_pace.setTimerType(Qt::PreciseTimer);
    m_pace.setInterval(1000ms / optionOf(setup, u"pace"_s).toInt());
    connect(&m_pace, &QTimer::timeout, this, &GmappingEmulator::runCycle);
    connect(&commandServer(), &EmulatedServer::received, this, &GmappingEmulator::obey);
    for (const EmulatedServer *server : {&m_laserServer, &m_robotServer}) {
        connect(server, &EmulatedServer::received, this, [this] {
            if (!m_pace.isActive())
                m_pace.start();
        });
    }
}

Result<Source> GmappingEmulator::listen(Transport transport, const QString &host, quint16 port)
{
    if (transport != Transport::Udp)
        return failure(tr("GMapping servers speak UDP only."));
    auto source = m_laserServer.listen(host, port);
    if (!source || !m_separate)
        return source;
    return m_robotServer.listen(host, m_robotPort).map([&](const Source &robot) {
        source->options.insert(robotPortOption().key, QString::number(robot.port));
        return *source;
    });
}

Result<Source> GmappingEmulator::openTerminal()
{
    return failure(tr("GMapping servers have no serial port."), {}, tr("Listen on a UDP port."));
}

Result<LinkFactory> GmappingEmulator::serveInProcess()
{
    // A demo's address has no port, so a link that names one is the robot's.
    return [laser = m_laserServer.serveInProcess(), robot = m_robotServer.serveInProcess()](const Source &source) {
        return source.port == 0 ? laser(source) : robot(source);
    };
}

void GmappingEmulator::obey(const QByteArray &datagram)
{
    const Shape shape = shapeOf(datagram, Direction::ToDevice);
    if (shape.type != &commandPacket || shape.variant.stamped != m_variant.stamped)
        return;
    const std::vector<qint32> arguments = decodeMessage<Command>(shape).value().arguments.elements;
    if (arguments.size() == 2)
        m_robot->command(arguments[0] / thousandths, arguments[1] / thousandths);
    emit commandReceived({arguments.begin(), arguments.end()});
}

void GmappingEmulator::runCycle()
{
    // The robot waits while nobody watches, so that the first client sees a log from its start.
    if (subscriberCount() == 0) {
        m_pace.stop();
        return;
    }
    const QList<Transmission> messages = nextMessages();
    const bool strikes = m_counter % 10 == 0;
    if (strikes && m_faults.has("drop"_L1))
        return;
    if (strikes && m_faults.has("reorder"_L1)) {
        m_delayed = messages;
        return;
    }
    transmit(messages);
    if (strikes && m_faults.has("duplicate"_L1))
        transmit(messages);
    transmit(std::exchange(m_delayed, {}));
}

QList<GmappingEmulator::Transmission> GmappingEmulator::nextMessages()
{
    const auto time = now().time_since_epoch();
    auto [laser, odometry] = m_robot->next();
    laser.header = Header::at(u"LASER"_s, time);
    odometry.header = Header::at(u"ODOMETRY"_s, time);
    odometry.counter = static_cast<qint32>(++m_counter);
    if (m_faults.has("stall"_L1))
        odometry.leftStall = 1;

    QList<Transmission> messages;
    const bool isMeasuring = !m_faults.withholdsMeasurement();
    if (isMeasuring && m_separate) {
        messages.append({&m_robotServer, encode(odometry, m_variant)});
        messages.append({&m_laserServer, encode(laser, m_variant)});
    } else if (isMeasuring) {
        const Synchronised both{Header::at(u"SYNCHRONISED"_s, time), laser, odometry};
        messages.append({&m_laserServer, encode(both, m_variant)});
    }
    // A server answers with its messages alone, so one without measurements shows that it is there by its sonar.
    if (m_sonar || !isMeasuring)
        messages.append(
            {&commandServer(), encode(Header::at(u"SONAR"_s, time), m_variant) + m_faults.randomBytes(48)});
    return messages;
}

void GmappingEmulator::transmit(const QList<Transmission> &messages)
{
    if (m_faults.has("silent"_L1))
        return;
    for (const auto &[server, message] : messages)
        server->publish(m_faults.garble(m_faults.damage(m_prefix + message)));
}

} // namespace lidarscope::gmapping
