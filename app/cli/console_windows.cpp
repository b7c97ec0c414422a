#include "app/cli/console.h"

#include <windows.h>

namespace lidarscope::cli {

bool outputIsPipe()
{
    return GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) == FILE_TYPE_PIPE;
}

} // namespace lidarscope::cli
