#include "protocols/devices/feima/connection.h"

#include <QElapsedTimer>

namespace lidarscope::feima {
namespace {

struct Poll
{
    Method method;
    std::chrono::milliseconds interval;
};

/// Every model is taken to answer this, if only to say that it lacks it.
constexpr Method heartbeat = Method::GetSerialNumber;

/// Notifications cannot be relied on: old firmware has few, and HTTP has none.
constexpr auto polls = std::to_array<Poll>({
    {Method::GetMappingInfo, 1s},
    {Method::GetErrorStatus, 2s},
    {Method::GetWorkStatus, 2s},
    {Method::GetRecordPointList, 5s},
    {Method::GetBatteryState, 5s},
    {Method::GetSsdInfo, 10s},
    {Method::GetRunState, 5s},
    {Method::GetMotorBoardState, 5s},
    {heartbeat, 5s},
});

constexpr std::array readOnce{Method::GetSysTime, Method::GetProjState, Method::GetCameraInfo,
                              Method::GetNtripSettings, Method::GetWifiStatus};

constexpr auto dataMissingAfter = 3s;
constexpr auto socketRetryDelay = 10s;
constexpr QLatin1StringView socketKey{"no-websocket"};
constexpr QLatin1StringView dataKey{"no-data"};
constexpr QLatin1StringView streamKey{"no-stream"};
constexpr QLatin1StringView controlKey{"no-control"};

} // namespace

FeimaConnection::FeimaConnection(const ConnectionSetup &setup, FeimaDecoder &decoder)
    : Connection(setup),
      m_scanner(&decoder.scanner()),
      m_mask(&decoder.mask()),
      m_socket(&channel(socketChannel)),
      m_http(&channel(httpChannel))
{}

Source FeimaConnection::controlSource(Transport transport) const
{
    return {.transport = transport,
            .location = source().location,
            .port = source().port,
            .options = {{u"path"_s, webSocketPath}}};
}

Source FeimaConnection::streamSource(Stream stream) const
{
    return {.transport = Transport::Tcp,
            .location = controlSource(Transport::Tcp).location,
            .port = streamPorts[static_cast<std::size_t>(stream)].in(source().options)};
}

Task<Reply> FeimaConnection::call(Method method, Values parameters)
{
    // An order cannot be sent twice, so it is not trusted to a socket that has just failed to answer.
    const bool useSocket =
        m_socket->isOpen() && parameters.isEmpty() && (onlyReads(method) || m_socketSilences == 0);
    if (useSocket) {
        const Reply reply =
            co_await exchange(*m_socket, rpcRequest(m_scanner->lastId + 1, pathOf(method)), method);
        m_socketSilences = reply.arrived() ? 0 : m_socketSilences + 1;
        if (m_socketSilences > 1) {
            m_socket->close();
            m_nextSocketAttempt.setRemainingTime(socketRetryDelay * 3);
        }
        if (reply.arrived() || !onlyReads(method))
            co_return reply;
    }
    co_return co_await callOverHttp(method, parameters);
}

Task<Reply> FeimaConnection::callOverHttp(Method method, Values parameters)
{
    const Source where = controlSource(Transport::Http);
    const auto opened = co_await open(*m_http, where);
    if (!opened)
        co_return Reply{.kind = Reply::Kind::NotSent, .reason = opened.error().text()};
    const Reply reply =
        co_await exchange(*m_http, httpRequest(where.endpoint(), pathOf(method), parameters), method);
    m_http->close();
    co_return reply;
}

Task<Reply> FeimaConnection::exchange(Channel &channel, QByteArray request, Method method)
{
    m_scanner->reply.reset();
    channel.send(request);
    co_await conversation().until([&] { return m_scanner->reply || !channel.isOpen(); }, replyTimeoutOf(method));
    co_return m_scanner->reply.value_or(Reply{.reason = channel.error().value_or(Error()).seen});
}

Task<void> FeimaConnection::openSocket()
{
    co_await open(*m_socket, controlSource(Transport::WebSocket));
    m_nextSocketAttempt.setRemainingTime(socketRetryDelay);
    // It has yet to show that it answers.
    m_socketSilences = 1;
}

Connection::Step FeimaConnection::handshake()
{
    co_await openSocket();
    const Reply first = co_await call(heartbeat);
    if (first.kind == Reply::Kind::NotSent)
        co_return failure(m_http->error().value_or(Error{first.reason}));
    if (!first.arrived())
        co_return failure(nothingAnswered(tr("Feima scanner"), {}));

    // Only now, so that a warning not to power off outlasts a lost link.
    m_scanner->hasGone = false;
    m_scanner->lacking.clear();
    m_nextPoll.clear();
    m_scanner->settings.clear();
    m_scanner->job = {};
    setActivity(tr("Reading the scanner's state"));
    QList<Method> methods{Method::GetVersion};
    for (const Poll &each : polls) {
        if (each.method != heartbeat)
            methods += each.method;
    }
    std::ranges::copy(readOnce, std::back_inserter(methods));
    bool understood = first.isDone();
    for (const Method method : std::as_const(methods)) {
        auto polled = co_await poll(method);
        if (!polled)
            co_return polled;
        understood |= polled->confirmed;
    }
    if (!understood)
        co_return failure(nothingAnswered(tr("Feima scanner"), {}));
    co_return Outcome();
}

/// Fails only if the scanner has gone. It is confirmed if the method gave a result.
Connection::Step FeimaConnection::poll(Method method)
{
    constexpr auto restAfterSilence = 30s;
    const Reply reply = co_await call(method);
    bool alive = reply.arrived();
    if (reply.kind == Reply::Kind::Unanswered && method != heartbeat) {
        const Reply beat = co_await call(heartbeat);
        alive = beat.arrived();
    }
    // Each silence holds up the user's own calls, so a method that the scanner ignores is asked seldom.
    const auto polled = std::ranges::find(polls, method, &Poll::method);
    if (polled != polls.end())
        m_nextPoll[method].setRemainingTime(alive && !reply.arrived() ? restAfterSilence : polled->interval);
    if (!alive)
        co_return failure(stoppedAnswering());
    withdraw(controlKey);
    co_return Outcome{{}, reply.isDone()};
}

Connection::Step FeimaConnection::beginStreaming()
{
    return openStreams();
}

bool FeimaConnection::areStreamsOpen() const
{
    return channelOf(Stream::Version2).isOpen() ||
           (channelOf(Stream::Version1Cloud).isOpen() && channelOf(Stream::Version1Pose).isOpen());
}

Connection::Step FeimaConnection::openStreams()
{
    if (areStreamsOpen())
        co_return Outcome();
    QElapsedTimer spent;
    spent.start();
    Channel &clouds = channelOf(Stream::Version1Cloud);
    Result<Outcome> opened = Outcome();
    if (!clouds.isOpen()) {
        m_dataDueSince = steadyNow();
        opened = co_await open(channelOf(Stream::Version2), streamSource(Stream::Version2));
    }
    if (!opened)
        co_await open(clouds, streamSource(Stream::Version1Cloud));
    if (clouds.isOpen())
        opened = co_await open(channelOf(Stream::Version1Pose), streamSource(Stream::Version1Pose));
    // Ports that a firewall hides take long to try, and hold up the calls meanwhile.
    m_nextStreamAttempt.setRemainingTime(2s + std::chrono::milliseconds(spent.elapsed()) * 4);

    if (opened) {
        withdraw(streamKey);
        co_return opened;
    }
    if (clouds.isOpen()) {
        raise({streamKey,
               Severity::Warning,
               {tr("The scanner's path cannot be shown, as its pose stream did not open."), opened.error().seen}});
        co_return Outcome();
    }
    const Error error{tr("The scanner answers, but no point stream opens on port %1 or %2.")
                          .arg(streamSource(Stream::Version2).port)
                          .arg(streamSource(Stream::Version1Cloud).port),
                      tr("It may open them only during a job, or a firewall is in the way."),
                      tr("Start a job, or check the ports in the address.")};
    raise({streamKey, Severity::Warning, error});
    co_return failure(error);
}

Connection::Step FeimaConnection::shutDown()
{
    const Job job = std::exchange(m_scanner->job, {});
    if (job.isRunning(steadyNow()))
        co_return Outcome{tr("The job is still running on the scanner.")};
    if (job.phase(steadyNow()) == Job::Phase::Ending)
        co_return Outcome{tr("The scanner may still be saving the job. Do not power it off yet.")};
    co_return Outcome();
}

bool FeimaConnection::isDataArriving() const
{
    return steadyNow() - m_scanner->lastRecord < dataMissingAfter;
}

std::optional<Method> FeimaConnection::nextPoll() const
{
    std::optional<Method> next;
    QDeadlineTimer earliest = QDeadlineTimer::current();
    for (const Poll &each : polls) {
        if (m_scanner->lacking.contains(each.method) && each.method != heartbeat)
            continue;
        const auto due = m_nextPoll.find(each.method);
        if (due == m_nextPoll.end())
            return each.method;
        if (due->second < earliest) {
            earliest = due->second;
            next = each.method;
        }
    }
    return next;
}

void FeimaConnection::supervise()
{
    if (m_scanner->hasGone)
        return;
    explainLinks();
    if (std::exchange(m_scanner->hasNewControlPoint, false))
        m_nextPoll.erase(Method::GetRecordPointList);
    if (!conversation().isIdle())
        return;
    if (wantsStream() && !areStreamsOpen() && m_nextStreamAttempt.hasExpired()) {
        enqueue([this] { return openStreams(); });
    } else if (!m_socket->isOpen() && m_nextSocketAttempt.hasExpired()) {
        enqueue([this]() -> Step {
            co_await openSocket();
            co_return Outcome();
        });
    } else if (const auto method = nextPoll()) {
        enqueue([this, method]() -> Step {
            auto polled = co_await poll(*method);
            if (!polled && !isDataArriving())
                giveUp(polled.error());
            else if (!polled)
                raise({controlKey,
                       Severity::Warning,
                       {tr("Points still arrive, but the scanner answers no calls."),
                        {},
                        tr("If this lasts, end the job with the scanner's own button.")}});
            co_return polled;
        });
    }
}

void FeimaConnection::giveUp(const Error &reason)
{
    m_scanner->hasGone = true;
    loseConnection(reason);
}

void FeimaConnection::explainLinks()
{
    if (m_socket->isOpen())
        withdraw(socketKey);
    else if (!status().finding(socketKey))
        raise({socketKey,
               Severity::Note,
               {tr("The WebSocket is not open, so calls go over HTTP and changes show a little later."),
                m_socket->error().value_or(Error()).seen}});

    const Job::Phase phase = m_scanner->job.phase(steadyNow());
    const bool mayBeMapping = phase == Job::Phase::Mapping || phase == Job::Phase::Unknown;
    if (!mayBeMapping)
        m_dataDueSince = steadyNow();
    if (!isDataArriving())
        setStreaming(false);
    const bool isAwaited = !isDataArriving() && areStreamsOpen();
    if (isAwaited && phase == Job::Phase::Idle)
        raise({dataKey,
               Severity::Note,
               {tr("No job is running, so there are no points."), {}, tr("Start a job.")},
               actionKeyOf(Method::StartWork)});
    else if (isAwaited && mayBeMapping && steadyNow() - m_dataDueSince > dataMissingAfter)
        raise({dataKey,
               Severity::Warning,
               {tr("The stream is open, but no points arrive."),
                tr("The scanner is not mapping in real time, or its LiDAR has a fault."),
                tr("Check that a job is running, and look at the status words.")}});
    else
        withdraw(dataKey);
}

} // namespace lidarscope::feima
