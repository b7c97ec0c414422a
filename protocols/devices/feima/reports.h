#pragma once

#include "protocols/devices/feima/methods.h"
#include "protocols/model/device_status.h"

#include <QJsonValue>

// What the results of the methods that read say about the scanner. A value that is not there is left out.
namespace lidarscope::feima {

QList<Detail> detailsIn(Method method, const QJsonValue &result);
QList<Reading> readingsIn(Method method, const QJsonObject &result);

/// A warning that a result raises or withdraws.
struct Check
{
    Finding finding;
    bool holds = false;
};

std::optional<Check> checkOf(Method method, const QJsonObject &result);

/// The result of /slam/get_sys_time.
struct DeviceClock
{
    double unixSeconds = 0;
    /// The vendor gives no unit, so it is told by size.
    bool inMilliseconds = false;
};

std::optional<DeviceClock> clockIn(const QJsonObject &result);

} // namespace lidarscope::feima
