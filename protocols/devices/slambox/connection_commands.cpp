// What a live device can be told: its settings and its actions.
#include "protocols/devices/slambox/connection.h"
#include "protocols/devices/slambox/frames.h"

#include <QScopedValueRollback>

namespace lidarscope::slambox {
namespace {

/// Lets the device leave its old port or rate, so that a last answer from there is not taken for its staying.
constexpr auto moveTime = 300ms;

Error refusal(const Ack &ack)
{
    if (ack.status == Ack::Status::UnknownMode)
        return {Text::tr("The device does not know \"%1\".").arg(modeName(ack.mode)),
                Text::tr("Its firmware lacks this message.")};
    return {Text::tr("The device refused \"%1\".").arg(modeName(ack.mode))};
}

} // namespace

Controls SlamboxConnection::controls() const
{
    Controls offered{describeSettings(m_configuration, source().transport),
                     {
                         {Order::Ping, u"ping"_s, tr("Ping"), tr("Checks that the device answers.")},
                         {.id = Order::SavePcd,
                          .key = u"save-pcd"_s,
                          .label = tr("Save PCD on the device"),
                          .help = tr("Writes the device's map to a PCD file in its own storage."),
                          .arguments = {switchField(u"save"_s, tr("Save the file"), true),
                                        switchField(u"reset"_s, tr("Clear the buffer"), false)},
                          .warning = tr("This clears the device's point buffer without saving it."),
                          .warnsOnlyWith = {{u"save"_s, false}, {u"reset"_s, true}}},
                         {.id = Order::RestartOdometry,
                          .key = u"restart-lio"_s,
                          .label = tr("Restart odometry"),
                          .help = tr("Restarts the SLAM from the origin. Newer firmware does not have this."),
                          .warning = tr("This discards the device's present map and pose.")},
                     }};
    if (isSerial()) {
        offered.actions.append(
            {.id = Order::Console,
             .key = u"console"_s,
             .label = tr("Console command"),
             .help = tr("Sends one line to the serial console, such as VERSION or CONFIG, and shows the answer."),
             .arguments = {{.key = u"line"_s, .label = tr("Command"), .value = u"VERSION"_s, .maximum = 64}}});
    }
    return offered;
}

Connection::Step SlamboxConnection::writeSettings(Values changes)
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
        if (!result)
            co_return failure(withApplied(result.error(), written));
        written += sectionName(section);
        outcome = *result;
    }
    co_return outcome;
}

Connection::Step SlamboxConnection::writeSection(Section section, Values changes)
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
Connection::Step SlamboxConnection::moveLink(Section section, SectionConfig wanted, bool acknowledged)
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
        co_await open(channel(), moved);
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

void SlamboxConnection::raiseWayBack(const Error &advice)
{
    raise({.key = wayBackKey, .severity = Severity::Warning, .message = advice, .outlastsLink = true});
}

Connection::Step SlamboxConnection::perform(ActionId action, Values arguments)
{
    // A second restart or save could clear or overwrite what the first has left, so neither is retried.
    switch (action.as<Order>()) {
    case Order::Ping: return runCommand(frame(Mode::Ping), usualAttempts, tr("The device answers."));
    case Order::Console: return useConsole(arguments[u"line"_s].toString());
    case Order::RestartOdometry: return runCommand(frame(Mode::RestartLio), 1, tr("The odometry has restarted."));
    case Order::SavePcd: {
        const SavePcd request{arguments[u"save"_s].toBool(), arguments[u"reset"_s].toBool()};
        return runCommand(frame(Mode::SavePcd, encode(request)), 1, tr("The device has accepted the request."));
    }
    }
    Q_UNREACHABLE();
}

Connection::Step SlamboxConnection::runCommand(QByteArray request, int attempts, QString success)
{
    const auto ack = co_await command(request, attempts);
    if (!ack)
        co_return failure(tr("The device did not acknowledge \"%1\".").arg(modeName(modeOfFrame(request))),
                          tr("It may or may not have done it."));
    if (ack->status != Ack::Status::Ok)
        co_return failure(refusal(*ack));
    co_return Outcome{success};
}

Connection::Step SlamboxConnection::useConsole(QString line)
{
    line.remove(u'$').remove(u'#');
    if (line.trimmed().isEmpty() || !isPrintableAscii(line))
        co_return failure(tr("A console command is one line of ASCII, such as VERSION."));
    m_consoleLines.clear();
    channel().setBaudRate(wakeUpBaudRate);
    channel().send('$' + line.trimmed().toLatin1() + '#');
    // Nothing marks the end of an answer.
    co_await conversation().pause(replyTimeout);
    channel().flush();
    const QString answer = m_consoleLines.join(u'\n').trimmed();
    // The command may have changed a setting.
    const bool isBack = co_await reach(usualAttempts);
    for (const Section section : sections) {
        if (isBack)
            co_await readSection(section);
    }
    co_return Outcome{answer.isEmpty() ? tr("The console gave no answer.") : answer, !answer.isEmpty()};
}

} // namespace lidarscope::slambox
