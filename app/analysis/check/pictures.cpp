#include "app/analysis/check/pictures.h"

#include "app/picture/png.h"
#include "protocols/base/quantile.h"
#include "protocols/base/text.h"

#include <QImage>
#include <QPainter>

namespace lidarscope {
namespace {

constexpr int pictureEdge = 640;
constexpr double pictureMiddle = pictureEdge / 2.0;
constexpr QColor guideColour{0xc5, 0xcc, 0xd4};

/// A square of the ground, with x up and y to the left.
class Sheet
{
public:
    Sheet(const Vec3 &centre, double reach) : m_centre(centre), m_scale((pictureMiddle - 8) / reach)
    {
        m_image.fill(Qt::white);
        m_painter.begin(&m_image);
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(QPen(guideColour, 1.5));
        m_painter.drawRect(m_image.rect());
    }

    double pixels(double metres) const { return metres * m_scale; }
    QPointF place(const Vec3 &point) const
    {
        return {pictureMiddle - pixels(point.y - m_centre.y), pictureMiddle - pixels(point.x - m_centre.x)};
    }
    void drawDot(const Vec3 &point, double edge, const QColor &colour)
    {
        const QRectF dot(place(point) - QPointF(edge, edge) / 2, QSizeF(edge, edge));
        if (dot.intersects(m_image.rect()))
            m_painter.fillRect(dot.toRect(), colour);
    }
    /// Across the whole sheet, through the point that is `offset` from the centre in both x and y.
    void drawCross(double offset)
    {
        const double at = pictureMiddle + pixels(offset);
        m_painter.drawLine(QLineF(at, 0, at, pictureEdge));
        m_painter.drawLine(QLineF(0, at, pictureEdge, at));
    }
    QByteArray finish()
    {
        m_painter.end();
        return encodePng(m_image).value_or(QByteArray());
    }
    QPainter &painter() { return m_painter; }

private:
    QImage m_image{pictureEdge, pictureEdge, QImage::Format_RGB32};
    QPainter m_painter;
    Vec3 m_centre;
    double m_scale;
};

/// All but the outermost hundredth at each end, so that a stray point does not set the scale.
std::pair<double, double> usualRange(const std::vector<Vec3> &points, double Vec3::*axis)
{
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(), axis);
    return usualRangeOf(values, 0.01);
}

} // namespace

void PointSample::add(const CloudFrame &cloud)
{
    constexpr std::size_t mostPoints = 100'000;
    for (const CloudPoint &point : cloud.points) {
        if (m_offered++ % m_stride != 0)
            continue;
        m_points.push_back(cloud.origin + point.offset());
        if (m_points.size() < mostPoints)
            continue;
        for (std::size_t index = 0; index < mostPoints / 2; ++index)
            m_points[index] = m_points[2 * index];
        m_points.resize(mostPoints / 2);
        m_stride *= 2;
    }
}

Picture drawScan(const Scan2D &scan, const QList<Sector> &blindSectors)
{
    constexpr int sixteenths = 16;
    double reach = 1;
    for (const ScanSample &sample : scan.samples)
        reach = std::max(reach, double{sample.range});
    const double step = roundStepAbove(reach / 6);
    Sheet sheet({}, reach);
    const QPointF sensor = sheet.place({});
    sheet.drawCross(0);
    for (int ring = 1; ring * step <= reach; ++ring)
        sheet.painter().drawEllipse(sensor, sheet.pixels(ring * step), sheet.pixels(ring * step));
    sheet.painter().setPen(Qt::NoPen);
    sheet.painter().setBrush(QColor(0xd1, 0x24, 0x2f, 60));
    const QRectF disc(sheet.place({reach, reach}), sheet.place({-reach, -reach}));
    for (const Sector &sector : blindSectors)
        sheet.painter().drawPie(disc, (sector.start + 90) * sixteenths - sixteenths / 2,
                                sector.width * sixteenths);
    for (const ScanSample &sample : scan.samples) {
        if (sample.isReturn())
            sheet.drawDot(sample.position(), 4, QColor(0x0b, 0x4f, 0x9e));
    }
    return {Text::tr("The last scan, with the front at the top. The rings are %1 m apart, and blind sectors are "
                     "shaded.")
                .arg(step),
            sheet.finish()};
}

Picture drawCloud(const PointSample &sample)
{
    const std::vector<Vec3> &points = sample.points();
    const auto [back, front] = usualRange(points, &Vec3::x);
    const auto [right, left] = usualRange(points, &Vec3::y);
    const auto [low, high] = usualRange(points, &Vec3::z);
    const double reach = std::max({front - back, left - right, 1.0}) * 0.6;
    const double step = roundStepAbove(reach / 5);
    Sheet sheet({(back + front) / 2, (right + left) / 2}, reach);
    const auto lines = static_cast<int>(reach / step);
    for (int line = -lines; line <= lines; ++line)
        sheet.drawCross(line * step);
    const double dotEdge = points.size() < 20'000 ? 3 : 2;
    for (const Vec3 &point : points) {
        const double height = high > low ? std::clamp((point.z - low) / (high - low), 0.0, 1.0) : 0;
        sheet.drawDot(point, dotEdge, QColor::fromHsv(static_cast<int>(220 * (1 - height)), 230, 190));
    }
    return {Text::tr("The points from above, with x at the top, from blue for low to red for high. The grid lines "
                     "are %1 m apart.")
                .arg(step),
            sheet.finish()};
}

} // namespace lidarscope
