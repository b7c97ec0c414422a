#pragma once

#include "app/cli/device_run.h"
#include "app/pipeline/pipeline.h"

namespace lidarscope::cli {

/// A sink that writes to standard output.
class Printer : public Sink
{
public:
    using Sink::Sink;

    /// Prints what `read` makes the source of `run` report, and gives the command's exit status.
    Exit printWhile(DeviceRun &run, const std::function<Status()> &read);

    void addGap(quint64 items) override { m_dropped += items; }
    void flush() override;

private:
    quint64 m_dropped = 0;
};

} // namespace lidarscope::cli
