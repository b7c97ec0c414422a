#pragma once

#include "protocols/base/text.h"

#include <QJsonObject>
#include <QProcess>

namespace lidarscope::testing {

struct Finished
{
    /// -1 if it crashed or hung.
    int status = -1;
    QByteArray output;
    QString errors;

    QJsonObject json() const;
    QList<QJsonObject> jsonLines() const;
};

QString builtProgram(const QString &name = u"lidarscope-cli"_s);

/// One of the built programs, running. The event loop runs while it is waited for, so emulators here can answer
/// it.
class Program : public QProcess
{
public:
    explicit Program(const QStringList &arguments, const QString &name = u"lidarscope-cli"_s,
                     const QProcessEnvironment &environment = QProcessEnvironment::systemEnvironment());
    ~Program() override;
    Q_DISABLE_COPY_MOVE(Program)

    QString firstLine();
    Finished finish();
};

/// Runs lidarscope-cli to its end. `words` are split at spaces, and each "%" among them becomes the next of
/// `paths`.
Finished cli(const QString &words, QStringList paths = {});

bool isInstalled(const QString &tool);
/// Runs any program to its end, without the event loop.
Finished runTool(const QString &tool, const QStringList &arguments);

} // namespace lidarscope::testing

/// Shows what the program said if it did not exit as expected.
#define EXPECT_STATUS(finished, expected) QVERIFY2((finished).status == (expected), qPrintable((finished).errors))
