#include "protocols/devices/common/emulation/device_port.h"

namespace lidarscope {

Result<DevicePortPtr> openPseudoTerminal()
{
    return failure(Text::tr("This system has no pseudo-terminals."), {}, Text::tr("Use --listen instead."));
}

} // namespace lidarscope
