#pragma once

#include "protocols/model/wifi_setup.h"

#include <memory>

namespace lidarscope::feima_wifi {

struct Timings
{
    /// How long a search lasts, and how long a named scanner is looked for.
    std::chrono::milliseconds search = 10s;
    /// For a connection, a read or a write.
    std::chrono::milliseconds answer = 20s;
    /// From the request for a WiFi scan to the reading of its results.
    std::chrono::milliseconds scan = 3s;
    std::chrono::milliseconds poll = 500ms;
    /// How long an address that has not changed must last before it is believed.
    std::chrono::milliseconds settle = 4s;
    std::chrono::milliseconds join = 30s;
};

/// WiFi set-up of a Feima scanner, on Qt Bluetooth. Bluetooth is not touched before the first operation.
std::unique_ptr<WifiSetup> makeWifiSetup(const Timings &timings = {});

} // namespace lidarscope::feima_wifi
