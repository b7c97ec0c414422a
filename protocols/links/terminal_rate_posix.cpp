#include "protocols/links/terminal_rate.h"

#include <termios.h>

namespace lidarscope {

bool setTerminalRate(const QSerialPort &port, int rate)
{
    termios wanted{};
    termios taken{};
    return tcgetattr(port.handle(), &wanted) == 0 && cfsetspeed(&wanted, static_cast<speed_t>(rate)) == 0 &&
           tcsetattr(port.handle(), TCSANOW, &wanted) == 0 && tcgetattr(port.handle(), &taken) == 0 &&
           cfgetospeed(&taken) == cfgetospeed(&wanted);
}

} // namespace lidarscope
