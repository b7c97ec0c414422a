#pragma once

#include "protocols/base/result.h"

namespace lidarscope {

/// A byte takes ten bits, with its start and stop bits.
constexpr double bytesPerSecondAt(int baudRate)
{
    return baudRate / 10.0;
}

inline Error baudRateTooLow(int baudRate, const QString &remedy)
{
    return {Text::tr("The stream fills the serial line, so measurements come late or not at all."),
            Text::tr("%1 baud is too low a rate for it.").arg(baudRate), remedy};
}

} // namespace lidarscope
