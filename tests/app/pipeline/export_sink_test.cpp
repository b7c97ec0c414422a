#include "app/pipeline/export/export_sink.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QImage>

namespace lidarscope::testing {

class ExportSinkTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void writesATumTrajectory()
    {
        const QString path = m_folder.path(u"walk.tum"_s);
        ExportSink sink({path}, {.cloud = true});
        sink.addPose({Timestamp(9s), 0, {}});
        sink.addPose({Timestamp(9s), 0.1, {{1, 2, 3}, {0, 0, 0.6, 0.8}}});
        QCOMPARE(problem(sink.finish()), QString());
        QCOMPARE(contentsOf(path),
                 "# timestamp tx ty tz qx qy qz qw\n"
                 "0.000000 0.000000 0.000000 0.000000 0.000000000 0.000000000 0.000000000 1.000000000\n"
                 "0.100000 1.000000 2.000000 3.000000 0.000000000 0.000000000 0.600000000 0.800000000\n");
    }

    void writesTheImageOfEachCamera()
    {
        ExportSink sink({m_folder.path(u"shot.png"_s)}, {});
        sink.addImage(std::make_shared<Image>(Image{{}, u"left"_s, {}, Image::Format::Grey8, 3, 2, "abcdef"}));
        sink.addImage(
            std::make_shared<Image>(Image{{}, u"disparity"_s, {}, Image::Format::Disparity16, 1, 2, "abcd"}));
        QCOMPARE(problem(sink.finish()), QString());
        const QImage left(m_folder.path(u"shot.png"_s));
        QCOMPARE(left.size(), QSize(3, 2));
        QCOMPARE(qGray(left.pixel(2, 1)), 'f');
        QCOMPARE(QImage(m_folder.path(u"shot-disparity.png"_s)).pixelColor(0, 1).rgba64().red(), 0x6463);
    }
};

LIDARSCOPE_TEST(ExportSinkTest)

} // namespace lidarscope::testing

#include "export_sink_test.moc"
