#pragma once

#include "protocols/base/result.h"

namespace lidarscope::cli {

/// More than any password has, so that one which is too long is refused and not cut to fit.
inline constexpr qsizetype longestPasswordLine = 256;

/// Reads one line of standard input. A terminal shows `prompt`, and not what is typed.
/// An InterruptWatcher must exist, so that Ctrl-C leaves the terminal as it was.
Result<QString> readPassword(const QString &prompt);

} // namespace lidarscope::cli
