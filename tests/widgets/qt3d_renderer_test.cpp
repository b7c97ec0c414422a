#include "tests/support/drawing/scenes.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/registry.h"
#include "widgets/cloud/renderer.h"
#include "widgets/cloud/software/rasteriser.h"

#include <QWidget>

namespace lidarscope::testing::scenes {

class Qt3dRendererTest : public QObject
{
    Q_OBJECT

private slots:
    void agreesWithTheRasteriser_data() { everyStyle(); }
    void agreesWithTheRasteriser()
    {
        const RenderScene scene = styledScene(20'000);
        const auto renderer = makeQt3dRenderer([](std::size_t, std::chrono::nanoseconds) {});
        renderer->widget()->resize(size);
        renderer->widget()->show();
        renderer->draw(scene);
        const QImage theirs = waitForImage([&](ImageHandler handler) { renderer->capture(std::move(handler)); });
        const QImage ours = Rasteriser().render(scene);
        QCOMPARE(theirs.size(), size);

        // OpenGL drops a wide point whose middle is outside, and rounds positions to a 256th of a pixel.
        const QRect inner = QRect({}, size).adjusted(4, 4, -4, -4);
        QList<QPoint> lit = litPixels(ours) + litPixels(theirs);
        lit.removeIf([&](const QPoint &place) { return !inner.contains(place); });
        const auto differing = std::ranges::count_if(lit, [&](const QPoint &place) {
            const QColor one = ours.pixel(place);
            const QColor other = theirs.pixel(place);
            return std::abs(one.red() - other.red()) + std::abs(one.green() - other.green()) +
                       std::abs(one.blue() - other.blue()) >
                   20;
        });
        QVERIFY2(lit.size() > 6000 && differing < lit.size() / 30,
                 qPrintable(u"%1 of %2"_s.arg(differing).arg(lit.size())));
    }
};

LIDARSCOPE_TEST(Qt3dRendererTest)

} // namespace lidarscope::testing::scenes

#include "qt3d_renderer_test.moc"
