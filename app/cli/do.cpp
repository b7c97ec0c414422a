#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "app/cli/waiting.h"

namespace lidarscope::cli {
namespace {

void listActions(const QList<Action> &actions)
{
    for (const Action &action : actions) {
        QString usage = action.key;
        for (const Setting &argument : action.arguments) {
            usage += argument.value.isValid()
                         ? u" [%1=%2]"_s.arg(argument.key, printable(argument.value.toString()))
                         : u" %1=VALUE"_s.arg(argument.key);
        }
        printLine(u"%1  %2"_s.arg(usage.leftJustified(14), action.help.isEmpty() ? action.label : action.help));
    }
}

Exit runOneAction(Adapter &adapter, const QString &key, const Values &typed, bool confirmed)
{
    const QList<Action> actions = adapter.controls().actions;
    const Action *action = findByKey(actions, key);
    if (!action)
        return misuse({Text::tr("This device has no action \"%1\".").arg(printable(key)),
                       {},
                       Text::tr("Leave it out to list those that it has.")});
    const auto accepted = acceptArguments(*action, typed);
    if (!accepted)
        return misuse(accepted.error());
    if (const QString warning = action->warningFor(*accepted); !warning.isEmpty() && !confirmed)
        return misuse({warning, {}, Text::tr("Nothing was sent. Add --yes to go ahead.")});
    const auto outcome = waitFor([&](Completion done) { adapter.runAction(key, *accepted, std::move(done)); });
    if (!outcome)
        return fault(outcome.error());
    if (!outcome->message.isEmpty())
        printLine(outcome->message);
    return Exit::Done;
}

Exit runDo(const Arguments &arguments)
{
    const QStringList words = arguments.words();
    const auto typed = parseAssignments(words.mid(2));
    if (!typed)
        return misuse(typed.error());
    return DeviceRun::with(arguments.source(0), [&](DeviceRun &run) {
        if (const Status connected = run.connectLive(); !connected)
            return fault(connected.error());
        if (words.size() > 1)
            return runOneAction(run.adapter(), words[1], *typed, arguments.has(u"yes"_s));
        listActions(run.adapter().controls().actions);
        return Exit::Done;
    });
}

} // namespace

Command doCommand()
{
    return {u"do"_s,
            {u"SOURCE [ACTION [KEY=VALUE...]] [--yes]"_s},
            Text::tr("Run an action on a device, or list its actions."),
            {{yesOption()}, 1, Arguments::any},
            runDo};
}

} // namespace lidarscope::cli
