#pragma once

#include "protocols/links/link.h"

namespace lidarscope {

/// The link to a port, a host or a file. The links of a demo come from its emulator.
std::unique_ptr<Link> makeLink(const Source &source);

} // namespace lidarscope
