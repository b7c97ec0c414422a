#include "protocols/formats/cloud_writer.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

namespace lidarscope::testing {

class CsvPlyWritingTest : public QObject
{
    Q_OBJECT

    /// The file that holds the point `copies` times, or the error.
    QByteArray written(const QString &name, const Vec3 &point, PointAttributes attributes, int copies) const
    {
        CloudFrame cloud{.attributes = attributes};
        cloud.add(point, 4, {5, 6, 7});
        const auto writer = CloudWriter::create(m_folder.filePath(name));
        if (!writer)
            return problem(writer).toUtf8();
        Status status;
        for (int count = 0; count < copies && status; ++count)
            status = (*writer)->append(cloud);
        if (status)
            status = (*writer)->finish();
        return status ? contentsOf(m_folder.filePath(name)) : problem(status).toUtf8();
    }

    QTemporaryDir m_folder;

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
        QVERIFY(CloudWriter::create(m_folder.filePath(u"abandoned.csv"_s)));
        QVERIFY(QDir(m_folder.path()).entryList({u"abandoned*"_s}).isEmpty());
    }
};

LIDARSCOPE_TEST(CsvPlyWritingTest)

} // namespace lidarscope::testing

#include "csv_ply_writing_test.moc"
