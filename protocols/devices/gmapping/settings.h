#pragma once

#include "protocols/model/controls.h"

// The servers have no settings. These say what Lidarscope assumes where the protocol is silent.
namespace lidarscope::gmapping {

/// Puts `settings` under one heading, and marks them as lasting only as long as the connection.
QList<Setting> transientGroup(const QString &group, QList<Setting> settings);

struct DriveSettings
{
    QString identifier = u"ROBOT_COMMAND"_s;
    /// Millimetres a second.
    qint32 speed = 200;
    /// Milliradians a second.
    qint32 turnRate = 300;

    QList<Setting> settings() const;
    Status apply(const Values &values);
    bool operator==(const DriveSettings &) const = default;
};

/// The address option that names a robot server beside the laser server.
Setting robotPortOption();

} // namespace lidarscope::gmapping
