#pragma once

#include "app/cli/console.h"
#include "app/process/interrupt_watcher.h"
#include "app/workspace/device.h"

namespace lidarscope::cli {

/// One command's use of a device or file. It prints findings as they arise, and stops the device when it ends.
class DeviceRun
{
public:
    /// Runs `body` on an adapter that is not yet connected, or reports why there is none.
    static Exit to(const Result<Source> &source, const std::function<Exit(DeviceRun &)> &body);

    Adapter &adapter() const { return *m_device.adapter; }
    /// Null unless the source is a recording or a capture.
    const recording::Player *player() const { return m_device.player.get(); }
    const DeviceKind &kind() const { return m_kind; }

    /// Both fail for a file.
    Status requireLive() const;
    Status connectLive();
    /// Connects and streams until the file ends, `duration` has passed since the first measurement, `isDone`
    /// holds or Ctrl-C is pressed. Fails if a device sends nothing, or is out of reach at the end.
    Status read(std::optional<double> duration, const std::function<bool()> &isDone);
    /// Says how much was lost to damage, if anything was.
    void tellDamage() const;

private:
    DeviceRun(DeviceKind kind, Device device);
    Status connect();
    void leave();
    void tellFindings();
    Error latestProblem(const Error &otherwise) const;

    InterruptWatcher m_interrupts;
    DeviceKind m_kind;
    Device m_device;
    std::optional<std::chrono::steady_clock::time_point> m_firstData;
    QList<Finding> m_told;
};

} // namespace lidarscope::cli
