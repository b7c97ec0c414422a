#pragma once

#include <QDeadlineTimer>
#include <QString>

namespace lidarscope {

/// Writes a line to standard error from another thread, so that a full pipe cannot hold up a device. Past a bound,
/// lines are dropped and counted.
void writeErrorLine(const QString &line);
/// False if some lines are still waiting at `deadline`.
bool flushErrorLines(QDeadlineTimer deadline);
/// Before the program ends. Once that has been asked for, a reader that takes nothing is not waited for.
void finishErrorLines();

/// Sends Qt's messages and our own that way too. If `verbose`, our debug messages are on, with their times.
void installLogging(bool verbose);

} // namespace lidarscope
