#pragma once

#include "protocols/base/result.h"

#include <QJsonObject>

namespace lidarscope::cli {

enum class Exit : quint8 {
    Done = 0,
    /// The device or the file is at fault.
    Fault = 1,
    Usage = 2,
};

/// Results go to standard output. These return false once nobody reads it.
bool print(const QByteArray &bytes);
bool printLine(const QString &line);
bool printJson(const QJsonObject &object);
/// One JSON object, or a line each with `separator` between key and value.
void printFacts(const QList<std::pair<QString, QVariant>> &facts, bool asJson, const QString &separator);
bool flushOutput();
/// Whether the output is a pipe, whose reader may stop when it has seen enough.
bool outputIsPipe();

/// Progress and errors go to standard error. A line is not told twice running, as a finding would be that is also
/// why the command fails.
void tell(const QString &line);
Exit fault(const Error &error);
Exit misuse(const Error &error);

} // namespace lidarscope::cli
