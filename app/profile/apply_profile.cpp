#include "app/profile/apply_profile.h"

#include "protocols/devices/common/adapter.h"

namespace lidarscope {
namespace {

bool movesLink(const ComparedSetting &row)
{
    return !row.setting.linkWarning.isEmpty();
}

/// Those of a group go together, because a device may take a value only along with its neighbours.
Values nextChanges(Comparison pending)
{
    pending.removeIf([](const ComparedSetting &row) { return row.state != ComparedSetting::State::Different; });
    std::ranges::stable_partition(pending, std::not_fn(movesLink));
    Values changes;
    for (const ComparedSetting &row : std::as_const(pending)) {
        if (row.setting.group == pending.first().setting.group && movesLink(row) == movesLink(pending.first()))
            changes.insert(row.setting.key, row.wanted);
    }
    return changes;
}

void noteWritten(ComparedSetting &row, const Result<Outcome> &result, bool isConnected)
{
    if (result) {
        row.state = result->confirmed ? ComparedSetting::State::Applied : ComparedSetting::State::Unconfirmed;
        row.note = result->message;
        if (row.setting.transient && row.note.isEmpty())
            row.note = Text::tr("It lasts as long as the connection.");
    } else if (row.setting.value == row.wanted) {
        row.state = ComparedSetting::State::Applied;
    } else {
        row.state = isConnected ? ComparedSetting::State::Failed : ComparedSetting::State::Unknown;
        row.note = result.error().text();
    }
}

/// A write may change another setting, as an exposure turns automatic exposure off. That one is then written too,
/// unless it has been already.
void noteSideEffect(ComparedSetting &row)
{
    if (row.state == ComparedSetting::State::Same) {
        row.state = ComparedSetting::State::Different;
    } else if (row.state == ComparedSetting::State::Applied) {
        row.state = ComparedSetting::State::Failed;
        row.note = Text::tr("The device changed it again when a later setting was written.");
    }
}

void noteResult(Comparison &comparison, const Adapter &adapter, const Values &changes,
                const Result<Outcome> &result)
{
    const QList<Setting> settings = adapter.controls().settings;
    for (ComparedSetting &row : comparison) {
        const Setting *present = findByKey(settings, row.setting.key);
        const QVariant before = std::exchange(row.setting.value, present ? present->value : QVariant());
        if (changes.contains(row.setting.key))
            noteWritten(row, result, adapter.status().isConnected());
        else if (row.setting.value != before && row.setting.value != row.wanted)
            noteSideEffect(row);
    }
}

void writeRemaining(Adapter &adapter, Comparison comparison, const ProfileCompletion &done)
{
    const Values changes = nextChanges(comparison);
    const bool hasFailed = std::ranges::any_of(comparison, [](const ComparedSetting &row) {
        return !row.isSettled() && row.state != ComparedSetting::State::Different;
    });
    if (changes.isEmpty() || hasFailed || !adapter.status().isConnected()) {
        for (ComparedSetting &row : comparison) {
            if (row.state == ComparedSetting::State::Different)
                row.state = ComparedSetting::State::NotTried;
        }
        done(comparison);
        return;
    }
    adapter.applySettings(changes, [&adapter, comparison, changes, done](const Result<Outcome> &result) {
        // Later, because an adapter that gives up the link does so just after it has reported the failure.
        QTimer::singleShot(0, &adapter, [&adapter, rows = comparison, changes, done, result]() mutable {
            noteResult(rows, adapter, changes, result);
            writeRemaining(adapter, rows, done);
        });
    });
}

} // namespace

void applyProfile(Adapter &adapter, const Profile &profile, const ProfileCompletion &done)
{
    const auto comparison = adapter.status().isConnected()
                                ? compareProfile(profile, adapter.source().kind, adapter.controls().settings)
                                : failure(Text::tr("The device is not connected."));
    if (comparison)
        writeRemaining(adapter, *comparison, done);
    else
        done(comparison);
}

} // namespace lidarscope
