// The part of the connection that offers settings and actions, and carries them out.
#include "protocols/devices/feima/connection.h"

#include <QJsonDocument>
#include <QScopeGuard>

namespace lidarscope::feima {
namespace {

constexpr int readBackAttempts = 3;
constexpr auto readBackPause = 300ms;

/// Lets the mask know the password among `parameters` until the result is destroyed.
auto expectPassword(PasswordMask *mask, const Values &parameters)
{
    if (parameters.contains(u"pwd"_s))
        mask->setExpected(parameters[u"pwd"_s].toString());
    return qScopeGuard([mask] { mask->setExpected(std::nullopt); });
}

QString showResult(const QJsonValue &result)
{
    // In Qt 6.8, every value that is no object compares equal to an empty QJsonObject.
    if (result.isNull() || result.isUndefined() || (result.isObject() && result.toObject().isEmpty()))
        return Text::tr("The scanner has accepted the request.");
    if (!result.isObject() && !result.isArray())
        return Text::tr("The scanner answered: %1").arg(printable(textOf(result)));
    const QJsonDocument document =
        result.isObject() ? QJsonDocument(result.toObject()) : QJsonDocument(result.toArray());
    QStringList lines = QString::fromUtf8(document.toJson()).trimmed().split(u'\n');
    std::ranges::transform(lines, lines.begin(), printable);
    return lines.join(u'\n');
}

QString sentences(const QString &first, const QString &second)
{
    return Error{first, second}.text();
}

bool cutsTheLink(Method method)
{
    return method == Method::Restart || method == Method::ControlByType || method == Method::SetWifiCountryMode;
}

bool changesControlPoints(Method method)
{
    return method == Method::RecordPoint || method == Method::RecordPointWithName ||
           method == Method::SetRecordPointName || method == Method::RemoveRecordPoint;
}

} // namespace

Controls FeimaConnection::controls() const
{
    Controls offered;
    for (BoundSetting bound : boundSettings()) {
        if (!bound.setting.secret)
            bound.setting.value = m_scanner->settings[bound.setting.key];
        for (const Method method : {bound.reader, bound.writer}) {
            if (m_scanner->lacking.contains(method))
                bound.setting.unavailable = tr("This scanner does not have %1.").arg(pathOf(method));
        }
        offered.settings.append(bound.setting);
    }
    const bool isBusy = m_scanner->job.progress(steadyNow()).has_value();
    for (int index = 0; index < methodCount; ++index) {
        const auto method = static_cast<Method>(index);
        Action action = describeAction(method);
        if (method == Method::StartWork)
            action.enabled = !isBusy;
        if (method == Method::EndWork)
            action.enabled = !m_scanner->job.isKnownToStand(steadyNow());
        if (method == Method::RecordPoint && m_scanner->lacking.contains(Method::RecordPointWithName)) {
            action.role = Action::Role::Marker;
            action.advanced = false;
        }
        if (isBusy && (cutsTheLink(method) || method == Method::FormatStorage))
            action.warning = sentences(tr("A job is running, or is still being saved."), action.warning);
        if (m_scanner->lacking.contains(method)) {
            action.enabled = false;
            action.help = tr("This scanner does not have %1.").arg(pathOf(method));
        }
        offered.actions.append(action);
    }
    return offered;
}

Error FeimaConnection::explain(Method method, const Reply &reply) const
{
    const QString path = pathOf(method);
    switch (reply.kind) {
    case Reply::Kind::NoSuchMethod:
        return {tr("This scanner does not have %1.").arg(path), tr("Its model or firmware lacks that method.")};
    case Reply::Kind::NotSent: return {tr("%1 could not be sent.").arg(path), reply.reason};
    case Reply::Kind::Unreadable: return {tr("The reply to %1 could not be read.").arg(path), reply.reason};
    case Reply::Kind::Unanswered:
        return {tr("The scanner did not answer %1.").arg(path), reply.reason,
                onlyReads(method) ? QString() : tr("It may or may not have done it. It was not sent again.")};
    default:
        return {tr("The scanner refused %1.").arg(path),
                reply.reason.isEmpty() ? QString() : tr("It says: \"%1\".").arg(reply.reason),
                method == Method::StartWork ? tr("Look at the status words, the battery and the free storage.")
                                            : QString()};
    }
}

qint64 FeimaConnection::presentTimestamp() const
{
    return m_scanner->deviceClock && m_scanner->deviceClock->inMilliseconds ? QDateTime::currentMSecsSinceEpoch()
                                                                            : QDateTime::currentSecsSinceEpoch();
}

/// Adds the parameters that the method needs and the user has not given, and refuses those that cannot work.
Connection::Step FeimaConnection::completeParameters(Method method, Values *parameters)
{
    if (method == Method::SyncTime && parameters->contains(u"timezone"_s)) {
        const Values zone{{u"timezone"_s, parameters->value(u"timezone"_s)}};
        const Reply known = co_await call(Method::ExistsTimezone, zone);
        if (known.isDone() && numberOf(known.result) == 0)
            co_return failure(
                tr("The scanner does not know the time zone \"%1\".").arg(printable(zone.first().toString())), {},
                tr("Give it by its city, as in Asia/Shanghai."));
    }
    if (method == Method::SyncTime && parameters->value(u"timestamp"_s).toLongLong() == 0)
        parameters->insert(u"timestamp"_s, presentTimestamp());
    for (const BoundSetting &bound : boundSettings()) {
        if (bound.writer == method && method == Method::SetWifiCountryMode &&
            !parameters->contains(bound.parameter))
            parameters->insert(bound.parameter, m_scanner->settings.value(bound.setting.key));
    }
    for (const Setting &argument : describeAction(method).arguments) {
        if (!argument.value.isValid() && parameters->value(argument.key).toString().isEmpty())
            co_return failure(tr("%1 needs a value for %2.").arg(actionKeyOf(method), argument.key));
    }
    co_return Outcome();
}

Connection::Step FeimaConnection::writeSettings(Values changes)
{
    Outcome outcome;
    QStringList written;
    const QList<Write> writes = planWrites(changes);
    for (const Write &planned : writes) {
        setActivity(tr("Writing the settings: %1").arg(planned.settings.first().setting.group));
        auto result = co_await write(planned);
        if (!result)
            co_return failure(withApplied(result.error(), written));
        for (const BoundSetting &bound : planned.settings)
            written += bound.setting.key;
        outcome = {sentences(outcome.message, result->message), outcome.confirmed && result->confirmed};
    }
    co_return outcome;
}

Connection::Step FeimaConnection::write(Write planned)
{
    auto completed = co_await completeParameters(planned.method, &planned.parameters);
    if (!completed)
        co_return completed;
    const auto expecting = expectPassword(m_mask, planned.parameters);
    const Reply reply = co_await call(planned.method, planned.parameters);
    if (!reply.isDone())
        co_return failure(explain(planned.method, reply));
    co_return co_await readBack(planned);
}

Connection::Step FeimaConnection::readBack(Write written)
{
    const Method reader = written.settings.first().reader;
    QStringList unseen;
    QStringList different;
    for (int attempt = 1; attempt <= readBackAttempts; ++attempt) {
        const Reply reply = co_await call(reader);
        unseen.clear();
        different.clear();
        for (const BoundSetting &bound : std::as_const(written.settings)) {
            const Setting &setting = bound.setting;
            const QVariant held = m_scanner->settings.value(setting.key);
            const QVariant wanted =
                setting.secret ? QString(PasswordMask::asSent) : written.parameters[bound.parameter];
            const bool isWithheld = setting.secret && (held == QString(PasswordMask::withheld) || held == u""_s);
            if (!reply.isDone() || !bound.isReported() || !held.isValid() || isWithheld)
                unseen += setting.key;
            else if (held != wanted)
                different += setting.secret ? setting.key : u"%1 (%2)"_s.arg(setting.key, setting.display(held));
        }
        if (different.isEmpty())
            break;
        co_await conversation().pause(readBackPause);
    }
    if (!different.isEmpty())
        co_return failure(
            tr("The scanner acknowledged the change, but reads back otherwise: %1.").arg(different.join(u", "_s)),
            {}, tr("Check the value, and try again while no job is running."));
    if (!unseen.isEmpty())
        co_return Outcome{
            tr("The scanner acknowledged %1, which could not be read back.").arg(unseen.join(u", "_s)), false};
    co_return Outcome();
}

Connection::Step FeimaConnection::perform(ActionId action, Values arguments)
{
    const auto method = action.as<Method>();
    Values parameters = parametersOf(method, arguments);
    auto completed = co_await completeParameters(method, &parameters);
    if (!completed)
        co_return completed;
    setActivity(describeAction(method).label);
    const qsizetype pointsBefore = status().markers.size();
    const auto expecting = expectPassword(m_mask, parameters);
    const Reply reply = co_await call(method, parameters);
    if (reply.kind == Reply::Kind::Unanswered && cutsTheLink(method))
        co_return Outcome{
            tr("The request was sent once. No answer came, as when the scanner has obeyed it at once."), false};
    if (!reply.isDone())
        co_return failure(explain(method, reply));
    if (changesControlPoints(method))
        co_return co_await confirmControlPoints(method, parameters, pointsBefore);
    co_return co_await conclude(method, reply.result);
}

/// Reads what the method may have changed, and says what came of it.
Connection::Step FeimaConnection::conclude(Method method, QJsonValue result)
{
    const QList<BoundSetting> settings = boundSettings();
    const auto changed = std::ranges::find(settings, method, &BoundSetting::writer);
    if (changed != settings.end() && !m_scanner->lacking.contains(changed->reader))
        co_await call(changed->reader);
    if (!onlyReads(method))
        m_nextPoll.clear();
    if (method == Method::StartWork)
        co_return Outcome{tr("The job has started. The scanner warms up first.")};
    if (method == Method::EndWork)
        co_return Outcome{tr("The job has ended. Do not power off until the scanner has saved it.")};
    const QStringList explanation = readStatusWords(result.toObject()).explanation;
    co_return Outcome{explanation.isEmpty() ? showResult(result) : explanation.join(u'\n')};
}

/// The results of these methods are not documented, so the list is what tells.
Connection::Step FeimaConnection::confirmControlPoints(Method method, Values parameters, qsizetype countBefore)
{
    for (int attempt = 1; attempt <= readBackAttempts; ++attempt) {
        const Reply list = co_await call(Method::GetRecordPointList);
        if (!list.isDone())
            co_return Outcome{tr("The scanner acknowledged the request, but does not list its control points."),
                              false};
        const QList<Marker> &markers = status().markers;
        const Marker *target = findByKey(markers, parameters.value(u"index"_s).toString());
        if (method == Method::SetRecordPointName) {
            if (target && target->name == printable(parameters.value(u"name"_s).toString()))
                co_return Outcome{tr("The control point is renamed.")};
        } else if (method == Method::RemoveRecordPoint) {
            if (markers.size() < countBefore)
                co_return Outcome{tr("The control point is removed.")};
        } else if (markers.size() > countBefore) {
            co_return Outcome{tr("The control point is recorded.")};
        }
        co_await conversation().pause(readBackPause);
    }
    co_return Outcome{
        tr("The scanner acknowledged the request, but its list of control points does not show it yet."), false};
}

} // namespace lidarscope::feima
