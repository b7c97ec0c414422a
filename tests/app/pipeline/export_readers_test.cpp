#include "app/pipeline/export/export_sink.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lidarscope::testing {

/// Holds what we write to readers that others wrote.
class ExportReadersTest : public QObject
{
    Q_OBJECT

    static QString mcapFolder() { return QCoreApplication::applicationDirPath() + u"/../mcap"_s; }
    static bool lacksFoxglove()
    {
        return !isInstalled(u"node"_s) || !QFile::exists(mcapFolder() + u"/node_modules"_s);
    }
    static Finished foxglove(const QString &path)
    {
        return runTool(u"node"_s, {mcapFolder() + u"/read-mcap.js"_s, path});
    }
    static QJsonValue json(const char *text)
    {
        return QJsonDocument::fromJson(QByteArray(text).replace('\'', '"')).object();
    }

    static CloudPtr twoPoints(double east)
    {
        auto cloud =
            std::make_shared<CloudFrame>(CloudFrame{.time = Timestamp(1500ms), .attributes = {true, true}});
        cloud->add({east + 1, 2, 3}, 4, {5, 6, 7});
        cloud->add({east - 1.5, 0.25, 8}, 9, {255, 0, 128});
        return cloud;
    }

    ScratchFolder m_folder;

private slots:
    void pclReadsOurPoints_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("east");
        for (const char *extension : {"pcd", "ply"}) {
            for (const int east : {0, 500'000})
                QTest::addRow("%s at %d", extension, east) << u"ours."_s + QLatin1StringView(extension) << east;
        }
    }

    void pclReadsOurPoints()
    {
        if (!isInstalled(u"pcl_ply2pcd"_s))
            QSKIP("PCL's tools (pcl-tools) are not installed");
        QFETCH(const QString, name);
        QFETCH(const int, east);
        ExportSink sink({m_folder.path(name)}, {.cloud = true});
        sink.addCloud(twoPoints(east));
        QCOMPARE(problem(sink.finish()), QString());

        const QString theirs = m_folder.path(u"theirs.pcd"_s);
        const QString text = m_folder.path(u"text.pcd"_s);
        const bool isPly = name.endsWith(u"ply");
        if (isPly)
            QCOMPARE(runTool(u"pcl_ply2pcd"_s, {m_folder.path(name), theirs}).status, 0);
        QCOMPARE(runTool(u"pcl_convert_pcd_ascii_binary"_s,
                         {isPly ? theirs : m_folder.path(name), text, u"0"_s, u"12"_s})
                     .status,
                 0);
        const QByteArrayList lines = contentsOf(text).trimmed().split('\n');
        QVERIFY(lines.contains("FIELDS x y z intensity rgb") && lines.contains("POINTS 2"));
        const QByteArrayList last = lines.last().split(' ');
        QCOMPARE(last.value(0).toDouble(), east - 1.5);
        QCOMPARE(last.mid(1, 3), (QByteArrayList{"0.25", "8", "9"}));
        QCOMPARE(last.value(4).toUInt() & 0xFFFFFF, 0xFF0080);
    }

    void foxgloveReadsEveryKindOfMessage()
    {
        if (lacksFoxglove())
            QSKIP("Node or Foxglove's packages are not installed; ./dev test installs them");
        const QString path = m_folder.path(u"all.mcap"_s);
        ExportSink sink({path}, {.cloud = true});
        sink.addCloud(twoPoints(0));
        // Clockwise, as an RPLIDAR turns, with one sample that has no return.
        sink.addScan(std::make_shared<Scan2D>(Scan2D{Timestamp(2s), {{0.5, 1, 10}, {0, 0, 0}, {-0.5, 3, 30}}}));
        sink.addPose({Timestamp(3s), 0, {{1, 2, 3}, {0, 0, 0.6, 0.8}}, std::array<float, 36>{0.5}});
        sink.addImage(std::make_shared<Image>(
            Image{Timestamp(4s), u"left"_s, {}, Image::Format::Disparity16, 1, 2, "abcd"}));
        auto far = std::make_shared<CloudFrame>(CloudFrame{.time = Timestamp(5s)});
        far->add({16384, 0, 0});
        sink.addCloud(far);
        QCOMPARE(problem(sink.finish()), QString());

        const Finished read = foxglove(path);
        EXPECT_STATUS(read, 0);
        QMap<QString, QJsonValue> found;
        for (const QJsonObject &line : read.jsonLines())
            found.insert(line[u"topic"].toString() + u' ' + line[u"logTime"].toString(), line[u"message"]);
        QCOMPARE(found.size(), 6);
        QCOMPARE(
            found[u"/points 1500000000"_s],
            json("{'header':{'stamp':{'sec':1,'nanosec':500000000},'frame_id':'map'},'height':1,'width':2,"
                 "'fields':[{'name':'x','offset':0,'datatype':7,'count':1},"
                 "{'name':'y','offset':4,'datatype':7,'count':1},{'name':'z','offset':8,'datatype':7,'count':1},"
                 "{'name':'intensity','offset':12,'datatype':7,'count':1},"
                 "{'name':'rgb','offset':16,'datatype':7,'count':1}],'is_bigendian':false,'point_step':20,"
                 "'row_step':40,'is_dense':true,'data':'0000803f000000400000404000008040070605ff"
                 "0000c0bf0000803e00000041000010418000ffff'}"));
        QCOMPARE(
            found[u"/scan 2000000000"_s],
            json("{'header':{'stamp':{'sec':2,'nanosec':0},'frame_id':'sensor'},'angle_min':-0.5,'angle_max':0.5,"
                 "'angle_increment':0.5,'time_increment':0,'scan_time':0,'range_min':0,'range_max':4,"
                 "'ranges':[3,null,1],'intensities':[30,0,10]}"));
        const QJsonValue odometry = found[u"/odom 3000000000"_s];
        QCOMPARE(odometry[u"pose"][u"pose"],
                 json("{'position':{'x':1,'y':2,'z':3},'orientation':{'x':0,'y':0,'z':0.6,'w':0.8}}"));
        QCOMPARE(odometry[u"pose"][u"covariance"][0].toDouble(), 0.5);
        QCOMPARE(found[u"/tf 3000000000"_s],
                 json("{'transforms':[{'header':{'stamp':{'sec':3,'nanosec':0},'frame_id':'map'},"
                      "'child_frame_id':'sensor','transform':{'translation':{'x':1,'y':2,'z':3},"
                      "'rotation':{'x':0,'y':0,'z':0.6,'w':0.8}}}]}"));
        QCOMPARE(found[u"/camera/left 4000000000"_s],
                 json("{'header':{'stamp':{'sec':4,'nanosec':0},'frame_id':'sensor'},'height':2,'width':1,"
                      "'encoding':'mono16','is_bigendian':0,'step':2,'data':'61626364'}"));
        const QJsonValue wide = found[u"/points 5000000000"_s];
        QCOMPARE(wide[u"fields"][2], json("{'name':'z','offset':16,'datatype':8,'count':1}"));
        QVERIFY(wide[u"data"].toString().startsWith(u"000000000000d040"));

        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(contentsOf(path).indexOf("abcd")) &&
                file.putChar('x'));
        file.close();
        const Finished damaged = foxglove(path);
        EXPECT_STATUS(damaged, 1);
        EXPECT_MENTION(damaged.errors, u"CRC");
    }

    void foxgloveReadsManyChunks()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        if (lacksFoxglove())
            QSKIP("Node or Foxglove's packages are not installed; ./dev test installs them");
        const QString path = m_folder.path(u"stream.mcap"_s);
        const Finished run = cli(u"export % -o %"_s, {referencePath(u"slambox/stream_5mb.bin"_s), path});
        EXPECT_STATUS(run, 0);
        const Finished read = foxglove(path);
        EXPECT_STATUS(read, 0);
        int points = 0;
        for (const QJsonObject &line : read.jsonLines())
            points += line[u"message"][u"width"].toInt();
        QCOMPARE(points, 214'000);
        QCOMPARE(read.output.count("nav_msgs/msg/Odometry"), 107);
    }
};

LIDARSCOPE_TEST(ExportReadersTest)

} // namespace lidarscope::testing

#include "export_readers_test.moc"
