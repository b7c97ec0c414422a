#pragma once

#include "protocols/model/source.h"

namespace lidarscope {

/// Reads an address such as `rplidar:/dev/ttyUSB0`, `slambox://host` or `demo:rplidar`, and checks its options.
/// Anything else is the path of a file, whose kind is `protocol` if that is given.
Result<Source> parseSource(const QString &address, const QString &protocol = {});

/// The address that `parseSource` reads back as `source`.
QString formatSource(const Source &source);

} // namespace lidarscope
