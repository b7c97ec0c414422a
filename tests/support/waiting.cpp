#include "tests/support/waiting.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QTimer>

namespace lidarscope::testing {

bool eventually(const std::function<bool()> &condition)
{
    // QTest::qWaitFor sleeps between polls, which would slow every emulated device on this thread.
    QTimer heartbeat;
    heartbeat.start(10ms);
    const QDeadlineTimer deadline(patienceMs);
    while (!condition()) {
        if (deadline.hasExpired())
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

Result<Outcome> outcomeOf(const std::function<void(Completion)> &start)
{
    const auto result = std::make_shared<std::optional<Result<Outcome>>>();
    start([result](const Result<Outcome> &outcome) { *result = outcome; });
    eventually([&] { return result->has_value(); });
    return result->value_or(failure(u"The test gave up waiting."_s));
}

} // namespace lidarscope::testing
