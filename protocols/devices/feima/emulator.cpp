#include "protocols/devices/feima/emulator.h"

#include "protocols/devices/common/emulation/listening.h"
#include "protocols/devices/common/emulation/named_option.h"
#include "protocols/links/make_link.h"
#include "protocols/model/placement.h"

#include <QTcpSocket>

namespace lidarscope::feima {
namespace {

EmulatedScanner::Setup scannerSetup(const QMap<QString, QString> &options)
{
    using enum EmulatedScanner::Model;
    return {options[u"model"_s] == u"slam100" ? Slam100 : Slam2000, options[u"job"_s] != u"idle",
            std::chrono::milliseconds(std::max(qRound(options.value(u"stage"_s, u"3"_s).toDouble() * 1000), 1))};
}

double secondsIntoWeek()
{
    using namespace std::chrono;
    const auto today = floor<days>(now());
    return toSeconds(now() - (today - (weekday(today) - Sunday)));
}

} // namespace

QList<NamedFault> FeimaEmulator::knownFaults()
{
    return Faults::common() +
           QList<NamedFault>{
               {u"no-websocket"_s, tr("Refuses the WebSocket, and answers only over HTTP.")},
               {u"no-streams"_s, tr("Refuses connections to the stream ports.")},
               {u"bad-json"_s, tr("Sends broken JSON, and replies that nobody asked for.")},
               {u"refuse-writes"_s, tr("Answers every change of a setting with a failure.")},
               {u"ignore-writes"_s, tr("Acknowledges changes of settings, and does not apply them.")},
               {u"low-battery"_s, tr("Reports a battery that is nearly empty.")},
               {u"lidar-fault"_s, tr("Reports that its LiDAR is disconnected.")},
               {u"mapping-fails"_s, tr("Fails each new job at the end of its warm-up.")},
           };
}

QList<Setting> FeimaEmulator::options()
{
    return {
        namedOption(u"model"_s, {u"slam2000"_s, u"slam100"_s}),
        namedOption(u"stream"_s, {u"v2"_s, u"v1-packed"_s, u"v1-aligned"_s}),
        namedOption(u"job"_s, {u"running"_s, u"idle"_s}),
        namedOption(u"notifications"_s, {u"new"_s, u"old"_s}),
        {.key = u"stage"_s, .type = Setting::Type::Decimal, .minimum = 0.1, .maximum = 600, .decimals = 1},
        {.key = u"button"_s, .type = Setting::Type::Integer, .minimum = 1, .maximum = 3600},
        {.key = u"points"_s, .type = Setting::Type::Integer, .minimum = 1, .maximum = 200'000},
    };
}

FeimaEmulator::FeimaEmulator(const EmulatorSetup &setup, std::unique_ptr<ScanSequence> sequence)
    : m_options(setup.options),
      m_faults(setup.faults),
      m_sequence(std::move(sequence)),
      m_scanner(scannerSetup(setup.options), m_faults),
      m_control([this](const Request &request) { return answer(request); }, m_faults)
{
    m_pace.setInterval(ScanSequence::interval);
    m_pace.setTimerType(Qt::PreciseTimer);
    connect(&m_pace, &QTimer::timeout, this, &FeimaEmulator::tick);
}

Result<Source> FeimaEmulator::listen(Transport, const QString &host, quint16 port)
{
    const auto address = listeningAddress(host);
    if (!address)
        return failure(address.error());
    const auto control = m_control.listen(*address, port);
    if (!control)
        return failure(control.error());
    Source source = clientAddress(Transport::Tcp, *address, *control);
    for (const StreamPort &stream : streamPorts) {
        const bool isFixed = port == controlPort || (port != 0 && m_options.contains(stream.option));
        const auto opened = openStream(stream.stream, *address, isFixed ? stream.in(m_options) : 0);
        if (!opened)
            return failure(opened.error());
        source.options.insert(stream.option, QString::number(*opened));
    }
    m_pace.start();
    return source;
}

Result<quint16> FeimaEmulator::openStream(Stream stream, const QHostAddress &host, quint16 port)
{
    const bool onlyVersion1 = m_options.value(u"stream"_s).startsWith(u"v1");
    if (m_faults.has("no-streams"_L1) || (stream == Stream::Version2 && onlyVersion1)) {
        // A port that is bound and not listening refuses connections, and no other program can take it.
        auto *holder = new QTcpSocket(this);
        if (!holder->bind(host, port, QAbstractSocket::DontShareAddress))
            return failure(cannotListen(host, port, holder->errorString()));
        return holder->localPort();
    }
    return listenOnSocket(Transport::Tcp, host.toString(), port).map([&](DevicePortPtr opened) {
        return (m_streams[stream] = std::move(opened))->address().port;
    });
}

Result<Source> FeimaEmulator::openTerminal()
{
    return failure(tr("A Feima scanner has no serial port."), {}, tr("Let the emulator listen on a TCP port."));
}

Result<LinkFactory> FeimaEmulator::serveInProcess()
{
    const auto served = listen(Transport::Tcp, {}, 0);
    if (!served)
        return failure(served.error());
    return [here = *served, asked = m_options](const Source &wanted) {
        Source target = wanted;
        target.location = here.location;
        target.port = here.port;
        for (const StreamPort &stream : streamPorts) {
            if (wanted.transport == Transport::Tcp && wanted.port == stream.in(asked))
                target.port = stream.in(here.options);
        }
        return makeLink(target);
    };
}

Reply FeimaEmulator::answer(const Request &request)
{
    emit called(request.path);
    return m_scanner.answer(request);
}

void FeimaEmulator::tick()
{
    m_uptime += ScanSequence::interval;
    m_scanner.advance(ScanSequence::interval);
    m_control.followFaults();
    if (m_faults.has("silent"_L1))
        return;
    if (m_uptime % 1s == 0s)
        sendNotifications();
    if (m_scanner.state() != MappingState::Mapping)
        m_epoch.reset();
    else if (!m_faults.withholdsMeasurement())
        sendScan();
}

void FeimaEmulator::sendNotifications()
{
    const bool oldName = m_options.value(u"notifications"_s) == u"old";
    m_control.notify(oldName ? u"OnDeviceStatus"_s : u"OnMappingStatus"_s, m_scanner.mappingInfo());
    if (m_uptime % 5s == 0s && m_scanner.has(Method::GetBatteryState))
        m_control.notify(u"OnDeviceStatus"_s, m_scanner.batteryState());
    if (const std::chrono::seconds every(m_options.value(u"button"_s).toInt());
        every > 0s && m_uptime % every == 0s) {
        if (const auto point = m_scanner.pressButton())
            m_control.notify(u"OnSlamRecordPoint"_s, *point);
    }
    if (m_faults.has("bad-json"_L1))
        m_control.broadcast(m_uptime % 2s == 0s ? R"({"jsonrpc":"2.0","id":987654321,"result":null})"
                                                : R"({"jsonrpc":"2.0","method":"OnDeviceSta)");
}

void FeimaEmulator::sendScan()
{
    if (!m_epoch) {
        m_sequence->rewind();
        m_epoch = secondsIntoWeek();
    }
    const auto scan = m_sequence->next(m_options.value(u"points"_s, u"5000"_s).toInt());
    if (!scan) {
        m_pace.stop();
        emit failed(scan.error());
        return;
    }
    const CloudPtr cloud = placeInWorld(scan->cloud, Placement::ByPose);
    const PoseRecord pose = PoseRecord::of(++m_scanCount, *m_epoch + scan->time, scan->pose);
    const Packing packing = m_options.value(u"stream"_s) == u"v1-aligned" ? Packing::Aligned : Packing::Packed;
    send(Stream::Version2, frameRecord(pose, *cloud));
    send(Stream::Version1Pose, poseRecord(pose, packing));
    send(Stream::Version1Cloud, cloudRecord(pose.id, pose.time, *cloud, packing));
}

void FeimaEmulator::send(Stream stream, const QByteArray &record)
{
    if (const auto port = m_streams.find(stream); port != m_streams.end())
        port->second->send(m_faults.garble(m_faults.damage(record)));
}

} // namespace lidarscope::feima
