#pragma once

namespace lidarscope::cli {

/// Sets up what this system needs before QCoreApplication is made or anything is printed.
void prepareProcess();

} // namespace lidarscope::cli
