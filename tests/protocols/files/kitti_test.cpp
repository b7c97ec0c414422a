#include "protocols/files/logs/kitti.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QStringEncoder>

namespace lidarscope::testing {
namespace {

/// Two scans of one point, with one file replaced or added.
Result<KittiSequence> kittiWith(const ScratchFolder &folder, const QString &name, const QByteArray &content)
{
    QMap<QString, QByteArray> files{
        {u"velodyne/9.bin"_s, QByteArray::fromHex("0000803f 00000000 00000000 0000c07f")},
        {u"velodyne/10.bin"_s, QByteArray::fromHex("00000040 00000000 00000000 00004040")},
        {u"poses.txt"_s, "1 0 0 0 0 1 0 0 0 0 1 0\n0 -1 0 10 1 0 0 20 0 0 1 30\n"},
    };
    files[name] = content;
    for (const auto &[path, bytes] : files.asKeyValueRange())
        folder.save(path, bytes);
    return KittiSequence::open(folder.path());
}

} // namespace

class KittiTest : public QObject
{
    Q_OBJECT

private slots:
    void placesScans_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<Vec3>("point");
        const QString edited = u"# poses\r\n1 0 0 0 0 1 0 0 0 0 1 0\r\n\r\n 0\t-1 0 1e1  1 0 0 20 0 0 1 30"_s;
        const QByteArray utf16 = QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(edited);
        QTest::newRow("times") << "times.txt" << QByteArray("5\n5.1\n") << Vec3{10, 22, 30};
        QTest::newRow("UTF-8 mark") << "poses.txt" << "\xef\xbb\xbf" + edited.toUtf8() << Vec3{10, 22, 30};
        QTest::newRow("UTF-16") << "poses.txt" << utf16 << Vec3{10, 22, 30};
        QTest::newRow("camera poses") << "calib.txt" << QByteArray("P0: 1\nTr: 0 -1 0 0 0 0 -1 0 1 0 0 0\n")
                                      << Vec3{32, -10, -20};
    }

    void placesScans()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, content);
        QFETCH(Vec3, point);
        const ScratchFolder folder;
        const auto sequence = kittiWith(folder, name, content);
        QCOMPARE(problem(sequence), QString());
        QCOMPARE(sequence->size(), 2U);
        QCOMPARE(sequence->time(1), 0.1);
        QCOMPARE(sequence->scan(0)->points.at(0).intensity, 0.0F);
        const CloudFrame scan = sequence->scan(1).value();
        QCOMPARE(scan.points.at(0).intensity, 3.0F);
        QVERIFY((scan.sensorPose->apply(scan.points[0].offset()) - point).length() < 1e-9);
    }

    void namesWhatIsWrong_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("mention");
        QTest::newRow("too few") << "poses.txt" << "1 0 0 0 0 1 0 0 0 0 1 0" << "1 line, not 2";
        QTest::newRow("short line") << "poses.txt" << "\n1 2 3" << "line 2 has 3 numbers";
        QTest::newRow("comma") << "poses.txt" << "1,5" << "\"1,5\" is not a number";
        QTest::newRow("by columns") << "poses.txt" << "1 0 0 0 1 0 0 0 1 5 6 7" << "row by row";
        QTest::newRow("times") << "times.txt" << "0\nnan" << "times.txt, line 2";
        QTest::newRow("scan") << "velodyne/9.bin" << "abc" << "multiple of 16";
    }

    void namesWhatIsWrong()
    {
        QFETCH(QString, name);
        QFETCH(QString, content);
        QFETCH(QString, mention);
        const ScratchFolder folder;
        QVERIFY(problem(KittiSequence::open(folder.path())).contains(u"velodyne"));
        EXPECT_MENTION(problem(kittiWith(folder, name, content.toUtf8())), mention);
    }
};

LIDARSCOPE_TEST(KittiTest)

} // namespace lidarscope::testing

#include "kitti_test.moc"
