#include "protocols/devices/feima/decoder.h"

#include "protocols/devices/feima/message_framer.h"

namespace lidarscope::feima {
namespace {

constexpr QLatin1StringView troubleKey{"bad-message"};

/// Inside `data`, the 0 that means success in an envelope means failure.
bool reportsFailure(Method method, const QJsonValue &result)
{
    if (method == Method::StartWork || method == Method::EndWork)
        return integerOf(result.isObject() ? result[u"status"] : result) == 0;
    return method == Method::SetWifiCountryMode && integerOf(result[u"setWifi"]) == 0;
}

} // namespace

FeimaDecoder::FeimaDecoder(MeasurementSource &source) : Decoder(source)
{
    for (const StreamPort &port : streamPorts) {
        Q_ASSERT(channelCount() == static_cast<quint8>(port.stream));
        addChannel(port.channel, makeStreamFramers(port.stream));
    }
    addChannel(u"WebSocket"_s, makeRpcFramers(m_mask));
    addChannel(u"HTTP"_s, makeHttpFramers(m_mask));
}

Fault FeimaDecoder::interpret(const Packet &packet)
{
    if (packet.direction == Direction::ToDevice) {
        if (packet.type == &rpcRequestType)
            takeRequest(packet, readRpcRequest(packet.bytes));
        else if (packet.type == &httpRequestType)
            takeRequest(packet, readHttpRequest(packet.bytes));
        return Fault::None;
    }
    if (!packet.ok())
        explainDamage(packet);
    if (packet.type == &httpReplyType)
        return takeReply(packet, readHttpReply(packet.bytes));
    if (!packet.ok())
        return Fault::None;
    if (packet.channel < socketChannel)
        return takeRecord(packet);
    if (packet.type == &rpcReplyType)
        return takeReply(packet, readRpcReply(packet.bytes));
    takeNotification(packet);
    return Fault::None;
}

Fault FeimaDecoder::takeRecord(const Packet &packet)
{
    Record record = readRecord(*packet.type, packet.bytes);
    const auto isValid = [](const PoseRecord &pose) {
        return std::isfinite(pose.time) && isUsable(pose.transform().position);
    };
    if (!std::ranges::all_of(record.poses, isValid))
        return Fault::Malformed;
    m_scanner.lastRecord = clock();
    setStreaming(true);
    for (const PoseRecord &each : record.poses) {
        m_lastPose =
            Pose{.time = packet.time, .deviceTime = each.time, .transform = each.transform(), .packet = packet.id};
        m_poses.add(*m_lastPose);
        m_lastPoseAt = clock();
        m_rates.addPose(clock());
        setPoseReadings(m_lastPose->transform);
        publish(*m_lastPose);
    }
    if (!record.cloud)
        return Fault::None;

    const bool isAligned = packet.type == &cloudType(Packing::Aligned);
    setDetail({u"stream"_s, tr("Stream"),
               packet.type == &frameType ? tr("Version 2")
               : isAligned               ? tr("Version 1, aligned")
                                         : tr("Version 1, packed")});
    auto cloud = std::make_shared<CloudFrame>(std::move(*record.cloud));
    cloud->time = packet.time;
    cloud->pieces.front().packet = packet.id;
    cloud->sensorPose = record.poses.empty() ? m_poses.at(record.cloudTime) : m_lastPose->transform;
    m_rates.addCloud(*cloud, clock());
    publish(CloudPtr(cloud));
    return Fault::None;
}

void FeimaDecoder::takeRequest(const Packet &packet, const Request &request)
{
    m_pending = PendingCall{request, methodAt(request.path), packet.channel, clock()};
    m_scanner.reply.reset();
    m_scanner.lastId = std::max(m_scanner.lastId, request.id.value_or(0));
}

Fault FeimaDecoder::takeReply(const Packet &packet, const Reply &reply)
{
    const auto id = integerOf(reply.id);
    const bool isAnonymous = reply.id.isNull() && (packet.type == &httpReplyType || !reply.isDone());
    const bool isAwaited =
        m_pending && m_pending->channel == packet.channel && (isAnonymous || (id && id == m_pending->request.id));
    const bool isOverdue =
        isAwaited && m_pending->method && clock() - m_pending->sentAt > replyTimeoutOf(*m_pending->method);
    if (!isAwaited || isOverdue) {
        if (isOverdue || (id && *id > 0 && *id <= m_scanner.lastId))
            noteTrouble({tr("A reply came late or twice, and was ignored."),
                         tr("The scanner is busy, or the WiFi is weak.")});
        else
            noteTrouble({tr("A reply with an unknown id (%1) was ignored.")
                             .arg(printable(QString::fromUtf8(writeJson(reply.id)).left(40))),
                         tr("No request was sent with that id.")});
        return Fault::Unexpected;
    }
    const PendingCall answered = *std::exchange(m_pending, std::nullopt);
    m_scanner.reply = reply;
    if (!answered.method)
        return Fault::None;
    const Method method = *answered.method;
    if (reply.kind == Reply::Kind::NoSuchMethod)
        m_scanner.lacking.insert(method);
    if (!reply.isDone())
        return Fault::None;
    m_scanner.lacking.erase(method);
    if (reportsFailure(method, reply.result))
        m_scanner.reply->kind = Reply::Kind::Refused;
    else if (onlyReads(method))
        takeResult(method, reply.result);
    else
        takeAcknowledgement(answered, reply.result);
    showJob();
    return Fault::None;
}

void FeimaDecoder::takeResult(Method method, const QJsonValue &result)
{
    const QJsonObject object = result.toObject();
    for (const Detail &detail : detailsIn(method, result))
        setDetail(detail);
    for (const Reading &reading : readingsIn(method, object))
        setReading(reading);
    if (const auto check = checkOf(method, object))
        report(check->finding, check->holds);
    for (const BoundSetting &bound : boundSettings()) {
        if (bound.reader == method && bound.isReported())
            m_scanner.settings[bound.setting.key] = bound.valueIn(object);
    }
    switch (method) {
    case Method::GetWorkStatus:
        if (const auto working = integerOf(result.isObject() ? result[u"status"] : result))
            m_scanner.job.takeWorkStatus(*working != 0);
        break;
    case Method::GetMappingInfo: m_scanner.job.takeMapping(object); break;
    case Method::GetErrorStatus: takeStatusWords(object); break;
    case Method::GetSysTime: takeClock(object); break;
    case Method::GetRecordPointList:
        m_controlPoints.listed(result.toArray());
        editStatus().markers = m_controlPoints.markers();
        break;
    default: break;
    }
}

void FeimaDecoder::takeAcknowledgement(const PendingCall &acknowledged, const QJsonValue &result)
{
    switch (*acknowledged.method) {
    case Method::StartWork:
        m_scanner.job.started(clock());
        m_controlPoints.forgetPositions();
        editStatus().markers = m_controlPoints.markers();
        break;
    case Method::EndWork: m_scanner.job.ended(); break;
    case Method::RecordPoint:
    case Method::RecordPointWithName: m_controlPoints.added(presentPosition()); break;
    case Method::SetWifiCountryMode:
        if (result.toObject().contains(u"fre"))
            takeResult(Method::GetWifiStatus, result);
        break;
    default: break;
    }
    // What the scanner never reports is shown as it was last accepted.
    for (const BoundSetting &bound : boundSettings()) {
        if (bound.writer == acknowledged.method && !bound.isReported())
            m_scanner.settings[bound.setting.key] =
                bound.setting.accept(acknowledged.request.arguments[bound.parameter]).value_or(QVariant());
    }
}

/// The vendor's pages give one name to different notifications, and spell it two ways, so their keys tell them
/// apart.
void FeimaDecoder::takeNotification(const Packet &packet)
{
    const QJsonObject message = objectIn(packet.bytes);
    const QString name = message[u"method"].toString().toLower();
    const QJsonValue given = message[u"params"];
    const QJsonObject params = (given.isArray() ? given[0] : given).toObject();
    if (name == u"onslamrecordpoint") {
        m_controlPoints.announced(params, presentPosition());
        editStatus().markers = m_controlPoints.markers();
        m_scanner.hasNewControlPoint = true;
    } else if (name == u"ondevicestatus" || name == u"onmappingstatus") {
        if (params.contains(u"rsoc"))
            takeResult(Method::GetBatteryState, params);
        if (params.contains(u"state"))
            m_scanner.job.takeMapping(params);
        takeStatusWords(params);
        showJob();
    }
}

void FeimaDecoder::takeStatusWords(const QJsonObject &result)
{
    const StatusWords words = readStatusWords(result);
    if (words.explanation.isEmpty())
        return;
    m_scanner.job.takeStatusWords(words);
    setHealth(words.health);
    if (words.isVersion1 && status().detail(u"model"_s).isEmpty())
        setDetail({u"model"_s, tr("Model"), u"SLAM100"_s});
    for (const QString &key : std::exchange(m_statusFindings, {})) {
        if (!findByKey(words.findings, key))
            withdraw(key);
    }
    for (const Finding &finding : words.findings) {
        m_statusFindings += finding.key;
        raise(finding);
    }
}

void FeimaDecoder::takeClock(const QJsonObject &result)
{
    m_scanner.deviceClock = clockIn(result);
    if (m_scanner.deviceClock)
        setReading({u"clock_offset"_s, tr("Clock ahead by"), tr("s"), 0, false,
                    m_scanner.deviceClock->unixSeconds - toSeconds(time().time_since_epoch())});
}

void FeimaDecoder::explainDamage(const Packet &packet)
{
    if (packet.channel >= socketChannel)
        noteTrouble({packet.fault == Fault::TooLarge
                         ? tr("A message from the scanner is too large or too deeply nested, and was ignored.")
                         : tr("A message from the scanner is not the JSON that it should be, and was ignored."),
                     {},
                     tr("The inspector shows it.")});
    else if (packet.fault != Fault::Noise)
        noteTrouble({tr("A record of the stream was left out."), faultExplanation(packet.fault)});
}

void FeimaDecoder::noteTrouble(const Error &trouble)
{
    m_lastTrouble = clock();
    raise({troubleKey, Severity::Warning, trouble});
}

void FeimaDecoder::showJob()
{
    setProgress(m_scanner.hasGone ? std::nullopt : m_scanner.job.progress(clock()));
    if (auto finding = m_scanner.job.finding(clock())) {
        finding->outlastsLink = true;
        raise(*finding);
    } else {
        withdraw(Job::findingKey);
    }
}

std::optional<Vec3> FeimaDecoder::presentPosition() const
{
    constexpr auto staleAfter = 3s;
    if (!m_lastPose || clock() - m_lastPoseAt > staleAfter)
        return std::nullopt;
    return m_lastPose->transform.position;
}

void FeimaDecoder::updateReadings()
{
    constexpr auto troubleShownFor = 20s;
    for (const Reading &rate : m_rates.readings(clock(), CloudRates::Headline::Points))
        setReading(rate);
    if (clock() - m_lastTrouble > troubleShownFor)
        withdraw(troubleKey);
    showJob();
}

} // namespace lidarscope::feima
