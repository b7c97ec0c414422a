#include "app/cli/printer.h"

#include "app/process/error_output.h"

#include <cstdlib>

namespace lidarscope::cli {

Exit Printer::printWhile(DeviceRun &run, const std::function<Status()> &read)
{
    Pipeline pipeline(run.source(), *this);
    const Status result = read();
    run.stop();
    // The device has been stopped. A reader that takes nothing must not keep an interrupted program alive.
    while (!pipeline.drain(QDeadlineTimer(2s))) {
        if (InterruptWatcher::wasInterrupted()) {
            finishErrorLines();
            std::_Exit(static_cast<int>(Exit::Fault));
        }
    }
    if (m_dropped > 0)
        return fault({Text::tr("Packets left out, as the output was not read in time: %1.").arg(m_dropped)});
    return result ? Exit::Done : fault(result.error());
}

void Printer::flush()
{
    if (!flushOutput())
        setFailed();
}

} // namespace lidarscope::cli
