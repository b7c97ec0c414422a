#include "protocols/devices/slambox/connection.h"

#include "protocols/devices/slambox/framer.h"
#include "protocols/devices/slambox/frames.h"

#include <QScopedValueRollback>

namespace lidarscope::slambox {
namespace {

constexpr auto searchTimeout = 250ms;
/// Long enough for a ping to leave a USB adapter before the rate changes under it.
constexpr auto drainTime = 50ms;
constexpr auto pingInterval = 1s;
constexpr int mostUnansweredPings = 3;

} // namespace

void SlamboxConnection::notice(const Packet &packet)
{
    constexpr qsizetype mostConsoleLines = 200;
    if (!packet.ok())
        return;
    if (packet.type == &textLine) {
        if (m_consoleLines.size() < mostConsoleLines)
            m_consoleLines += packet.summary();
        return;
    }
    const Mode mode = modeOfFrame(packet.bytes);
    // A port that echoes our own requests is no device.
    if (mode == Mode::Ping || sectionOf(mode, Verb::Request))
        return;
    ++m_framesHeard;
    m_unansweredPings = 0;
    if (const auto ack = mode == Mode::Ack ? decode<Ack>(payloadOf(packet.bytes)) : std::nullopt;
        ack && messageType(ack->mode))
        m_acks[ack->mode] = *ack;
    if (const auto section = sectionOf(mode, Verb::Response)) {
        m_configuration[*section] = configOf(packet.bytes, *section).value_or(SectionConfig());
        m_lastResponse = section;
    }
}

Connection::Step SlamboxConnection::handshake()
{
    const bool hasMoved = co_await tryAwaitedPort();
    if (!hasMoved) {
        auto opened = co_await open(channel(), source());
        if (!opened)
            co_return opened;
        const QList<int> rates = ratesToTry();
        Task<bool> search = isSerial() ? findBaudRate(rates) : reach(usualAttempts);
        const bool found = co_await search;
        if (!found)
            co_return failure(nothingAnswered(u"SLAMBOX"_s, rates));
    }

    withdraw(wayBackKey);
    setActivity(tr("Reading the settings"));
    m_configuration.clear();
    for (const Section section : sections)
        co_await readSection(section);
    m_connectedAt = steadyNow();
    co_return Outcome();
}

/// A device may take up a new port only when it restarts.
Task<bool> SlamboxConnection::tryAwaitedPort()
{
    if (!m_awaitedSetting || !source().isNetwork())
        co_return false;
    const QScopedValueRollback expectingLoss(m_movingLink, true);
    Source moved = source();
    moved.port = static_cast<quint16>(*m_awaitedSetting);
    co_await open(channel(), moved);
    const bool isThere = co_await reach(1);
    if (isThere) {
        setSource(moved);
        m_awaitedSetting.reset();
    }
    co_return isThere;
}

QList<int> SlamboxConnection::ratesToTry() const
{
    if (!isSerial())
        return {};
    const bool isGiven = source().baudRate() != 0;
    QList<int> rates = isGiven ? QList{source().baudRate()} : baudRates();
    const auto tryFirst = [&](int rate) {
        rates.removeAll(rate);
        rates.prepend(rate);
    };
    if (!isGiven)
        tryFirst(m_baudRate != 0 ? m_baudRate : defaultBaudRate);
    if (m_awaitedSetting)
        tryFirst(static_cast<int>(*m_awaitedSetting));
    return rates;
}

/// Pings, after the wake-up that a serial link needs. Any frame in return will do, as a ping also starts the data.
Task<bool> SlamboxConnection::reach(int attempts)
{
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (isSerial()) {
            channel().setBaudRate(wakeUpBaudRate);
            channel().send(frame(Mode::Ping));
            co_await conversation().pause(drainTime);
            if (!channel().setBaudRate(m_baudRate))
                co_return false;
            // A device that is set to the wake-up rate has answered there, which must not count for this one.
            co_await conversation().pause(drainTime);
            channel().flush();
        }
        const auto timeout = attempts == 1 ? searchTimeout : replyTimeout;
        const bool answered = co_await ping(timeout);
        if (answered)
            co_return true;
    }
    co_return false;
}

Task<bool> SlamboxConnection::ping(std::chrono::milliseconds timeout)
{
    const quint64 before = m_framesHeard;
    channel().send(frame(Mode::Ping));
    co_return co_await conversation().until([&] { return m_framesHeard != before; }, timeout);
}

Task<bool> SlamboxConnection::findBaudRate(QList<int> rates)
{
    const int knownRate = m_baudRate;
    for (const int rate : std::as_const(rates)) {
        setActivity(tr("Trying %1 baud").arg(rate));
        m_baudRate = rate;
        // At the wake-up rate the search itself has started the data, so an answer may wait behind a cloud.
        const int attempts = rate == rates.first() || rate == wakeUpBaudRate ? 2 : 1;
        bool found = co_await reach(attempts);
        // On a busy computer, frames from the wake-up rate can be later still.
        if (found)
            found = co_await ping(replyTimeout);
        if (found) {
            keepBaudRate();
            co_return true;
        }
    }
    m_baudRate = knownRate;
    co_return false;
}

/// The device has answered at the rate that is set.
void SlamboxConnection::keepBaudRate()
{
    const QString rate = QString::number(m_baudRate);
    setDetail({u"baud"_s, tr("Baud rate"), rate});
    if (Source moved = source(); moved.baudRate() != 0) {
        moved.options[u"baud"_s] = rate;
        setSource(moved);
    }
    if (m_awaitedSetting == static_cast<quint32>(m_baudRate))
        m_awaitedSetting.reset();
}

Task<bool> SlamboxConnection::readSection(Section section)
{
    const Mode request = modeOf(Verb::Request, section);
    m_lastResponse.reset();
    m_acks.erase(request);
    const auto refused = [&] { return m_acks.contains(request) && m_acks[request].status != Ack::Status::Ok; };
    for (int attempt = 0; attempt < usualAttempts && m_lastResponse != section && !refused(); ++attempt) {
        channel().send(frame(request));
        co_await conversation().until([&] { return m_lastResponse == section || refused(); }, replyTimeout / 2);
    }
    co_return m_lastResponse == section;
}

Task<std::optional<Ack>> SlamboxConnection::command(QByteArray request, int attempts)
{
    const Mode mode = modeOfFrame(request);
    m_acks.erase(mode);
    for (int attempt = 0; attempt < attempts; ++attempt) {
        channel().send(request);
        const bool answered = co_await conversation().until([&] { return m_acks.contains(mode); }, replyTimeout);
        if (answered)
            co_return m_acks[mode];
    }
    co_return std::nullopt;
}

void SlamboxConnection::supervise()
{
    if (!conversation().isIdle())
        return;
    if (m_nextPing.hasExpired()) {
        if (m_unansweredPings >= mostUnansweredPings) {
            loseConnection(stoppedAnswering());
            return;
        }
        const bool isSilent = m_unansweredPings++ > 0;
        m_nextPing.setRemainingTime(pingInterval - 100ms);
        if (isSerial() && isSilent)
            enqueue([this]() -> Step {
                co_await reach(1);
                co_return Outcome();
            });
        else
            channel().send(frame(Mode::Ping));
    }
    measureLineLoad();
    if (m_unansweredPings <= 1)
        explainMissingData();
    else
        withdraw(u"no-data"_s);
}

} // namespace lidarscope::slambox
