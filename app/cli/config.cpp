#include "app/cli/commands.h"
#include "app/cli/config_profile.h"
#include "app/cli/device_run.h"
#include "app/cli/waiting.h"

namespace lidarscope::cli {
namespace {

void printSettings(const Adapter &adapter, const QStringList &onlyKeys, bool asJson)
{
    QList<std::pair<QString, QVariant>> facts;
    for (const Setting &setting : adapter.controls().settings) {
        if (!setting.secret && (onlyKeys.isEmpty() || onlyKeys.contains(setting.key)))
            facts.append({setting.key, setting.value});
    }
    printFacts(facts, asJson, u"="_s);
}

Exit setSettings(DeviceRun &run, const Values &typed, const Arguments &arguments)
{
    const QList<Setting> settings = run.adapter().controls().settings;
    const auto changes = acceptValues(settings, typed);
    if (!changes)
        return misuse(changes.error());
    if (const Status agreed = agreesToCutLink(arguments, linkWarnings(settings, *changes)); !agreed)
        return misuse(agreed.error());

    const auto outcome = waitFor([&](Completion done) { run.adapter().applySettings(*changes, std::move(done)); });
    if (!outcome)
        return fault(outcome.error());
    printSettings(run.adapter(), changes->keys(), arguments.has(u"json"_s));
    if (!outcome->message.isEmpty())
        tell(outcome->message);
    for (const Setting &setting : settings) {
        if (setting.transient && changes->contains(setting.key))
            tell(Text::tr("The device does not keep %1, so it lasts only as long as this command.")
                     .arg(setting.key));
    }
    return Exit::Done;
}

Exit runConfig(const Arguments &arguments)
{
    const QStringList words = arguments.words();
    if (const ProfileVerb verb = findProfileVerb(words.first()); verb && words.size() == 3)
        return DeviceRun::with(arguments.source(1),
                               [&](DeviceRun &run) { return verb(run, words.last(), arguments); });
    const bool isSet = words.first() == u"set";
    if (isSet ? words.size() < 3 : words.first() != u"get" || words.size() > 2)
        return misuse({Text::tr("Write config get SOURCE, config set SOURCE KEY=VALUE, or config save, diff or "
                                "apply SOURCE PROFILE.json.")});
    const auto typed = parseAssignments(words.sliced(2));
    if (!typed)
        return misuse(typed.error());
    return DeviceRun::with(arguments.source(1), [&](DeviceRun &run) {
        if (const Status connected = run.connectLive(); !connected)
            return fault(connected.error());
        if (isSet)
            return setSettings(run, *typed, arguments);
        printSettings(run.adapter(), {}, arguments.has(u"json"_s));
        return Exit::Done;
    });
}

} // namespace

Command configCommand()
{
    return {u"config"_s,
            {u"get SOURCE [--json]"_s, u"set SOURCE KEY=VALUE... [--yes]"_s, u"save SOURCE PROFILE.json"_s,
             u"diff SOURCE PROFILE.json [--json]"_s, u"apply SOURCE PROFILE.json [--json] [--yes]"_s},
            Text::tr("Read or write a device's settings, one by one or as a profile."),
            {{jsonOption(), yesOption()}, 2, Arguments::any},
            runConfig};
}

} // namespace lidarscope::cli
