#pragma once

#include "protocols/devices/feima/password_mask.h"
#include "protocols/wire/framer.h"

// The links of the control protocol keep message boundaries, so each read is one frame. Unlike other frames,
// these are not always the bytes that were fed: passwords are masked in them.
namespace lidarscope::feima {

Framers makeRpcFramers(const std::shared_ptr<PasswordMask> &mask);
Framers makeHttpFramers(const std::shared_ptr<PasswordMask> &mask);

} // namespace lidarscope::feima
