#include "tests/support/cli/program.h"
#include "tests/support/registry.h"

#include <QTemporaryFile>
#include <QTest>

namespace lidarscope::testing {

class CliFilterTest : public QObject
{
    Q_OBJECT

private slots:
    void printsOnlyWhatMatches()
    {
        QTemporaryFile dump;
        QVERIFY(dump.open());
        dump.write(QByteArray::fromHex("0102 fa5a1102000501000e10003716 fa5aa0010000a184"));
        dump.close();
        const Finished run =
            cli(u"decode % --protocol slambox --filter %"_s, {dump.fileName(), u"ok && baudrate > 9600"_s});
        EXPECT_STATUS(run, 0);
        QCOMPARE(run.jsonLines().size(), 1);
        QCOMPARE(run.jsonLines().first().value(u"offset").toInt(), 2);
    }

    void aBadFilterIsWrongUsage()
    {
        const Finished run = cli(u"decode demo:slambox --filter type=ping"_s);
        EXPECT_STATUS(run, 2);
        EXPECT_MENTION(run.errors, u"Column 5");
    }
};

LIDARSCOPE_TEST(CliFilterTest)

} // namespace lidarscope::testing

#include "cli_filter_test.moc"
