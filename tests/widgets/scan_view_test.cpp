#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/scan/scan_plot.h"
#include "widgets/scan/scan_view.h"
#include "widgets/style/theme.h"

namespace lidarscope::testing {

class ScanViewTest : public QObject
{
    Q_OBJECT

    static QImage pictureOf(ScanPlot &plot)
    {
        plot.replot();
        return plot.grab().toImage();
    }

    static ScanPtr ring(float range)
    {
        auto scan = std::make_shared<Scan2D>();
        for (int degree = 0; degree < 360; ++degree)
            scan->samples.push_back({static_cast<float>(radians(degree)), range, 7});
        return scan;
    }

private slots:
    void drawsTheDevicesAnglesClockwise_data()
    {
        QTest::addColumn<QByteArray>("node");
        QTest::addColumn<QPointF>("way");
        QTest::newRow("0° is up") << QByteArray("3e0100401f") << QPointF(0, -1);
        QTest::newRow("90° is on the right") << QByteArray("3e012d401f") << QPointF(1, 0);
    }

    void drawsTheDevicesAnglesClockwise()
    {
        QFETCH(QByteArray, node);
        QFETCH(QPointF, way);
        WindowRig rig;
        const DeviceTab &tab =
            rig.open(rig.folder.save(u"dump.bin"_s, QByteArray::fromHex("a55a0500004081" + node)));
        QVERIFY(eventuallySays(tab, u"scan.count"_s, u"1 return"_s));

        auto *plot = tab.findChild<ScanPlot *>();
        const PixelPatch object = pixelsOf(pictureOf(*plot), darkColours.accent);
        QVERIFY(object.count >= 4);
        const QPointF offset = object.centre - QRectF(plot->rect()).center();
        QVERIFY(QPointF::dotProduct(offset, way) > 100);
        QVERIFY(std::abs(QPointF::dotProduct(offset, way.transposed())) < 3);
    }

    void keepsCirclesRoundThroughResizeZoomAndPan()
    {
        ScanView view;
        showAt(view, {900, 400});
        view.setScans({ring(2)});
        auto *plot = view.findChild<ScanPlot *>();
        // The radius of the ring as it is drawn, or 0 if it is not round about the sensor.
        const auto drawnRadius = [plot] {
            const QImage picture = pictureOf(*plot);
            const QPointF centre = pixelOf(*plot, {});
            const double radius = QLineF(centre, pixelOf(*plot, {2, 0, 0})).length();
            for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
                if (pixelsOf(picture.copy(QRect((centre + way * radius).toPoint() - QPoint(2, 2), QSize(5, 5))),
                             darkColours.accent)
                        .count == 0)
                    return 0.0;
            }
            return radius;
        };
        const double fitted = drawnRadius();
        QVERIFY(fitted > plot->height() / 4.0);
        QTest::keyClick(plot, Qt::Key_Minus);
        QCOMPARE(drawnRadius(), fitted / 1.25);

        const QPointF before = pixelOf(*plot, {});
        drag(plot, {100, 100}, {160, 120});
        QVERIFY((pixelOf(*plot, {}) - before - QPointF(60, 20)).manhattanLength() < 2);
        view.resize(600, 560);
        QVERIFY(eventually([&] { return plot->width() == 600; }));
        QVERIFY(drawnRadius() > 0);
    }

    void tellsWhatIsUnderTheCursor()
    {
        ScanView view;
        showAt(view, {600, 600});
        view.setScans({ring(2)});
        auto *plot = view.findChild<ScanPlot *>();
        QTest::mouseMove(view.windowHandle(), plot->mapTo(&view, pixelOf(*plot, {0, -2.02, 0}).toPoint()));
        QVERIFY(eventuallySays(view, u"scan.readout"_s, u"Sample at 90.0° right, 2.000 m, intensity 7"_s));
    }

    void measuresBetweenSamples()
    {
        ScanView view;
        showAt(view, {600, 600});
        view.setScans({ring(2)});
        auto *plot = view.findChild<ScanPlot *>();
        clickTool(view, u"ruler"_s);
        for (const Vec3 &beside : {Vec3{2.03, 0, 0}, Vec3{0, -1.97, 0}})
            QTest::mouseClick(plot, Qt::LeftButton, {}, pixelOf(*plot, beside).toPoint());
        QVERIFY(eventuallySays(view, u"scan.readout"_s, u"Distance 2.828 m"_s));
        const QPoint middle = pixelOf(*plot, {1, -1, 0}).toPoint();
        const auto aroundMiddle = [&] { return pictureOf(*plot).copy(middle.x() - 9, middle.y() - 9, 18, 18); };
        const QImage withLine = aroundMiddle();
        QTest::keyClick(plot, Qt::Key_Escape);
        QVERIFY(eventuallySays(view, u"scan.readout"_s, u"Click the first point."_s));
        QVERIFY(aroundMiddle() != withLine);
    }

    void showsTheRealCaptures_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("count");
        QTest::newRow("standard") << "real_standard_rplidar4net" << "of 4 samples";
        QTest::newRow("express") << "real_express_pyrplidar" << "of 128 samples";
        QTest::newRow("ultra") << "real_ultra_pyrplidar" << "of 384 samples";
    }

    void showsTheRealCaptures()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QFETCH(QString, name);
        QFETCH(QString, count);
        WindowRig rig;
        const DeviceTab &tab = rig.open(referencePath(u"rplidar/%1.bin"_s.arg(name)));
        QVERIFY(eventuallySays(tab, u"scan.count"_s, count));
        QVERIFY(pixelsOf(pictureOf(*tab.findChild<ScanPlot *>()), darkColours.accent).count > 15);
    }
};

LIDARSCOPE_TEST(ScanViewTest)

} // namespace lidarscope::testing

#include "scan_view_test.moc"
