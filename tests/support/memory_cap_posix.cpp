#include "tests/support/memory_cap.h"

#include <sys/resource.h>

namespace lidarscope::testing {

bool capMemory(quint64 bytes)
{
    const rlimit limit{bytes, bytes};
    return setrlimit(RLIMIT_AS, &limit) == 0;
}

} // namespace lidarscope::testing
