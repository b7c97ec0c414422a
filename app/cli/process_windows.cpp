#include "app/cli/process.h"

#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace lidarscope::cli {

void prepareProcess()
{
    // Scripts get the same bytes on every system, line ends included.
    static_cast<void>(_setmode(_fileno(stdout), _O_BINARY));
    // The code page belongs to the console, and would outlast this program.
    static const UINT usualCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(usualCodePage); });
}

} // namespace lidarscope::cli
