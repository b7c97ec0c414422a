#include "protocols/links/terminal_rate.h"

namespace lidarscope {

bool setTerminalRate(const QSerialPort &, int)
{
    return false;
}

} // namespace lidarscope
