#pragma once

#include "app/profile/profile.h"

namespace lidarscope {

/// One setting of a profile beside that of a device, before or after the profile is applied.
struct ComparedSetting
{
    enum class State : quint8 {
        Same,
        Different,
        /// Written, and read back.
        Applied,
        /// Acknowledged, but it cannot be read back.
        Unconfirmed,
        Failed,
        /// The link was lost while it was being written.
        Unknown,
        /// Not written, because an earlier one failed.
        NotTried,
    };

    /// Its value is what the device last reported.
    Setting setting;
    QVariant wanted;
    State state = State::Same;
    /// What the adapter said of the write.
    QString note;

    /// The name in JSON. Never translated.
    QString stateKey() const;
    QString stateName() const;
    bool isSettled() const
    {
        return state == State::Same || state == State::Applied || state == State::Unconfirmed;
    }
    bool operator==(const ComparedSetting &) const = default;
};

/// In the device's order.
using Comparison = QList<ComparedSetting>;

/// With its group, for a list that has no headings.
QString fullLabel(const Setting &setting);

/// Fails for a profile of another kind, which can be told before connecting.
Status checkKind(const Profile &profile, const QString &kind);
/// Validates the whole profile against the `settings` of a device of that `kind`, and names what is wrong.
Result<Comparison> compareProfile(const Profile &profile, const QString &kind, const QList<Setting> &settings);
bool isSettled(const Comparison &comparison);
/// How applying the differences would cut the link in use, if it would.
QStringList linkWarnings(const Comparison &comparison);
/// Sentences that name every setting which is not the same, by its state.
QString summarise(const Comparison &comparison);

} // namespace lidarscope
