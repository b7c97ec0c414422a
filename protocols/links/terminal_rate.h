#pragma once

#include <QSerialPort>

namespace lidarscope {

/// Sets the rate of an open port with the POSIX call, and reads it back. On macOS, Qt sets rates above 230400 with
/// a call that only hardware drivers know, whereas a pseudo-terminal takes any rate this way.
bool setTerminalRate(const QSerialPort &port, int rate);

} // namespace lidarscope
