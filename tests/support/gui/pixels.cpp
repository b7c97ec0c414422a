#include "tests/support/gui/pixels.h"

#include "tests/support/waiting.h"

#include <QTest>

namespace lidarscope::testing {
namespace {

template <typename Test>
PixelPatch patchWhere(const QImage &image, const Test &matches)
{
    PixelPatch patch;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (matches(image.pixel(x, y))) {
                ++patch.count;
                patch.centre += QPointF(x + 0.5, y + 0.5);
            }
        }
    }
    patch.centre /= std::max(patch.count, 1);
    return patch;
}

} // namespace

PixelPatch pixelsOf(const QImage &image, const QColor &colour)
{
    return patchWhere(image, [&](QRgb pixel) {
        return std::abs(qRed(pixel) - colour.red()) + std::abs(qGreen(pixel) - colour.green()) +
                   std::abs(qBlue(pixel) - colour.blue()) <
               16;
    });
}

int vividPixels(const QImage &image)
{
    return patchWhere(image,
                      [](QRgb pixel) {
                          const auto [least, most] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
                          return most - least > 90;
                      })
        .count;
}

QImage waitForImage(const std::function<void(ImageHandler)> &capture)
{
    const auto image = std::make_shared<std::optional<QImage>>();
    capture([image](const QImage &picture) { *image = picture; });
    eventually([&] { return image->has_value(); });
    return image->value_or(QImage());
}

QImage pictureOf(CloudView &view)
{
    return waitForImage([&](ImageHandler handler) { view.capture(std::move(handler)); });
}

void addRendererRows()
{
    QTest::addColumn<RendererKind>("renderer");
    QTest::newRow("software") << RendererKind::Software;
    QTest::newRow("qt3d") << RendererKind::Qt3d;
}

QPointF pixelOf(const ScanPlot &plot, const Vec3 &position)
{
    return {plot.xAxis->coordToPixel(-position.y), plot.yAxis->coordToPixel(position.x)};
}

} // namespace lidarscope::testing
