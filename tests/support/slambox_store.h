#pragma once

#include "protocols/devices/slambox/emulator.h"
#include "tests/support/adapter_rig.h"

namespace lidarscope::testing {

/// What an emulated SLAMBOX holds, read without asking it.
inline slambox::SectionConfig stored(const ServedEmulator &device, slambox::Section section)
{
    return device.as<slambox::SlamboxEmulator>().configuration(section);
}

} // namespace lidarscope::testing
