#include "app/cli/console.h"

#include <cstdio>

namespace lidarscope::cli {

bool outputIsPipe()
{
    return std::ftell(stdout) < 0;
}

} // namespace lidarscope::cli
