#include "protocols/files/clouds/cloud_reader.h"
#include "tests/protocols/files/cloud_contents.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>

namespace lidarscope::testing {

class CloudReadingTest : public QObject
{
    Q_OBJECT

    static void addColumns()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
    }

    static void row(const char *name, const QByteArray &content, const char *expected)
    {
        QTest::newRow(name) << QString::fromLatin1(name) << content << QString::fromLatin1(expected);
    }

    static QByteArray pcd(const QByteArray &points, const QByteArray &rest)
    {
        return "VERSION 0.7\nFIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nPOINTS " + points + "\nDATA " + rest;
    }

    static QByteArray ply(const QByteArray &format, const QByteArray &points, const QByteArray &rest)
    {
        return "ply\nformat " + format + " 1.0\nelement vertex " + points +
               "\nproperty float x\nproperty float y\nproperty float z\n" + rest;
    }

    /// LAS 1.3 with one point of format 2, in steps of 0.5 from (4096, 0, 0), and `patch` at `offset`.
    static QByteArray las(qsizetype offset = 0, const char *patch = "")
    {
        QByteArray file = QByteArray("LASF").leftJustified(235, '\0');
        const auto put = [&](qsizetype at, const QByteArray &hex) {
            const QByteArray bytes = QByteArray::fromHex(hex);
            file.replace(at, bytes.size(), bytes);
        };
        put(24, "0103");
        put(94, "eb00 eb000000 00000000 02 1a00 01000000");
        put(131, QByteArray("000000000000e03f").repeated(3) + "000000000000b040");
        put(offset, patch);
        return file + QByteArray::fromHex("01000000 feffffff 06000000 0900 000000000000 ffff 8080 0000");
    }

    static bool isNear(const Vec3 &found, const QJsonValue &expected, double tolerance)
    {
        return (found - Vec3{expected[0].toDouble(), expected[1].toDouble(), expected[2].toDouble()}).length() <=
               tolerance;
    }

    ScratchFolder m_folder;

private slots:
    void matchesOtherReaders_data()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QTest::addColumn<QJsonObject>("expected");
        const QJsonObject files = QJsonDocument::fromJson(referenceFile(u"expected.json"_s))[u"files"].toObject();
        for (const QString &name : files.keys()) {
            if (u"pcd ply las text"_s.split(u' ').contains(files[name][u"format"].toString()))
                QTest::newRow(qPrintable(name)) << files[name].toObject();
        }
    }

    void matchesOtherReaders()
    {
        QFETCH(const QJsonObject, expected);
        const QString path = referencePath(QString::fromUtf8(QTest::currentDataTag()));
        QVERIFY(CloudReader::recognises(path));
        const auto cloud = readCloud(path);
        QCOMPARE(problem(cloud), QString());
        QCOMPARE(std::ssize(cloud->points), expected[u"finite_points"].toInteger());
        QCOMPARE(cloud->warning.contains(u"degrees"), path.endsWith(u"-dd.las"));
        if (cloud->points.empty())
            return;
        Bounds bounds;
        Vec3 sum;
        for (const Vec3 &position : cloud->positions) {
            bounds.include(position);
            sum = sum + position;
        }
        const double tolerance = bounds.max.length() > 2048 ? 0.0003 : 0.00001;
        QVERIFY(isNear(bounds.min, expected[u"min"], tolerance));
        QVERIFY(isNear(bounds.max, expected[u"max"], tolerance));
        QVERIFY(isNear(sum * (1 / static_cast<double>(cloud->points.size())), expected[u"mean"], tolerance));
        QVERIFY(isNear(cloud->positions.front(), expected[u"first_finite"], tolerance));
        QVERIFY(isNear(cloud->positions.back(), expected[u"last_finite"], tolerance));

        const Rgb first = cloud->points.front().colour;
        const Vec3 colour{1.0 * first.red, 1.0 * first.green, 1.0 * first.blue};
        if (expected.contains(u"first_finite_rgb"))
            QVERIFY(isNear(colour, expected[u"first_finite_rgb"], 0));
        if (const int scale = expected[u"max_rgb_raw"].toInt() > 255 ? 257 : 1;
            expected.contains(u"first_rgb_raw"))
            QVERIFY(isNear(colour * scale, expected[u"first_rgb_raw"], scale - 1));
        if (expected.contains(u"intensity_range")) {
            const auto [least, most] = std::ranges::minmax(cloud->points, {}, &CloudPoint::intensity);
            QCOMPARE((QJsonArray{least.intensity, most.intensity}), expected[u"intensity_range"].toArray());
        }
    }

    void readsTextAsPeopleSaveIt_data()
    {
        addColumns();
        const char *two = "1.500 -2.000 3.000;4.000 5.250 6.000;";
        const QString clean = u"x,y,z\r\n1.5,-2,3\r\n4,5.25,6"_s;
        row("bom.csv", "\xef\xbb\xbf" + clean.toUtf8(), two);
        row("utf16.csv", QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom).encode(clean),
            two);
        row("utf16-unmarked.csv", QStringEncoder(QStringEncoder::Utf16LE).encode(clean), two);
        row("legacy.csv",
            "H\xf6he \xfc"
            "ber NN;;\r;;\rZ;Name;Y;X\r3;\xe4;-2;1,5\r;;;\r6;\"a;b\";5,25;4\r",
            two);
        row("titled.xyz", "Site 12, 3 May\n\n1,5 -2 3\n# note\n4\t5,25  +6e0\n", two);
        row("dated.csv", "Scan 12 2024\n" + clean.toUtf8(), two);
        row("quoted.csv", "\"X\",\"Y\",\"Z\"\n\"1,5\",-2,3\n4,\"5,25\",6\n", two);
        row("units.txt", "//X [mm] Y [mm] Z [cm]\n1500 -2000 300\nnan nan nan\n4000 5250 600\n", two);
        row("normals.xyz", "1.5 -2 3 0 0 1\n4 5.25 6 0 1 0\n", two);
        row("colour.xyz", "1 2 3 255 16 0\n", "1.000 2.000 3.000 #ff1000;");
        row("runs.pts", "1\n1 2 3 -9 1 2 3\n1\n4 5 6 7 4 5 6\n",
            "1.000 2.000 3.000 i-9 #010203;4.000 5.000 6.000 i7 #040506;");
        row("far-apart.csv", "0,0,0\n500000.001,5000000.002,3\n",
            "0.000 0.000 0.000;500000.001 5000000.002 3.000;");
        row("packed.pcd",
            "FIELDS n z y x rgb\nSIZE 4 4 4 4 4\nTYPE F F F F F\nCOUNT 2 1 1 1 1\nWIDTH 1\nDATA ascii\n"
            "0 0 3 2 1 2.3418052e-38\n",
            "1.000 2.000 3.000 #ff0000;");
        row("camera-first.ply",
            "ply\nformat ascii 1.0\nelement camera 1\nproperty int k\nelement vertex 1\n"
            "property float x\nproperty float y\nproperty float z\nend_header\n7\n1 2 3",
            "1.000 2.000 3.000;");
        row("version3.las", las(), "4096.500 -1.000 3.000 i9 #ff8000;");
    }

    void readsTextAsPeopleSaveIt()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, content);
        QTEST(described(m_folder.save(name, content)), "expected");
    }

    void namesTheCause_data()
    {
        addColumns();
        row("empty.xyz", "", "is empty");
        row("scan.e57", "ASTM-E57", "E57 file");
        row("scan.laz", las(104, "82"), "LAZ");
        row("other.pcd", "hello", "does not start as PCD");
        row("many.las", las(107, "ffffffff"), "claims 4294967295 points");
        row("narrow.las", las(105, "0400"), "records of 4 bytes");
        row("unfinished.las", las(107, "00"), "may not have finished");
        row("many.pcd", pcd("18446744073709551615", "binary\n1234"), "more data than the file holds");
        row("many-ascii.pcd", pcd("2", "ascii\n1.000 2.000 3.000\n"), "claims 2 points");
        row("few.pcd", pcd("1", "ascii\n1 2 3\n4 5 6\n"), "The rest was not read");
        row("bomb.pcd", pcd("80000000", "binary_compressed\n" + QByteArray::fromHex("01000000 00703839 00")),
            "claims 80000000");
        row("lzf.pcd", pcd("1", "binary_compressed\n" + QByteArray::fromHex("02000000 0c000000 ffff")),
            "compressed data");
        row("many.ply", ply("binary_big_endian", "4000000000", "end_header\n"), "claims 4000000000");
        row("negative.ply", ply("ascii", "-1", "end_header\n"), "Line 3");
        row("endless.ply", ply("ascii", "1", ""), "no end_header");
        row("short.pts", "3\n1.000 2.000 3.000\n4.000 5.000 6.000\n", "claims 3 points");
        row("commas.csv", "x,y,z\n1,5,2,5,3,5\n", "semicolons");
        row("thousands.csv", "x;y;z\n1.234,5;2;3\n", "ambiguous");
        row("quoted-thousands.csv", "x,y,z\n\"1,234\",2,3\n", "ambiguous");
        row("degrees.csv", "lat,lon,alt\n1,2,3\n", "lat, lon, alt");
        row("twice.csv", "x,y,z,X\n1,2,3,4\n", "one column each");
        row("feet.csv", "x (ft),y (ft),z (ft)\n1,2,3\n", "unit");
        row("numbered.xyz", "1 7.5 2 3\n2 7.5 2 3\n3 7.5 2 3\n", "number of the point");
        row("first-row.xyz", "1 2 3x\n4 5 6\n", "line 1: \"3x\" is not a number");
        row("formula.csv", "x,y,z\n#N/A,2,3\n", "line 2: \"#N/A\" is not a number");
        row("one-line.xyz", QByteArray(1 << 20, '1'), "longer than");
    }

    void namesTheCause()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, content);
        QFETCH(const QString, expected);
        EXPECT_MENTION(described(m_folder.save(name, content)), expected);
    }
};

LIDARSCOPE_TEST(CloudReadingTest)

} // namespace lidarscope::testing

#include "cloud_reading_test.moc"
