#include "app/cli/process.h"

#include <QtGlobal>

namespace lidarscope::cli {

void prepareProcess()
{
#ifdef Q_OS_MACOS
    // Bluetooth needs this event loop, which Qt otherwise uses only in programs with windows.
    qputenv("QT_EVENT_DISPATCHER_CORE_FOUNDATION", "1");
#else
    // Scripts get the same messages everywhere. Other locales would translate the system's reasons, and about one
    // that is not UTF-8, such as cron's, Qt 6.8 complains on standard error.
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
#endif
}

} // namespace lidarscope::cli
