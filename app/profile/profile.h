#pragma once

#include "protocols/model/controls.h"

namespace lidarscope {

/// The settings that devices of one kind are to have.
struct Profile
{
    static constexpr int version = 1;
    static constexpr qsizetype largestFile = 1 << 20;

    /// The id of a DeviceKind.
    QString kind;
    /// As the file has them. Only a device can tell whether they are valid.
    Values settings;
    /// What the commissioning check is to demand, where that is not its default.
    Values limits;

    bool operator==(const Profile &) const = default;
};

/// Reads JSON in UTF-8, UTF-16 or UTF-32. An error names the line or the key, and never repeats a value.
Result<Profile> readProfile(const QByteArray &bytes);
QByteArray writeProfile(const Profile &profile);

Result<Profile> loadProfile(const QString &path);
/// Saves those of a device's `settings` that can be written to another, and says which were left out. If it
/// replaces a profile of the same kind, the limits of that one are kept.
Result<Outcome> saveProfile(const QString &path, const QString &kind, const QList<Setting> &settings);

} // namespace lidarscope
