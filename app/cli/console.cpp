#include "app/cli/console.h"

#include "app/process/error_output.h"

#include <QJsonDocument>

#include <cstdio>

namespace lidarscope::cli {

bool print(const QByteArray &bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
    return std::ferror(stdout) == 0;
}

bool printLine(const QString &line)
{
    // On a terminal, what was told before must stand above it.
    flushErrorLines(QDeadlineTimer(20ms));
    return print(line.toUtf8() + '\n');
}

bool printJson(const QJsonObject &object)
{
    return print(QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n');
}

void printFacts(const QList<std::pair<QString, QVariant>> &facts, bool asJson, const QString &separator)
{
    QJsonObject object;
    for (const auto &[key, value] : facts) {
        if (asJson)
            object.insert(key, QJsonValue::fromVariant(value));
        else
            printLine(key + separator + printable(value.toString()));
    }
    if (asJson)
        printJson(object);
}

bool flushOutput()
{
    return std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
}

void tell(const QString &line)
{
    static QString last;
    if (std::exchange(last, line) != line)
        writeErrorLine(line);
}

Exit fault(const Error &error)
{
    tell(error.text());
    return Exit::Fault;
}

Exit misuse(const Error &error)
{
    tell(error.text());
    return Exit::Usage;
}

} // namespace lidarscope::cli
