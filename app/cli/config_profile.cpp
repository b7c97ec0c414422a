#include "app/cli/config_profile.h"

#include "app/cli/listing.h"
#include "app/cli/waiting.h"
#include "app/profile/apply_profile.h"

namespace lidarscope::cli {
namespace {

Result<Comparison> connectAndCompare(DeviceRun &run, const Profile &profile)
{
    return checkKind(profile, run.kind().id).and_then([&] { return run.connectLive(); }).and_then([&] {
        return compareProfile(profile, run.kind().id, run.adapter().controls().settings);
    });
}

Exit printComparison(const Result<Comparison> &comparison, const Arguments &arguments)
{
    if (!comparison)
        return fault(comparison.error());
    Listing listing;
    for (const ComparedSetting &row : *comparison) {
        const QVariant &present = row.setting.value;
        QJsonObject object{{u"key"_s, row.setting.key},
                           {u"profile"_s, QJsonValue::fromVariant(row.wanted)},
                           {u"device"_s, QJsonValue::fromVariant(present)},
                           {u"result"_s, row.stateKey()}};
        if (!row.note.isEmpty())
            object.insert(u"note", row.note);
        listing.add(object, {row.setting.key, u"profile="_s + row.wanted.toString(),
                             u"device="_s + present.toString(), row.stateKey()});
    }
    listing.print(arguments.has(u"json"_s));
    flushOutput();
    tell(summarise(*comparison));
    return isSettled(*comparison) ? Exit::Done : Exit::Fault;
}

Exit runSave(DeviceRun &run, const QString &path, const Arguments &)
{
    const auto saved = run.connectLive().and_then(
        [&] { return saveProfile(path, run.kind().id, run.adapter().controls().settings); });
    if (!saved)
        return fault(saved.error());
    tell(saved->message);
    return Exit::Done;
}

Exit runDiff(DeviceRun &run, const QString &path, const Arguments &arguments)
{
    return printComparison(
        loadProfile(path).and_then([&](const Profile &profile) { return connectAndCompare(run, profile); }),
        arguments);
}

Exit runApply(DeviceRun &run, const QString &path, const Arguments &arguments)
{
    const auto profile = loadProfile(path);
    const auto before = profile.and_then([&](const Profile &loaded) { return connectAndCompare(run, loaded); });
    if (!before)
        return fault({before.error().text(), {}, Text::tr("Nothing was changed.")});
    if (const Status agreed = agreesToCutLink(arguments, linkWarnings(*before)); !agreed)
        return misuse(agreed.error());

    std::optional<Result<Comparison>> after;
    applyProfile(run.adapter(), *profile, [&](const Result<Comparison> &result) { after = result; });
    // Every write has a time-out, and leaving in the middle of one would hide what became of it.
    waitUntil([&] { return after.has_value(); }, OnInterrupt::CarryOn);
    return printComparison(*after, arguments);
}

} // namespace

ProfileVerb findProfileVerb(const QString &word)
{
    return QMap<QString, ProfileVerb>{{u"save"_s, runSave}, {u"diff"_s, runDiff}, {u"apply"_s, runApply}}.value(
        word);
}

} // namespace lidarscope::cli
