#pragma once

#include "protocols/devices/common/adapter.h"

namespace lidarscope {

using SourcePtr = std::unique_ptr<MeasurementSource>;

/// Makes an Adapter, a Player or a FileSource. A file is looked into, but nothing is connected or sent yet.
Result<SourcePtr> openSource(const Source &source);
/// For a live source. For `auto:` it is of the kind that detects the device.
Result<std::unique_ptr<Adapter>> openDevice(const Source &source);
/// The emulator that the options of a `demo:` source describe.
Result<std::unique_ptr<Emulator>> makeEmulator(const Source &demo);

} // namespace lidarscope
