#include "protocols/files/logs/carmen.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QStringEncoder>

namespace lidarscope::testing {

class CarmenTest : public QObject
{
    Q_OBJECT

    static Result<std::vector<CarmenScan>> read(const QByteArray &content)
    {
        const ScratchFolder folder;
        return readCarmenLog(folder.save(u"robot.log"_s, content));
    }

    static QByteArray sample()
    {
        return "# FLASER num_readings [range_readings]\nPARAM robot_frontlaser_offset 0.0 nohost 0\n"
               "ODOM 0 0 0 0.25 -0.5 0 1.0 host 1.0\nNEFF 12\n\n"
               "FLASER 3 1.5 2.25 81.83 4 -5 0.5 9 9 9 12.5 host 0.1\n";
    }

private slots:
    void readsLogsAsTheyAreSaved_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("plain") << sample();
        QTest::newRow("windows") << "\xef\xbb\xbf" + sample().replace("\n", "\r\n");
        QTest::newRow("tabs") << sample().replace(" ", " \t");
        QTest::newRow("no last line end") << sample().chopped(1);
        QTest::newRow("logger killed") << sample() + "FLASER 3 1.5 2.";
        QTest::newRow("utf-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE).encode(QString::fromLatin1(sample())));
    }

    void readsLogsAsTheyAreSaved()
    {
        QFETCH(QByteArray, content);
        const auto scans = read(content);
        QCOMPARE(problem(scans), QString());
        QCOMPARE(scans->size(), 1U);
        const CarmenScan &scan = scans->front();
        QCOMPARE(scan.ranges, (std::vector{1.5F, 2.25F, 81.83F}));
        QCOMPARE((QList{scan.x, scan.y, scan.heading, scan.speed, scan.turnRate, scan.time}),
                 (QList<double>{4, -5, 0.5, 0.25, -0.5, 12.5}));
    }

    void namesWhatIsWrong_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("mention");
        QTest::newRow("empty") << QByteArray() << "no FLASER";
        QTest::newRow("comma") << sample().replace("2.25", "2,25") << "line 6: \"2,25\"";
        QTest::newRow("nan") << sample().replace("-5", "nan") << "\"nan\"";
        QTest::newRow("range missing") << sample().replace("2.25 ", "") << "3 beams need 12";
        QTest::newRow("huge count") << sample().replace("FLASER 3", "FLASER 2000000000") << "count of beams";
        QTest::newRow("no count") << QByteArray("FLASER") << "count of beams";
        QTest::newRow("odometry") << "ODOM 1 2\n" + sample() << "line 1: ODOM needs";
    }

    void namesWhatIsWrong()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, mention);
        EXPECT_MENTION(problem(read(content)), mention);
    }

    void readsTheIntelLog()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const auto scans = readCarmenLog(referencePath(u"carmen/intel-corrected.log"_s));
        QCOMPARE(problem(scans), QString());
        QCOMPARE(scans->size(), 910U);
        QCOMPARE(scans->front().heading, -0.354665);
        QCOMPARE(scans->back().time, 2683.77);
        double path = 0;
        for (std::size_t index = 1; index < scans->size(); ++index)
            path +=
                std::hypot((*scans)[index].x - (*scans)[index - 1].x, (*scans)[index].y - (*scans)[index - 1].y);
        QCOMPARE(path, 499.54320890042845);
    }
};

LIDARSCOPE_TEST(CarmenTest)

} // namespace lidarscope::testing

#include "carmen_test.moc"
