#include "app/profile/comparison.h"

#include "protocols/model/device_status.h"

namespace lidarscope {
namespace {

using State = ComparedSetting::State;

struct StateWords
{
    State state;
    QLatin1StringView key;
    Label name;
    Label sentence;
};

constexpr auto stateWords = std::to_array<StateWords>({
    {State::Same, "same"_L1, Label::tr("Same")},
    {State::Different, "different"_L1, Label::tr("Different"), Label::tr("Different from the profile: %1.")},
    {State::Applied, "applied"_L1, Label::tr("Applied"), Label::tr("Applied: %1.")},
    {State::Unconfirmed, "unconfirmed"_L1, Label::tr("Acknowledged"),
     Label::tr("Acknowledged, but not read back: %1.")},
    {State::Failed, "failed"_L1, Label::tr("Failed"), Label::tr("Failed: %1.")},
    {State::Unknown, "unknown"_L1, Label::tr("Unknown"),
     Label::tr("The link was lost, so these may or may not be applied: %1.")},
    {State::NotTried, "not_tried"_L1, Label::tr("Not tried"), Label::tr("Not tried: %1.")},
});

const StateWords &wordsFor(State state)
{
    return *std::ranges::find(stateWords, state, &StateWords::state);
}

Result<ComparedSetting> compareSetting(const Setting &setting, const QVariant &given)
{
    if (setting.secret)
        return failure(Text::tr("%1 is a password, which a profile must not hold.").arg(setting.key));
    return setting.accept(given).map([&](const QVariant &wanted) {
        return ComparedSetting{setting, wanted, wanted == setting.value ? State::Same : State::Different};
    });
}

} // namespace

QString ComparedSetting::stateKey() const
{
    return wordsFor(state).key;
}

QString ComparedSetting::stateName() const
{
    return wordsFor(state).name.text();
}

QString fullLabel(const Setting &setting)
{
    return setting.group.isEmpty() ? setting.label : Text::tr("%1: %2").arg(setting.group, setting.label);
}

Status checkKind(const Profile &profile, const QString &kind)
{
    if (profile.kind == kind)
        return {};
    return failure(Text::tr("The profile is for the kind \"%1\", and this device is of the kind \"%2\".")
                       .arg(printable(profile.kind), kind));
}

Result<Comparison> compareProfile(const Profile &profile, const QString &kind, const QList<Setting> &settings)
{
    if (const Status fits = checkKind(profile, kind); !fits)
        return failure(fits.error());
    Comparison comparison;
    QStringList problems;
    Values remaining = profile.settings;
    for (const Setting &setting : settings) {
        if (!remaining.contains(setting.key))
            continue;
        if (const auto compared = compareSetting(setting, remaining.take(setting.key)))
            comparison += *compared;
        else
            problems += compared.error().text();
    }
    if (!remaining.isEmpty())
        problems +=
            Text::tr("This device has no such setting: %1.").arg(printable(remaining.keys().join(u", "_s)));
    if (!problems.isEmpty())
        return failure(Text::tr("The profile does not fit this device."), problems.join(u' '));
    return comparison;
}

bool isSettled(const Comparison &comparison)
{
    return std::ranges::all_of(comparison, &ComparedSetting::isSettled);
}

QStringList linkWarnings(const Comparison &comparison)
{
    QStringList warnings;
    for (const ComparedSetting &row : comparison)
        warnings += linkWarnings({row.setting}, {{row.setting.key, row.wanted}});
    warnings.removeDuplicates();
    return warnings;
}

QString summarise(const Comparison &comparison)
{
    QStringList sentences;
    for (const StateWords &words : stateWords) {
        QStringList keys;
        QStringList notes;
        for (const ComparedSetting &row : comparison) {
            if (row.state == words.state) {
                keys += row.setting.key;
                notes += row.note;
            }
        }
        if (!keys.isEmpty() && !words.sentence.isEmpty())
            sentences << words.sentence.text().arg(keys.join(u", "_s)) << notes;
    }
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    return sentences.isEmpty() ? Text::tr("The device matches the profile.") : sentences.join(u' ');
}

} // namespace lidarscope
