#include "tests/support/memory_cap.h"

namespace lidarscope::testing {

bool capMemory(quint64)
{
    return false;
}

} // namespace lidarscope::testing
