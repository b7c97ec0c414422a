#pragma once

#include "app/cli/arguments.h"
#include "app/cli/device_run.h"

namespace lidarscope::cli {

using ProfileVerb = Exit (*)(DeviceRun &, const QString &path, const Arguments &);

/// What follows `config` to save, diff or apply a profile. Null for any other word.
ProfileVerb findProfileVerb(const QString &word);

} // namespace lidarscope::cli
