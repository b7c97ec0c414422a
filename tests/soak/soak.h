#pragma once

#include "tests/soak/device_in_tab.h"
#include "tests/support/gui/window_rig.h"

namespace lidarscope::soak {

inline constexpr auto roundLength = 30s;

/// Puts the main window through rounds that are all alike: every device loses its power and comes back with
/// another fault, one more tab opens, the window stalls, and that tab closes.
class Soak
{
public:
    /// With `sabotages`, each round also does every harm that is judged, short of passing a budget.
    explicit Soak(bool sabotages);

    /// Fails if it cannot go on, as when a device does not come back.
    Result<Figures> run(int rounds);

private:
    Status forResidents(const std::function<Status(DeviceInTab &)> &step);
    Status openResidents();
    Status closeResidents();
    Status playRound();
    Status cutPower();
    Status receiveVisitor();
    void watchStall(const std::function<void(std::chrono::milliseconds)> &wait);
    void stallWindowAndThenDisk();
    void showEachTab();
    void sabotage();
    void takeSample();

    bool m_sabotages;
    testing::WindowRig m_rig;
    std::deque<DeviceInTab> m_residents;
    DatagramDrops m_drops;
    Figures m_figures;
};

} // namespace lidarscope::soak
