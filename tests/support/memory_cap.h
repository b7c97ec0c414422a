#pragma once

#include <QtGlobal>

namespace lidarscope::testing {

/// Caps the address space of this process for good. False where the system has no such cap.
bool capMemory(quint64 bytes);

} // namespace lidarscope::testing
