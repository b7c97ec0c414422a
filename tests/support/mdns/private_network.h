#pragma once

#include "protocols/base/result.h"

namespace lidarscope::testing {

/// Starts this test program afresh in a network namespace that has only loopback, so that multicast goes nowhere.
/// Call it first in `initTestCase`. It returns only inside the namespace, or with a reason to skip.
Status enterPrivateNetwork();
bool isInPrivateNetwork();
/// Whether such a namespace can have further interfaces. Fails with a reason to skip.
Status canUseSubnets();

} // namespace lidarscope::testing
