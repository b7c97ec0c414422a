#pragma once

#include "protocols/devices/common/device_kind.h"
#include "protocols/files/captures/player.h"

namespace lidarscope {

/// An adapter with what it needs to run. It belongs to the thread that opened it.
struct Device
{
    /// Only a demo has one. It is declared first, so that it outlives the adapter's links.
    std::unique_ptr<Emulator> emulator;
    /// Only a recording or a capture has one.
    std::unique_ptr<recording::Player> player;
    std::unique_ptr<Adapter> adapter;
};

/// Names the kind of a file from its first bytes, unless `source` has one. This reads the file.
/// A recording or a capture is left to `makeDevice`.
Result<Source> identifySource(Source source);
/// Makes the adapter for an identified source. Nothing is opened or sent yet. For `auto:` it is a Detector.
Result<Device> makeDevice(const Source &source);
/// The emulator that the options of a `demo:` source describe.
Result<std::unique_ptr<Emulator>> makeEmulator(const Source &demo);

} // namespace lidarscope
