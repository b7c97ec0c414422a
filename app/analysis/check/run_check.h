#pragma once

#include "app/analysis/check/report.h"

#include <QPromise>

namespace lidarscope {

class Adapter;
class Observer;

struct CheckPlan
{
    static constexpr std::chrono::seconds shortest{2};
    static constexpr std::chrono::seconds usual{5};
    static constexpr std::chrono::seconds longest{3600};

    std::chrono::duration<double> duration = usual;
    std::optional<Profile> profile;
    Limits limits;

    /// Takes the profile at `path` and its limits, if it is one for that `kind` of device.
    Status useProfile(const QString &path, const QString &kind);
};

using CheckPromise = std::shared_ptr<QPromise<Result<CheckReport>>>;

/// Connects to a live device and starts it where need be, watches it, and leaves it running. Call it on the
/// adapter's thread. The promise's future, on any thread, tells the progress in per cent and can cancel the check.
/// It is also cancelled if the adapter is destroyed.
void runCheck(Adapter &adapter, const CheckPlan &plan, const CheckPromise &promise);

/// Judges `seen`, and adds what else `observer` knows of the device.
CheckReport reportOn(const Observer &observer, const Observation &seen, const CheckPlan &plan);

} // namespace lidarscope
