#include "protocols/files/clouds/cloud_writer.h"
#include "tests/protocols/files/cloud_contents.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::testing {

class CloudWritingTest : public QObject
{
    Q_OBJECT

    /// The file that holds the point `copies` times, or the error.
    QByteArray written(const QString &name, const Vec3 &point, PointAttributes attributes, int copies) const
    {
        CloudFrame cloud{.attributes = attributes};
        cloud.add(point, 4, {5, 6, 7});
        const auto writer = CloudWriter::create(m_folder.path(name));
        if (!writer)
            return problem(writer).toUtf8();
        Status status;
        for (int count = 0; count < copies && status; ++count)
            status = (*writer)->append(cloud);
        if (status)
            status = (*writer)->finish();
        return status ? contentsOf(m_folder.path(name)) : problem(status).toUtf8();
    }

    ScratchFolder m_folder;

private slots:
    void writesCsv()
    {
        QCOMPARE(written(u"a.CSV"_s, {5e6 + 0.001, -2, 3}, {true, true}, 1),
                 "x,y,z,intensity,red,green,blue\n5000000.001000,-2.000000,3.000000,4,5,6,7\n");
        QCOMPARE(written(u"empty.csv"_s, {}, {}, 0), "x,y,z\n");
    }

    void writesPly()
    {
        const QByteArray local = written(u"near.ply"_s, {1, 2, 3}, {true, true}, 12);
        QVERIFY(local.startsWith("ply\nformat binary_little_endian 1.0\n"));
        QVERIFY(local.endsWith("\nelement vertex 12\nproperty float x\nproperty float y\nproperty float z\n"
                               "property float intensity\nproperty uchar red\nproperty uchar green\n"
                               "property uchar blue\nend_header\n" +
                               QByteArray::fromHex("0000803f 00000040 00004040 00008040 050607").repeated(12)));
        QVERIFY(written(u"far.ply"_s, {4096, 0, 0}, {}, 1)
                    .endsWith("property double z\nend_header\n" + QByteArray::fromHex("000000000000b040") +
                              QByteArray(16, 0)));
    }

    void leavesNoHalfFile()
    {
        QVERIFY(written(u"a.doc"_s, {}, {}, 1).contains(".ply"));
        QVERIFY(written(u"missing/a.csv"_s, {}, {}, 1).contains("cannot be written"));
        QVERIFY(CloudWriter::create(m_folder.path(u"abandoned.csv"_s)));
        QVERIFY(QDir(m_folder.path()).entryList({u"abandoned*"_s}).isEmpty());
    }

    void keepsMillimetresThroughEveryFormat()
    {
        CloudFrame cloud{.attributes = {true, true}};
        cloud.add({500000.001, 5000000.002, 3.003}, 40, {1, 2, 255});
        cloud.add({501000.004, 4999000.005, -6.006}, 7, {200, 0, 9});
        for (const QString &extension : u"ply pcd las csv"_s.split(u' ')) {
            const QString path = m_folder.path(u"survey."_s + extension);
            const auto writer = CloudWriter::create(path);
            QVERIFY(writer && (*writer)->append(cloud) && (*writer)->finish());
            QCOMPARE(described(path),
                     u"500000.001 5000000.002 3.003 i40 #0102ff;501000.004 4999000.005 -6.006 i7 #c80009;"_s);
        }
        const QByteArray file = contentsOf(m_folder.path(u"survey.las"_s));
        QCOMPARE(file.size(), 375 + 2 * 36);
        QCOMPARE(file.mid(24, 2), "\x01\x04");
        QCOMPARE(file.mid(94, 17), QByteArray::fromHex("7701 77010000 00000000 07 2400 00000000"));
        QCOMPARE(littleAt<double>(file, 179), 501000.004);
        QCOMPARE(littleAt<double>(file, 219), -6.006);
        QCOMPARE(littleAt<quint64>(file, 247), 2);
    }

    void lasRefusesPointsThatItCannotHold()
    {
        CloudFrame cloud;
        cloud.add({});
        cloud.add({300'000, 0, 0});
        const auto writer = CloudWriter::create(m_folder.path(u"wide.las"_s));
        QVERIFY(writer && (*writer)->append(cloud));
        QVERIFY(problem((*writer)->finish()).contains(u"300 km"));
        QVERIFY(!QFile::exists(m_folder.path(u"wide.las"_s)));
    }
};

LIDARSCOPE_TEST(CloudWritingTest)

} // namespace lidarscope::testing

#include "cloud_writing_test.moc"
