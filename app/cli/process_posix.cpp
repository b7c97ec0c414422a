#include "app/cli/process.h"

#include <QtGlobal>

namespace lidarscope::cli {

void prepareProcess()
{
#ifdef Q_OS_MACOS
    // Bluetooth needs this event loop, which Qt otherwise uses only in programs with windows.
    qputenv("QT_EVENT_DISPATCHER_CORE_FOUNDATION", "1");
#endif
}

} // namespace lidarscope::cli
