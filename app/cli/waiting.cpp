#include "app/cli/waiting.h"

#include "app/process/interrupt_watcher.h"

namespace lidarscope::cli {

bool waitUntil(const std::function<bool()> &condition, OnInterrupt rule)
{
    while (!condition()) {
        if (rule == OnInterrupt::Stop && InterruptWatcher::wasInterrupted())
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

Result<Outcome> waitFor(const std::function<void(Completion)> &start, OnInterrupt rule)
{
    // Shared, because after an interrupt the completion is called when this function has long returned.
    const auto result = std::make_shared<std::optional<Result<Outcome>>>();
    start([result](const Result<Outcome> &outcome) { *result = outcome; });
    waitUntil([&] { return result->has_value(); }, rule);
    return result->value_or(failure(Text::tr("Interrupted.")));
}

} // namespace lidarscope::cli
