#include "protocols/devices/common/adapter.h"

namespace lidarscope {
namespace {

constexpr auto tickInterval = 250ms;
constexpr auto openTimeout = 5s;
constexpr std::chrono::milliseconds firstRetryDelay = 500ms;
constexpr std::chrono::milliseconds longestRetryDelay = 5s;

QString connectionFinding()
{
    return u"connection"_s;
}

void complete(const Completion &done, const Result<Outcome> &result)
{
    if (done)
        done(result);
}

template <typename Item>
void replaceOrAppend(QList<Item> &items, const Item &item)
{
    if (Item *existing = findByKey(items, item.key))
        *existing = item;
    else
        items.append(item);
}

} // namespace

Adapter::Adapter(AdapterSetup setup) : m_setup(std::move(setup))
{
    m_ticker.setInterval(tickInterval);
    connect(&m_ticker, &QTimer::timeout, this, &Adapter::tick);
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, [this] { attemptConnection({}); });
}

Adapter::~Adapter()
{
    // The subclass is gone, so nothing that a closing link still says may reach it.
    for (const auto &channel : m_channels)
        channel->disconnect(this);
}

void Adapter::connectToDevice(Completion done)
{
    if (m_wantsConnection && m_status.state != DeviceState::Unreachable) {
        enqueueWhileConnected([]() -> Step { co_return Outcome(); }, std::move(done));
        return;
    }
    m_wantsConnection = true;
    m_hasAnswered = false;
    m_setup.host->forgetDevice();
    m_conversation.cancelAll({tr("The connection was started again.")});
    m_retry.stop();
    m_retryDelay = firstRetryDelay;
    withdraw(connectionFinding());
    setState(DeviceState::Connecting);
    attemptConnection(std::move(done));
}

void Adapter::attemptConnection(Completion done)
{
    m_ticker.start();
    m_bytesBeforeAttempt = m_status.received.bytes;
    enqueue([this] { return isLive() ? reachDevice() : readFile(); },
            [this, resumed = m_wantsStream, done = std::move(done)](const Result<Outcome> &result) {
                if (result) {
                    m_retryDelay = firstRetryDelay;
                    withdraw(connectionFinding());
                    setState(isLive() ? DeviceState::Ready : DeviceState::Streaming);
                    if (resumed && m_wantsStream)
                        startStreaming();
                } else if (m_wantsConnection) {
                    becomeUnreachable(result.error());
                }
                complete(done, result);
            });
}

Adapter::Step Adapter::reachDevice()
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

Adapter::Step Adapter::readFile()
{
    co_return co_await open(*m_channels.front(), source());
}

void Adapter::replay(const Traffic &traffic)
{
    // A long silence ends a cut packet, as it did live. Half the ticks are counted, because a busy host misses
    // some.
    constexpr qint64 mostTicks = 64;
    const qint64 ticks = (traffic.time - std::exchange(m_lastReplayed, traffic.time)) / (2 * tickInterval);
    for (qint64 count = std::min(ticks, mostTicks); count > 0; --count) {
        for (const auto &channel : m_channels)
            channel->flushIfQuiet();
    }
    if (traffic.channel < m_channels.size())
        m_channels[traffic.channel]->feed(traffic.bytes, traffic.time, traffic.direction);
}

void Adapter::startStreaming(Completion done)
{
    m_wantsStream = true;
    if (isLive())
        enqueueWhileConnected([this] { return beginStreaming(); }, std::move(done));
    else
        complete(done, Outcome());
}

void Adapter::disconnectFromDevice(Completion done)
{
    m_wantsConnection = false;
    m_wantsStream = false;
    m_retry.stop();
    m_conversation.cancelAll({tr("The device was disconnected before it had answered.")});
    Completion finish = [this, done = std::move(done)](const Result<Outcome> &result) {
        closeChannels();
        m_status.findings.clear();
        if (result && !result->message.isEmpty())
            raise({u"farewell"_s, Severity::Note, {result->message}});
        setState(DeviceState::Disconnected);
        complete(done, result);
    };
    const bool anyOpen = std::ranges::any_of(m_channels, [](const auto &channel) { return channel->isOpen(); });
    if (isLive() && anyOpen)
        enqueue([this] { return shutDown(); }, std::move(finish));
    else
        finish(Outcome());
}

void Adapter::applySettings(const Values &changes, Completion done)
{
    const auto accepted = acceptValues(controls().settings, changes);
    if (!accepted)
        complete(done, failure(accepted.error()));
    else
        enqueueWhileConnected([this, values = *accepted] { return writeSettings(values); }, std::move(done));
}

void Adapter::runAction(const QString &key, const Values &arguments, Completion done)
{
    const Controls offered = controls();
    const Action *action = findByKey(offered.actions, key);
    if (!action) {
        complete(done, failure(tr("This device has no action \"%1\".").arg(printable(key))));
        return;
    }
    const auto accepted = acceptArguments(*action, arguments);
    if (!accepted)
        complete(done, failure(accepted.error()));
    else
        enqueueWhileConnected([this, key, values = *accepted] { return perform(key, values); }, std::move(done));
}

void Adapter::sendRaw(quint8 channel, const QByteArray &bytes, Completion done)
{
    enqueueWhileConnected(
        [this, channel, bytes]() -> Step {
            if (channel >= m_channels.size())
                co_return failure(tr("This device has no channel %1.").arg(channel));
            if (!m_channels[channel]->isOpen())
                co_return failure(tr("The channel \"%1\" is not open.").arg(m_status.channels[channel]));
            m_channels[channel]->send(bytes);
            co_return Outcome();
        },
        std::move(done));
}

void Adapter::enqueueWhileConnected(Conversation::Exchange exchange, Completion done)
{
    // The check waits its turn, so that a request may be made while the handshake still runs.
    enqueue(
        [this, exchange = std::move(exchange)]() -> Step {
            if (!isLive())
                co_return failure(tr("This is a file, so there is no device to talk to."));
            if (!m_status.isConnected())
                co_return failure(tr("The device is not connected."));
            co_return co_await exchange();
        },
        std::move(done));
}

void Adapter::enqueue(Conversation::Exchange exchange, Completion done)
{
    m_conversation.enqueue(std::move(exchange), [this, done = std::move(done)](const Result<Outcome> &result) {
        setActivity({});
        complete(done, result);
    });
}

Channel &Adapter::addChannel(const QString &name, Framers framers)
{
    const auto index = static_cast<quint8>(m_channels.size());
    Channel &channel = *m_channels.emplace_back(std::make_unique<Channel>(index, std::move(framers)));
    m_status.channels.append(name);
    connect(&channel, &Channel::framed, this, &Adapter::takePacket);
    connect(&channel, &Channel::overflowed, this, [this](int size) { m_lossWatch.noteOverflow(size); });
    connect(&channel, &Channel::settled, this, [this] { m_conversation.notify(); });
    connect(&channel, &Channel::lost, this, [this, &channel](const Error &error) {
        if (expectsLossOf(channel))
            m_conversation.notify();
        else
            loseConnection(error);
    });
    connect(&channel, &Channel::ended, this, [this] {
        m_wantsConnection = false;
        closeChannels();
        setState(DeviceState::Ended);
    });
    return channel;
}

Adapter::Step Adapter::open(Channel &channel, Source where)
{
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

void Adapter::loseConnection(const Error &reason)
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

void Adapter::becomeUnreachable(const Error &reason)
{
    if (m_status.isConnected())
        m_setup.host->noteDisappearance();
    closeChannels();
    m_status.findings.removeIf([this](const Finding &finding) {
        return isLive() ? !finding.outlastsLink : finding.key == connectionFinding();
    });
    m_status.findings.prepend({connectionFinding(), Severity::Failure, reason});
    m_status.activity.clear();
    setState(DeviceState::Unreachable);
    if (isLive() && !m_retry.isActive()) {
        m_retry.start(m_retryDelay);
        m_retryDelay = std::min(m_retryDelay * 2, longestRetryDelay);
    }
}

void Adapter::closeChannels()
{
    ++m_connectionNumber;
    m_ticker.stop();
    m_lossWatch = {};
    for (const auto &channel : m_channels) {
        channel->close();
        // A recording also feeds channels that have no link.
        if (!isLive())
            channel->flush();
    }
    finishMeasurements();
    refreshReadings();
}

void Adapter::takePacket(Packet packet)
{
    packet.id = PacketId{++m_packetCount};
    if (m_skims) {
        emit packetSeen(packet);
        return;
    }
    m_lastPacketTime = packet.time;
    if (const Fault found = interpret(packet); packet.ok())
        packet.fault = found;
    if (packet.direction == Direction::FromDevice) {
        TrafficCounts &counts = m_status.received;
        const qsizetype traffic = packet.type->reassembled ? 0 : packet.bytes.size();
        counts.bytes += traffic;
        if (packet.ok())
            ++counts.packets;
        else if (packet.fault == Fault::Noise)
            counts.skippedBytes += packet.bytes.size();
        else
            ++counts.damagedPackets;
        if (!packet.ok() && m_status.state == DeviceState::Streaming)
            noteLoss();
        m_packetRate.add(packet.time);
        m_byteRate.add(packet.time, static_cast<double>(traffic));
    }
    emit packetSeen(packet);
    m_conversation.notify();
}

void Adapter::tick()
{
    if (isLive()) {
        for (const auto &channel : m_channels)
            channel->flushIfQuiet();
        if (m_status.isConnected() && m_wantsConnection) {
            supervise();
            reportLoss();
        }
    }
    refreshReadings();
    announce();
}

void Adapter::announce()
{
    std::tuple present{source(), m_status, controls()};
    if (present == m_announced)
        return;
    m_announced = std::move(present);
    emit changed();
}

void Adapter::refreshReadings()
{
    updateReadings();
    setReading({u"packet_rate"_s, tr("Packets"), tr("/s"), 0, false, m_packetRate.rate(clock())});
    setReading({u"data_rate"_s, tr("Data rate"), tr("kB/s"), 1, false, m_byteRate.rate(clock()) / 1000});
}

void Adapter::setState(DeviceState state)
{
    m_status.state = state;
    if (state == DeviceState::Connecting)
        withdraw(u"farewell"_s);
    announce();
}

void Adapter::setStreaming(bool streaming)
{
    const DeviceState state = streaming ? DeviceState::Streaming : DeviceState::Ready;
    if (isLive() && m_status.isConnected() && m_status.state != state)
        setState(state);
}

void Adapter::setActivity(const QString &activity)
{
    // Attempts to get an unreachable device back show as one calm state.
    m_status.activity = m_status.state == DeviceState::Unreachable ? QString() : activity;
    announce();
}

void Adapter::setHealth(Health health)
{
    m_status.health = health;
}

void Adapter::setDetail(const Detail &detail)
{
    replaceOrAppend(m_status.details, {detail.key, detail.label, printable(detail.value)});
}

void Adapter::setReading(const Reading &reading)
{
    replaceOrAppend(m_status.readings, reading);
}

void Adapter::setPoseReadings(const Transform &pose)
{
    setReading({u"x"_s, tr("Position x"), tr("m"), 2, false, pose.position.x});
    setReading({u"y"_s, tr("Position y"), tr("m"), 2, false, pose.position.y});
    setReading({u"z"_s, tr("Position z"), tr("m"), 2, false, pose.position.z});
    setReading({u"heading"_s, tr("Heading"), u"°"_s, 1, false, degrees(pose.orientation.yaw())});
}

void Adapter::raise(const Finding &finding)
{
    const Finding *existing = m_status.finding(finding.key);
    if (existing && *existing == finding)
        return;
    replaceOrAppend(m_status.findings, finding);
    announce();
}

void Adapter::withdraw(const QString &findingKey)
{
    if (m_status.findings.removeIf([&](const Finding &finding) { return finding.key == findingKey; }) > 0)
        announce();
}

void Adapter::report(const Finding &finding, bool holds)
{
    if (holds)
        raise(finding);
    else
        withdraw(finding.key);
}

} // namespace lidarscope
