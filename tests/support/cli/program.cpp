#include "tests/support/cli/program.h"

#include "tests/support/waiting.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QStandardPaths>

namespace lidarscope::testing {

QJsonObject Finished::json() const
{
    return QJsonDocument::fromJson(output).object();
}

QList<QJsonObject> Finished::jsonLines() const
{
    QList<QJsonObject> objects;
    for (const QByteArray &line : output.trimmed().split('\n'))
        objects += QJsonDocument::fromJson(line).object();
    return objects;
}

QString builtProgram(const QString &name)
{
    return QCoreApplication::applicationDirPath() + u'/' + name;
}

Program::Program(const QStringList &arguments, const QString &name, const QProcessEnvironment &environment)
{
    setProcessEnvironment(environment);
    start(builtProgram(name), arguments);
    waitForStarted();
}

Program::~Program()
{
    kill();
    waitForFinished();
}

QString Program::firstLine()
{
    eventually([this] { return canReadLine() || state() == NotRunning; });
    return QString::fromUtf8(readLine()).trimmed();
}

Finished Program::finish()
{
    const bool ended = eventually([this] { return state() == NotRunning; });
    const bool exited = ended && error() != FailedToStart && exitStatus() == NormalExit;
    return {exited ? exitCode() : -1, readAllStandardOutput(), QString::fromUtf8(readAllStandardError())};
}

Finished cli(const QString &words, QStringList paths)
{
    QStringList arguments = words.split(u' ', Qt::SkipEmptyParts);
    for (QString &argument : arguments) {
        if (argument == u"%")
            argument = paths.takeFirst();
    }
    return Program(arguments).finish();
}

bool isInstalled(const QString &tool)
{
    return !QStandardPaths::findExecutable(tool).isEmpty();
}

Finished runTool(const QString &tool, const QStringList &arguments)
{
    QProcess process;
    process.start(tool, arguments);
    const bool exited = process.waitForFinished(2 * patienceMs) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace lidarscope::testing
