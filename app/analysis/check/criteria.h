#pragma once

#include "app/analysis/check/check_limits.h"
#include "app/profile/comparison.h"
#include "protocols/devices/common/device_kind.h"

namespace lidarscope {

enum class Verdict : quint8 { Pass, Fail, NotApplicable };

QString verdictName(Verdict verdict);

struct Criterion
{
    /// The name in JSON. Never translated.
    QString key;
    QString label;
    Verdict verdict = Verdict::NotApplicable;
    /// What was measured against which limit, or why it does not apply.
    QString explanation;
};

/// All criteria, always in the same order. `views` tells which streams the device must send.
QList<Criterion> judge(const Observation &seen, const ViewSet &views, const Limits &limits,
                       const std::optional<Result<Comparison>> &profile);

} // namespace lidarscope
