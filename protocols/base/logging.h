#pragma once

#include <QLoggingCategory>

namespace lidarscope {

// Named lidarscope.link and so on. Debug messages are off unless --verbose or QT_LOGGING_RULES asks for them.
// Neither the bytes of a packet nor a secret value may be logged.
const QLoggingCategory &linkLog();
const QLoggingCategory &connectionLog();
const QLoggingCategory &eventLog();
const QLoggingCategory &fileLog();
const QLoggingCategory &pipelineLog();
const QLoggingCategory &mdnsLog();
const QLoggingCategory &bluetoothLog();
const QLoggingCategory &emulationLog();

} // namespace lidarscope
