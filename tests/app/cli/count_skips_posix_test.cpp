#include "tests/support/cli/program.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QRegularExpression>

namespace lidarscope::testing {

/// The last lines of ./dev test.
class CountSkipsTest : public QObject
{
    Q_OBJECT

    static QByteArray summaryOf(const QByteArray &log)
    {
        const ScratchFolder folder;
        return runTool(u"awk"_s, {u"-f"_s, QStringLiteral(COUNT_SKIPS), folder.save(u"log"_s, log)}).output;
    }

private slots:
    void countsEachReason()
    {
        QCOMPARE(summaryOf("PASS   : A::first()\n"
                           "SKIP   : A::second(a row) PCL's tools (pcl-tools) are missing\n"
                           "   Loc: [a.cpp(57)]\n"
                           "SKIP   : B::initTestCase() No namespace\n"
                           "SKIP   : C::third() No namespace\n"
                           "SKIP   : C::fourth() PCL's tools (pcl-tools) are missing\n"),
                 "Skipped: 3 cases and 1 whole file\n"
                 "  2 cases: PCL's tools (pcl-tools) are missing\n"
                 "  1 case and 1 whole file: No namespace\n");
        QCOMPARE(summaryOf("PASS   : A::first()\n"), "Skipped: 0 cases\n");
    }

    void readsWhatQtTestPrints()
    {
        qunsetenv("LIDARSCOPE_REFERENCE_DATA");
        const QByteArray log = runTool(builtProgram(u"test-protocols"_s), {u"cloud_reading_test"_s}).output;
        const QByteArray total =
            QRegularExpression(u"(\\d+) skipped"_s).match(QString::fromUtf8(log)).captured(1).toUtf8();
        QVERIFY2(total.toInt() > 0, log.constData());
        QVERIFY(summaryOf(log).startsWith("Skipped: " + total + " case"));
        QVERIFY(summaryOf(log).endsWith(": LIDARSCOPE_REFERENCE_DATA is not set\n"));
    }
};

LIDARSCOPE_TEST(CountSkipsTest)

} // namespace lidarscope::testing

#include "count_skips_posix_test.moc"
