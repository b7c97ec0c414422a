#include "widgets/cloud/rasteriser.h"

#include "widgets/style/colour_map.h"
#include "widgets/style/theme.h"

#include <bit>

namespace lidarscope {
namespace {

/// Positive floats sort as their bits do.
quint64 pixelWord(float depth, QRgb colour)
{
    return quint64{std::bit_cast<quint32>(depth)} << 32 | colour;
}

QRgb ownColour(const CloudPoint &point)
{
    return qRgb(point.colour.red, point.colour.green, point.colour.blue);
}

/// Cuts a line to the view, all but the far plane. False if none of it is left.
bool clipToView(QVector4D &from, QVector4D &to)
{
    static constexpr std::array<QVector4D, 5> planes{
        {{0, 0, 1, 1}, {1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}}};
    for (const QVector4D &plane : planes) {
        const float fromInside = QVector4D::dotProduct(from, plane);
        const float toInside = QVector4D::dotProduct(to, plane);
        const bool eitherInside = fromInside >= 0 || toInside >= 0;
        if (!eitherInside)
            return false;
        if (fromInside < 0 || toInside < 0)
            (fromInside < 0 ? from : to) = from + (to - from) * (fromInside / (fromInside - toInside));
    }
    return from.w() > 0 && to.w() > 0;
}

} // namespace

QImage Rasteriser::render(const RenderScene &scene, const QSize &size)
{
    if (size.isEmpty())
        return {};
    m_width = size.width();
    m_height = size.height();
    m_matrix = scene.camera.matrix(scene.origin, static_cast<double>(m_width) / m_height);
    m_nearest = static_cast<float>(scene.camera.nearestDepth());
    m_pixels.assign(static_cast<std::size_t>(m_width) * m_height,
                    pixelWord(std::numeric_limits<float>::infinity(), darkColours.canvas.rgb()));
    drawLines(scene.guides.grid, Depth::Tested);
    for (const MapChunk &chunk : scene.chunks)
        drawPoints(chunk.points(), scene.colouring, scene.pointSize);
    drawLines(scene.guides.overlay, Depth::InFront);

    QImage image(size, QImage::Format_RGB32);
    std::ranges::transform(m_pixels, reinterpret_cast<QRgb *>(image.bits()),
                           [](quint64 word) { return static_cast<QRgb>(word); });
    return image;
}

void Rasteriser::drawPoints(std::span<const CloudPoint> points, const Colouring &colouring, int size)
{
    const auto along = [](const QVector4D &row, const CloudPoint &point) {
        return row.x() * point.x + row.y() * point.y + row.z() * point.z + row.w();
    };
    // The rows lead straight to the top left pixel of a point's square, once divided by depth.
    const float margin = static_cast<float>(size - 1) / 2;
    const float halfWidth = static_cast<float>(m_width) / 2;
    const float halfHeight = static_cast<float>(m_height) / 2;
    const QVector4D depthRow = m_matrix.row(3);
    const QVector4D xRow = m_matrix.row(0) * halfWidth + depthRow * (halfWidth - margin);
    const QVector4D yRow = m_matrix.row(1) * -halfHeight + depthRow * (halfHeight - margin);
    const auto rightLimit = static_cast<float>(m_width - size + 1);
    const auto bottomLimit = static_cast<float>(m_height - size + 1);
    const float colourScale = 255 / (colouring.high - colouring.low);

    for (const CloudPoint &point : points) {
        const float depth = along(depthRow, point);
        const float x = along(xRow, point) / depth;
        const float y = along(yRow, point) / depth;
        const bool inSight = depth > m_nearest && x >= 0 && x < rightLimit && y >= 0 && y < bottomLimit;
        if (!inSight)
            continue;
        const float value = colouring.by == ColourBy::Height ? point.z : point.intensity;
        const auto step =
            static_cast<std::size_t>(std::min(255.0F, std::max(0.0F, (value - colouring.low) * colourScale)));
        const quint64 word = pixelWord(depth, colouring.by == ColourBy::Rgb ? ownColour(point) : colourMap[step]);
        quint64 *row = &m_pixels[static_cast<std::size_t>(y) * m_width + static_cast<std::size_t>(x)];
        for (int line = 0; line < size; ++line) {
            for (int column = 0; column < size; ++column)
                row[line * m_width + column] = std::min(row[line * m_width + column], word);
        }
    }
}

void Rasteriser::drawLines(std::span<const CloudPoint> ends, Depth depth)
{
    const auto project = [this](const CloudPoint &point) {
        return m_matrix * QVector4D(point.x, point.y, point.z, 1);
    };
    for (std::size_t index = 0; index + 1 < ends.size(); index += 2)
        drawLine(project(ends[index]), project(ends[index + 1]), ownColour(ends[index]), depth);
}

void Rasteriser::drawLine(QVector4D from, QVector4D to, QRgb colour, Depth depth)
{
    if (!clipToView(from, to))
        return;
    // The reciprocal of depth is what changes evenly across the screen.
    const auto onScreen = [this](const QVector4D &clip) {
        return QVector3D((std::clamp(clip.x() / clip.w(), -1.0F, 1.0F) + 1) * static_cast<float>(m_width) / 2,
                         (1 - std::clamp(clip.y() / clip.w(), -1.0F, 1.0F)) * static_cast<float>(m_height) / 2,
                         1 / clip.w());
    };
    const QVector3D start = onScreen(from);
    const QVector3D span = onScreen(to) - start;
    const int steps = static_cast<int>(std::max(std::abs(span.x()), std::abs(span.y()))) + 1;
    for (int step = 0; step <= steps; ++step) {
        const QVector3D at = start + span * (static_cast<float>(step) / static_cast<float>(steps));
        const int x = std::clamp(static_cast<int>(at.x()), 0, m_width - 1);
        const int y = std::clamp(static_cast<int>(at.y()), 0, m_height - 1);
        quint64 &pixel = m_pixels[static_cast<std::size_t>(y) * m_width + x];
        pixel = depth == Depth::InFront ? colour : std::min(pixel, pixelWord(1 / at.z(), colour));
    }
}

} // namespace lidarscope
