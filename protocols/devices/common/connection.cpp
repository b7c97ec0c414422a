#include "protocols/devices/common/connection.h"

#include "protocols/base/logging.h"

namespace lidarscope {

namespace {

constexpr auto openTimeout = 5s;
constexpr std::chrono::milliseconds firstRetryDelay = 500ms;
constexpr std::chrono::milliseconds longestRetryDelay = 5s;
constexpr QLatin1StringView shutdownKey{"shutdown"};

} // namespace

Connection::Connection(ConnectionSetup setup) : Reporter(*setup.source), m_setup(std::move(setup))
{
    for (quint8 index = 0; index < m_setup.decoder->channelCount(); ++index) {
        const Channel *added =
            m_channels.emplace_back(std::make_unique<Channel>(index, *m_setup.source, *m_setup.decoder)).get();
        connect(added, &Channel::overflowed, this, [this](int size) { m_lossWatch.noteOverflow(size); });
        connect(added, &Channel::settled, this, [this] { m_conversation.notify(); });
        connect(added, &Channel::lost, this, [this, added](const Error &error) {
            if (expectsLossOf(*added))
                m_conversation.notify();
            else
                loseConnection(error);
        });
    }
    m_setup.decoder->setObserver([this](const Packet &packet) {
        if (packet.direction == Direction::FromDevice)
            notice(packet);
        m_conversation.notify();
    });
    m_ticker.setInterval(Decoder::tickInterval);
    connect(&m_ticker, &QTimer::timeout, this, &Connection::tick);
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, [this] { attemptConnection({}); });
}

Connection::~Connection()
{
    Q_ASSERT(m_conversation.isIdle());
    // The subclass is gone, so nothing that a closing link still says may reach it.
    m_setup.decoder->setObserver({});
    for (const auto &channel : m_channels)
        channel->disconnect(this);
}

void Connection::connectToDevice(Completion done)
{
    if (m_wantsConnection && status().state != DeviceState::Unreachable) {
        enqueueWhileConnected([]() -> Step { co_return Outcome(); }, std::move(done));
        return;
    }
    m_wantsConnection = true;
    m_hasAnswered = false;
    m_setup.host->forgetDevice();
    m_conversation.cancelAll({tr("The connection was started again.")});
    m_retry.stop();
    m_retryDelay = firstRetryDelay;
    editStatus().findings.removeIf(
        [](const Finding &finding) { return finding.key == connectionKey || finding.key == shutdownKey; });
    setState(DeviceState::Connecting);
    attemptConnection(std::move(done));
}

void Connection::attemptConnection(Completion done)
{
    m_ticker.start();
    m_bytesBeforeAttempt = status().received.bytes;
    enqueue([this] { return reachDevice(); },
            [this, resumed = m_wantsStream, done = std::move(done)](const Result<Outcome> &result) {
                if (result) {
                    m_retryDelay = firstRetryDelay;
                    withdraw(connectionKey);
                    setState(DeviceState::Ready);
                    if (resumed && m_wantsStream)
                        startStreaming();
                } else if (m_wantsConnection) {
                    becomeUnreachable(result.error());
                }
                complete(done, result);
            });
}

Connection::Step Connection::reachDevice()
{
    const Result<Source> located = m_setup.host->locate(source());
    if (!located)
        co_return failure(located.error());
    setSource(*located);
    auto greeted = co_await handshake();
    if (greeted) {
        m_hasAnswered = true;
        m_setup.host->noteConnection(source());
    }
    co_return greeted;
}

void Connection::startStreaming(Completion done)
{
    m_wantsStream = true;
    enqueueWhileConnected([this] { return beginStreaming(); }, std::move(done));
}

void Connection::disconnectFromDevice(Completion done)
{
    m_wantsConnection = false;
    m_wantsStream = false;
    m_retry.stop();
    m_conversation.cancelAll({tr("The device was disconnected before it had answered.")});
    Completion finish = [this, done = std::move(done)](const Result<Outcome> &result) {
        closeChannels();
        editStatus().findings.clear();
        if (result && !result->message.isEmpty())
            editStatus().findings.append({shutdownKey, Severity::Note, {result->message}});
        setState(DeviceState::Disconnected);
        complete(done, result);
    };
    if (std::ranges::any_of(m_channels, [](const auto &channel) { return channel->isOpen(); }))
        enqueue([this] { return shutDown(); }, std::move(finish));
    else
        finish(Outcome());
}

Connection::Step Connection::sendRaw(quint8 channel, QByteArray bytes)
{
    if (channel >= m_channels.size())
        co_return failure(tr("This device has no channel %1.").arg(channel));
    if (!m_channels[channel]->isOpen())
        co_return failure(tr("The channel \"%1\" is not open.").arg(status().channels[channel]));
    m_channels[channel]->send(bytes);
    co_return Outcome();
}

void Connection::enqueueWhileConnected(Conversation::Exchange exchange, Completion done)
{
    // The check waits its turn, so that a request may be made while the handshake still runs.
    enqueue(
        [this, exchange = std::move(exchange)]() -> Step {
            if (!status().isConnected())
                co_return failure(tr("The device is not connected."));
            co_return co_await exchange();
        },
        std::move(done));
}

void Connection::enqueue(Conversation::Exchange exchange, Completion done)
{
    m_conversation.enqueue(std::move(exchange), [this, done = std::move(done)](const Result<Outcome> &result) {
        setActivity({});
        complete(done, result);
    });
}

Connection::Step Connection::open(Channel &channel, Source where)
{
    qCDebug(connectionLog).noquote() << "Opening" << source().kind << where.endpoint();
    channel.open(m_setup.makeLink(where));
    co_await m_conversation.until([&channel] { return channel.isOpen() || channel.error(); }, openTimeout);
    if (channel.isOpen())
        co_return Outcome();
    channel.close();
    const Error silence{
        tr("%1 did not accept a connection within %2 s.").arg(where.endpoint()).arg(openTimeout.count()),
        tr("The device is off, or has another address."),
        tr("Check its power, its cable or WiFi, and the address.")};
    if (channel.error())
        co_return failure(*channel.error());
    co_return failure(m_hasAnswered ? stoppedAnswering() : m_setup.host->explainSilence(where, silence));
}

void Connection::loseConnection(const Error &reason)
{
    // Deferred, because the running task cannot be destroyed from inside itself.
    QTimer::singleShot(0, this, [this, reason, number = m_connectionNumber] {
        if (number != m_connectionNumber)
            return;
        if (m_wantsConnection)
            becomeUnreachable(reason);
        m_conversation.cancelAll(reason);
    });
}

void Connection::becomeUnreachable(const Error &reason)
{
    if (status().isConnected())
        m_setup.host->noteDisappearance();
    closeChannels();
    if (!m_retry.isActive()) {
        qCDebug(connectionLog) << "Trying again in" << m_retryDelay.count() << "ms";
        m_retry.start(m_retryDelay);
        m_retryDelay = std::min(m_retryDelay * 2, longestRetryDelay);
    }
    editStatus().findings.removeIf([](const Finding &finding) { return !finding.outlastsLink; });
    fail(reason);
}

void Connection::closeChannels()
{
    ++m_connectionNumber;
    m_ticker.stop();
    for (const auto &channel : m_channels)
        channel->close();
    channelsClosed();
    setLiveClock(steadyNow());
    m_setup.decoder->finish();
    m_setup.decoder->takeLoss();
    m_lossWatch = {};
}

void Connection::tick()
{
    setLiveClock(steadyNow());
    m_setup.decoder->tick();
    if (status().isConnected() && m_wantsConnection) {
        supervise();
        reportLoss();
    }
    announce();
}

void Connection::setDetail(const Detail &detail)
{
    if (status().detail(detail.key) != detail.value)
        log({.kind = Event::Kind::Detail,
             .key = detail.key,
             .text = Text::tr("%1: %2").arg(detail.label, detail.value),
             .content = detail});
    Reporter::setDetail(detail);
}

} // namespace lidarscope
