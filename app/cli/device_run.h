#pragma once

#include "app/cli/console.h"
#include "app/pipeline/open_source.h"
#include "app/process/interrupt_watcher.h"

namespace lidarscope::cli {

/// One command's use of a device or file. It prints findings as they arise, and stops the device when it ends.
///
/// The main thread is the device's, so whatever may block while a device runs belongs behind a Pipeline.
class DeviceRun
{
public:
    /// Runs `body` on a source that has not been started, or reports why there is none.
    static Exit with(const Result<Source> &address, const std::function<Exit(DeviceRun &)> &body);

    MeasurementSource &source() const { return *m_source; }
    /// Only for a live source.
    Adapter &adapter() const { return dynamic_cast<Adapter &>(*m_source); }
    /// Only its id is set, for a file that is no device's traffic.
    DeviceKind kind() const;

    /// Fails for a file.
    Status connectLive();
    /// Connects and streams until the file ends, `duration` has passed since the first measurement, `isDone`
    /// holds or Ctrl-C is pressed. Fails if a device sends nothing, or is out of reach at the end.
    Status read(std::optional<double> duration, const std::function<bool()> &isDone);
    /// Says how much was lost to damage, if anything was.
    void tellDamage() const;
    void stop();

private:
    explicit DeviceRun(SourcePtr source);
    void tellFindings();
    Error latestProblem(const Error &otherwise) const;

    InterruptWatcher m_interrupts;
    SourcePtr m_source;
    std::optional<Instant> m_firstData;
    QList<Finding> m_told;
};

} // namespace lidarscope::cli
