#include "widgets/images/image_colours.h"

#include "protocols/base/quantile.h"
#include "widgets/colours/colour_map.h"

namespace lidarscope {

DisparityRange DisparityRange::following(DisparityRange wanted) const
{
    const int slack = (high - low) / 5;
    const bool suits = std::abs(wanted.low - low) <= slack && std::abs(wanted.high - high) <= slack;
    return suits || wanted.isEmpty() ? *this : wanted;
}

bool isWhole(const Image &image)
{
    const qint64 pixelSize = image.format == Image::Format::Grey8 ? 1 : 2;
    return image.width > 0 && image.height > 0 &&
           image.pixels.size() == pixelSize * image.width * qint64{image.height};
}

int storedValue(const Image &image, QPoint pixel)
{
    const qsizetype index = qsizetype{pixel.y()} * image.width + pixel.x();
    return image.format == Image::Format::Grey8 ? byteAt(image.pixels, index)
                                                : littleAt<quint16>(image.pixels, index * 2);
}

DisparityRange disparityRangeOf(const Image &image)
{
    constexpr qsizetype enoughSamples = 20'000;
    const qsizetype pixels = image.pixels.size() / 2;
    // Odd, so that it does not keep to the same columns.
    const qsizetype stride = (pixels / enoughSamples) | 1;
    std::vector<quint16> matches;
    for (qsizetype index = 0; index < pixels; index += stride) {
        if (const auto value = littleAt<quint16>(image.pixels, index * 2); value != 0)
            matches.push_back(value);
    }
    if (matches.empty())
        return {};
    const auto [low, high] = usualRangeOf(matches, 0.01);
    return {low, std::max<int>(low + 1, high)};
}

QImage renderImage(const Image &image, DisparityRange range)
{
    if (image.format == Image::Format::Grey8)
        return QImage(unsignedData(image.pixels), image.width, image.height, image.width,
                      QImage::Format_Grayscale8)
            .convertToFormat(QImage::Format_RGB32);
    const int steps = std::max(1, range.high - range.low);
    std::vector<QRgb> colours;
    for (int step = 0; step <= steps; ++step)
        colours.push_back(colourMap[step * (colourMap.size() - 1) / steps]);
    QImage rendered(image.width, image.height, QImage::Format_RGB32);
    const std::span target(reinterpret_cast<QRgb *>(rendered.bits()), rendered.sizeInBytes() / sizeof(QRgb));
    qsizetype offset = 0;
    for (QRgb &pixel : target) {
        const int value = littleAt<quint16>(image.pixels, offset);
        pixel = value == 0 ? qRgb(0, 0, 0) : colours[std::clamp(value - range.low, 0, steps)];
        offset += 2;
    }
    return rendered;
}

} // namespace lidarscope
