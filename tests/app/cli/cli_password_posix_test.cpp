#include "tests/support/bluez/mock_bluez.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QProcess>
#include <QScopeGuard>

#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

namespace lidarscope::testing {

class CliPasswordTest : public QObject
{
    Q_OBJECT

    MockBluez m_bluez;

private slots:
    void initTestCase()
    {
        if (const Status started = m_bluez.start(); !started)
            QSKIP(qPrintable(problem(started)));
    }

    void cleanup() { QCOMPARE(m_bluez.world().connected, QString()); }

    void hidesThePasswordOnATerminal_data()
    {
        QTest::addColumn<bool>("interrupted");
        QTest::newRow("typed") << false;
        QTest::newRow("Ctrl-C") << true;
    }

    void hidesThePasswordOnATerminal()
    {
        QFETCH(bool, interrupted);
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        const auto release = qScopeGuard([terminal] { close(terminal); });
        QVERIFY(terminal >= 0 && unlockpt(terminal) == 0);
        const auto echoes = [terminal] {
            termios modes{};
            return tcgetattr(terminal, &modes) == 0 && (modes.c_lflag & ECHO) != 0;
        };
        QVERIFY(echoes());
        QProcess program;
        program.setStandardInputFile(QString::fromLatin1(ptsname(terminal)));
        program.start(builtProgram(), {u"wifi"_s, u"join"_s, MockScanner().serial, u"Depot"_s});
        QVERIFY(eventually([&] { return !echoes(); }));
        if (interrupted)
            kill(static_cast<pid_t>(program.processId()), SIGINT);
        else
            QCOMPARE(write(terminal, "depot-key-1\n", 12), 12);
        QVERIFY(program.waitForFinished(patienceMs));
        QCOMPARE(program.exitCode() != 0, interrupted);
        char shown = 0;
        QVERIFY(read(terminal, &shown, 1) <= 0);
        QVERIFY(echoes());
    }
};

LIDARSCOPE_TEST(CliPasswordTest)

} // namespace lidarscope::testing

#include "cli_password_posix_test.moc"
