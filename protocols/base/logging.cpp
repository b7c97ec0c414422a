#include "protocols/base/logging.h"

namespace lidarscope {

Q_LOGGING_CATEGORY(linkLog, "lidarscope.link", QtInfoMsg)
Q_LOGGING_CATEGORY(connectionLog, "lidarscope.connection", QtInfoMsg)
Q_LOGGING_CATEGORY(eventLog, "lidarscope.event", QtInfoMsg)
Q_LOGGING_CATEGORY(fileLog, "lidarscope.file", QtInfoMsg)
Q_LOGGING_CATEGORY(pipelineLog, "lidarscope.pipeline", QtInfoMsg)
Q_LOGGING_CATEGORY(mdnsLog, "lidarscope.mdns", QtInfoMsg)
Q_LOGGING_CATEGORY(bluetoothLog, "lidarscope.bluetooth", QtInfoMsg)
Q_LOGGING_CATEGORY(emulationLog, "lidarscope.emulation", QtInfoMsg)

} // namespace lidarscope
