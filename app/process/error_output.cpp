#include "app/process/error_output.h"

#include "app/process/stop_requests.h"
#include "protocols/base/text.h"

#include <QLoggingCategory>
#include <QSemaphore>
#include <QThreadPool>

#include <atomic>
#include <cstdio>

namespace lidarscope {

namespace {

constexpr int mostWaitingLines = 4096;

struct ErrorQueue
{
    ErrorQueue() { writer.setMaxThreadCount(1); }

    QThreadPool writer;
    QSemaphore room{mostWaitingLines};
    std::atomic<int> dropped = 0;
};

/// There is one, as there is one standard error. It is never destroyed, which would wait for a stuck write.
ErrorQueue &errorQueue()
{
    static auto *const queue = new ErrorQueue; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)
    return *queue;
}

void logMessage(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    writeErrorLine(qFormatLogMessage(type, context, message));
    if (type == QtFatalMsg)
        flushErrorLines(QDeadlineTimer(1s));
}

} // namespace

void writeErrorLine(const QString &line)
{
    ErrorQueue &queue = errorQueue();
    if (!queue.room.tryAcquire()) {
        ++queue.dropped;
        return;
    }
    QString text = line + u'\n';
    if (const int dropped = queue.dropped.exchange(0); dropped > 0)
        text.prepend(Text::tr("Lines left out here, as nothing read them: %1.").arg(dropped) + u'\n');
    queue.writer.start([&queue, bytes = text.toUtf8()] {
        std::fwrite(bytes.constData(), 1, bytes.size(), stderr);
        queue.room.release();
    });
}

bool flushErrorLines(QDeadlineTimer deadline)
{
    return errorQueue().writer.waitForDone(static_cast<int>(deadline.remainingTime()));
}

void finishErrorLines()
{
    while (!flushErrorLines(QDeadlineTimer(2s))) {
        if (isStopRequested())
            std::_Exit(EXIT_FAILURE);
    }
}

void installLogging(bool verbose)
{
    qInstallMessageHandler(logMessage);
    if (!verbose)
        return;
    qSetMessagePattern(u"%{time hh:mm:ss.zzz} %{category}: %{message}"_s);
    QLoggingCategory::setFilterRules(u"lidarscope.*.debug=true"_s);
}

} // namespace lidarscope
