// The half of the adapter that talks to a live device.
#include "protocols/core/serial_line.h"
#include "protocols/slambox/adapter.h"
#include "protocols/slambox/frames.h"

#include <QScopedValueRollback>

namespace lidarscope::slambox {
namespace {

constexpr auto replyTimeout = 1000ms;
constexpr auto searchTimeout = 250ms;
/// Long enough for a ping to leave a USB adapter before the rate changes under it.
constexpr auto drainTime = 50ms;
constexpr auto pingInterval = 1s;
constexpr int mostUnansweredPings = 3;
constexpr auto dataMissingAfter = 3s;
/// Lets the device leave its old port or rate, so that a last answer from there is not taken for its staying.
constexpr auto moveTime = 300ms;
constexpr auto scanEndsAfter = 300ms;
constexpr int usualAttempts = 3;
constexpr QLatin1StringView wayBackKey{"way-back"};

Error refusal(const Ack &ack)
{
    if (ack.status == Ack::Status::UnknownMode)
        return {Text::tr("The device does not know \"%1\".").arg(modeName(ack.mode)),
                Text::tr("Its firmware lacks this message.")};
    return {Text::tr("The device refused \"%1\".").arg(modeName(ack.mode))};
}

} // namespace

Controls SlamboxAdapter::controls() const
{
    Controls offered{describeSettings(m_configuration, source().transport),
                     {
                         {u"ping"_s, tr("Ping"), tr("Checks that the device answers.")},
                         {.key = u"save-pcd"_s,
                          .label = tr("Save PCD on the device"),
                          .help = tr("Writes the device's map to a PCD file in its own storage."),
                          .arguments = {switchField(u"save"_s, tr("Save the file"), true),
                                        switchField(u"reset"_s, tr("Clear the buffer"), false)},
                          .warning = tr("This clears the device's point buffer without saving it."),
                          .warnsOnlyWith = {{u"save"_s, false}, {u"reset"_s, true}}},
                         {.key = u"restart-lio"_s,
                          .label = tr("Restart odometry"),
                          .help = tr("Restarts the SLAM from the origin. Newer firmware does not have this."),
                          .warning = tr("This discards the device's present map and pose.")},
                     }};
    if (isSerial()) {
        offered.actions.append(
            {.key = u"console"_s,
             .label = tr("Console command"),
             .help = tr("Sends one line to the serial console, such as VERSION or CONFIG, and shows the answer."),
             .arguments = {{.key = u"line"_s, .label = tr("Command"), .value = u"VERSION"_s, .maximum = 64}}});
    }
    return offered;
}

Adapter::Step SlamboxAdapter::handshake()
{
    const bool hasMoved = co_await tryAwaitedPort();
    if (!hasMoved) {
        auto opened = co_await open(*m_channel, source());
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
    m_connectedAt = now();
    co_return Outcome();
}

/// A device may take up a new port only when it restarts.
Task<bool> SlamboxAdapter::tryAwaitedPort()
{
    if (!m_awaitedSetting || !source().isNetwork())
        co_return false;
    const QScopedValueRollback expectingLoss(m_movingLink, true);
    Source moved = source();
    moved.port = static_cast<quint16>(*m_awaitedSetting);
    co_await open(*m_channel, moved);
    const bool isThere = co_await reach(1);
    if (isThere) {
        setSource(moved);
        m_awaitedSetting.reset();
    }
    co_return isThere;
}

QList<int> SlamboxAdapter::ratesToTry() const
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
Task<bool> SlamboxAdapter::reach(int attempts)
{
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (isSerial()) {
            m_channel->setBaudRate(wakeUpBaudRate);
            m_channel->send(frame(Mode::Ping));
            co_await conversation().pause(drainTime);
            m_channel->setBaudRate(m_baudRate);
            // A device that is set to the wake-up rate has answered there, which must not count for this one.
            co_await conversation().pause(drainTime);
            m_channel->flush();
        }
        const auto timeout = attempts == 1 ? searchTimeout : replyTimeout;
        const bool answered = co_await ping(timeout);
        if (answered)
            co_return true;
    }
    co_return false;
}

Task<bool> SlamboxAdapter::ping(std::chrono::milliseconds timeout)
{
    const quint64 before = m_framesHeard;
    m_channel->send(frame(Mode::Ping));
    co_return co_await conversation().until([&] { return m_framesHeard != before; }, timeout);
}

Task<bool> SlamboxAdapter::findBaudRate(QList<int> rates)
{
    const int knownRate = m_baudRate;
    for (const int rate : std::as_const(rates)) {
        setActivity(tr("Trying %1 baud").arg(rate));
        m_baudRate = rate;
        const int attempts = rate == rates.first() ? 2 : 1;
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
void SlamboxAdapter::keepBaudRate()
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

Task<bool> SlamboxAdapter::readSection(Section section)
{
    const Mode request = modeOf(Verb::Request, section);
    m_lastResponse.reset();
    m_acks.erase(request);
    const auto refused = [&] { return m_acks.contains(request) && m_acks[request].status != Ack::Status::Ok; };
    for (int attempt = 0; attempt < usualAttempts && m_lastResponse != section && !refused(); ++attempt) {
        m_channel->send(frame(request));
        co_await conversation().until([&] { return m_lastResponse == section || refused(); }, replyTimeout / 2);
    }
    co_return m_lastResponse == section;
}

Task<std::optional<Ack>> SlamboxAdapter::command(QByteArray request, int attempts)
{
    const Mode mode = modeOfFrame(request);
    m_acks.erase(mode);
    for (int attempt = 0; attempt < attempts; ++attempt) {
        m_channel->send(request);
        const bool answered = co_await conversation().until([&] { return m_acks.contains(mode); }, replyTimeout);
        if (answered)
            co_return m_acks[mode];
    }
    co_return std::nullopt;
}

Adapter::Step SlamboxAdapter::beginStreaming()
{
    // The pings that keep the link alive are all that the device needs.
    co_return Outcome();
}

Adapter::Step SlamboxAdapter::farewell()
{
    // The protocol has no way to unsubscribe.
    co_return Outcome();
}

Adapter::Step SlamboxAdapter::writeSettings(Values changes)
{
    QList<Section> order(sections.begin(), sections.end());
    std::ranges::stable_partition(
        order, [this](Section section) { return sectionCarrying(source().transport) != section; });
    Outcome outcome;
    QStringList written;
    for (const Section section : std::as_const(order)) {
        if (!touches(changes, section))
            continue;
        setActivity(tr("Writing the %1 settings").arg(sectionName(section)));
        auto result = co_await writeSection(section, changes);
        if (!result) {
            if (!written.isEmpty())
                result.error().remedy += (result.error().remedy.isEmpty() ? QString() : u" "_s) +
                                         tr("Applied before that: %1.").arg(written.join(u", "_s));
            co_return result;
        }
        written += sectionName(section);
        outcome = *result;
    }
    co_return outcome;
}

Adapter::Step SlamboxAdapter::writeSection(Section section, Values changes)
{
    // A section is written whole, so the half that is not changed must be the device's present one.
    const bool known = co_await readSection(section);
    if (!known)
        co_return failure(
            tr("The device does not report its %1 settings, so they were not changed.").arg(sectionName(section)));
    const SectionConfig before = m_configuration[section];
    const SectionConfig wanted = withChanges(before, section, changes);
    const bool movesLink = wanted != before && sectionCarrying(source().transport) == section;
    // The old port refuses packets once the device has left it, which is then no loss of the device.
    const QScopedValueRollback expectingLoss(m_movingLink, movesLink);
    const auto ack = co_await command(configFrame(Verb::Set, section, wanted), usualAttempts);
    if (ack && ack->status != Ack::Status::Ok)
        co_return failure(refusal(*ack));
    if (movesLink && wanted.enabled)
        m_awaitedSetting = wanted.value;
    if (movesLink)
        co_await conversation().pause(moveTime);

    const bool answered = co_await readSection(section);
    if (!answered && movesLink)
        co_return co_await moveLink(section, wanted, ack.has_value());
    if (!answered)
        co_return failure(tr("The %1 settings could not be read back.").arg(sectionName(section)),
                          tr("The device has stopped answering."));
    if (m_configuration[section] == wanted && movesLink)
        co_return Outcome{tr("The device has stored the change, but still answers as before. It may apply it when "
                             "it restarts, and is then followed.")};
    if (m_configuration[section] == wanted)
        co_return Outcome();
    if (!ack)
        co_return failure(
            tr("The device did not acknowledge the %1 settings in %2 attempts, and has not changed them.")
                .arg(sectionName(section))
                .arg(usualAttempts));
    co_return failure(
        tr("The device acknowledged the %1 settings, but reads back others.").arg(sectionName(section)),
        tr("Firmware before 0.2.2 can fail to apply a change."), tr("Try again, or update the firmware."));
}

/// The device has gone quiet after a change to the link in use: looks for it where it should now be.
Adapter::Step SlamboxAdapter::moveLink(Section section, SectionConfig wanted, bool acknowledged)
{
    if (!wanted.enabled) {
        if (!acknowledged)
            co_return failure(stoppedAnswering());
        m_configuration[section] = wanted;
        raiseWayBack({tr("The link in use was turned off in the device's settings."),
                      {},
                      isSerial() ? tr("Connect over Ethernet, and set serial.enabled there.")
                                 : tr("Connect to its serial port, and set ethernet.enabled there.")});
        co_return Outcome{
            tr("The device acknowledged, and turned off the link in use, so nothing can be read back."), false};
    }
    setActivity(tr("Following the device to its new setting"));
    const int rateBefore = m_baudRate;
    Source moved = source();
    if (isSerial()) {
        m_baudRate = static_cast<int>(wanted.value);
    } else {
        moved.port = static_cast<quint16>(wanted.value);
        co_await open(*m_channel, moved);
    }
    bool confirmed = co_await reach(usualAttempts);
    if (confirmed)
        confirmed = co_await readSection(section);
    if (!confirmed || m_configuration[section] != wanted) {
        m_baudRate = rateBefore;
        const Error error{
            tr("After the change, the device answers neither at its old setting nor at %1.").arg(wanted.value),
            tr("It may need a restart, or this computer's adapter or firewall may not pass the new setting."),
            tr("Restart it and connect with each of the two. Failing that, reach it over its other link, or ask "
               "its serial console at 115200 baud with $CONFIG#.")};
        raiseWayBack(error);
        loseConnection(stoppedAnswering());
        co_return failure(error);
    }
    setSource(moved);
    m_awaitedSetting.reset();
    if (isSerial())
        keepBaudRate();
    co_return Outcome{
        tr("The device now answers at %1.").arg(isSerial() ? tr("%1 baud").arg(m_baudRate) : moved.endpoint())};
}

void SlamboxAdapter::raiseWayBack(const Error &advice)
{
    raise({.key = wayBackKey, .severity = Severity::Warning, .message = advice, .outlastsLink = true});
}

Adapter::Step SlamboxAdapter::perform(QString action, Values arguments)
{
    if (action == u"console")
        return useConsole(arguments[u"line"_s].toString());
    if (action == u"ping")
        return runCommand(frame(Mode::Ping), usualAttempts, tr("The device answers."));
    // Neither of these is retried: a second one could clear or overwrite what the first has left.
    if (action == u"restart-lio")
        return runCommand(frame(Mode::RestartLio), 1, tr("The odometry has restarted."));
    const SavePcd request{arguments[u"save"_s].toBool(), arguments[u"reset"_s].toBool()};
    return runCommand(frame(Mode::SavePcd, encode(request)), 1, tr("The device has accepted the request."));
}

Adapter::Step SlamboxAdapter::runCommand(QByteArray request, int attempts, QString success)
{
    const auto ack = co_await command(request, attempts);
    if (!ack)
        co_return failure(tr("The device did not acknowledge \"%1\".").arg(modeName(modeOfFrame(request))),
                          tr("It may or may not have done it."));
    if (ack->status != Ack::Status::Ok)
        co_return failure(refusal(*ack));
    co_return Outcome{success};
}

Adapter::Step SlamboxAdapter::useConsole(QString line)
{
    line.remove(u'$').remove(u'#');
    if (line.trimmed().isEmpty() ||
        !std::ranges::all_of(line, [](QChar each) { return each >= u' ' && each <= u'~'; }))
        co_return failure(tr("A console command is one line of ASCII, such as VERSION."));
    m_consoleLines.clear();
    m_channel->setBaudRate(wakeUpBaudRate);
    m_channel->send('$' + line.trimmed().toLatin1() + '#');
    // Nothing marks the end of an answer.
    co_await conversation().pause(replyTimeout);
    m_channel->flush();
    const QString answer = m_consoleLines.join(u'\n').trimmed();
    // The command may have changed a setting.
    const bool isBack = co_await reach(usualAttempts);
    for (const Section section : sections) {
        if (isBack)
            co_await readSection(section);
    }
    co_return Outcome{answer.isEmpty() ? tr("The console gave no answer.") : answer, !answer.isEmpty()};
}

void SlamboxAdapter::supervise()
{
    if (m_scan && now() - m_lastCloud > scanEndsAfter)
        finishMeasurements();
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
            m_channel->send(frame(Mode::Ping));
    }
    measureLineLoad();
    if (m_unansweredPings <= 1)
        explainMissingData();
    else
        withdraw(u"no-data"_s);
}

void SlamboxAdapter::measureLineLoad()
{
    constexpr double fullShare = 0.9;
    const double seconds = toSeconds(now() - m_loadMeasuredAt);
    if (isSerial() && seconds >= 2) {
        const quint64 total = m_channel->bytesReceived();
        const auto bytes = static_cast<double>(total - std::exchange(m_bytesAtLoadMeasure, total));
        m_lineIsFull = bytes / seconds >= fullShare * bytesPerSecondAt(m_baudRate);
        m_loadMeasuredAt = now();
    }
    if (m_lineIsFull)
        noteLoss();
}

Error SlamboxAdapter::explainLoss() const
{
    if (m_lineIsFull)
        return baudRateTooLow(m_baudRate, tr("Raise serial.baud in the settings, or connect over Ethernet."));
    return Adapter::explainLoss();
}

void SlamboxAdapter::explainMissingData()
{
    const QString key = u"no-data"_s;
    const auto isMissing = [this](Timestamp last) {
        return now() - std::max(last, m_connectedAt) > dataMissingAfter;
    };
    const auto ethernet = m_configuration.find(Section::Ethernet);
    if (!isMissing(m_lastCloud) || m_lineIsFull) {
        withdraw(key);
    } else if (isMissing(m_lastPose)) {
        setStreaming(false);
        raise({key,
               Severity::Warning,
               {tr("The device answers, but sends no data."),
                tr("Its LiDAR is not connected, or is not the type that is set."),
                tr("Check the LiDAR's cable and power, and the LiDAR type in the settings.")}});
    } else if (isSerial() && ethernet != m_configuration.end() && ethernet->second.enabled) {
        raise({key,
               Severity::Warning,
               {tr("Poses arrive, but no points."),
                tr("While Ethernet is on, the device sends its clouds only there."),
                tr("Connect over UDP, or turn Ethernet off in the settings.")}});
    } else {
        raise({key,
               Severity::Warning,
               {tr("Poses arrive, but no points."), tr("Clouds are large packets, which a link loses first."),
                isSerial() ? tr("Try a higher baud rate.")
                           : tr("Check that no firewall or VPN drops IP fragments, and that the MTU is 1500 or "
                                "more all the way.")}});
    }
}

} // namespace lidarscope::slambox
