#include "widgets/scan/range_rings.h"

#include "protocols/base/geometry.h"
#include "protocols/base/text.h"
#include "widgets/colours/colours.h"

namespace lidarscope {
namespace {

void drawCentred(QPainter &painter, const QPointF &centre, const QString &text)
{
    QRectF box(0, 0, 200, 40);
    box.moveCenter(centre);
    painter.drawText(box, Qt::AlignCenter, text);
}

void drawRings(QPainter &painter, const QRectF &area, const QPointF &origin, double pixelsPerMetre,
               const Colours &colours)
{
    constexpr double closestRings = 44;
    const double step = roundStepAbove(closestRings / pixelsPerMetre);
    const double fromCentre = QLineF(origin, area.center()).length();
    const double halfDiagonal = QLineF(area.topLeft(), area.center()).length();
    const double spacing = step * pixelsPerMetre;
    const qint64 first = std::max<qint64>(1, qRound64((fromCentre - halfDiagonal) / spacing));
    for (qint64 ring = first; static_cast<double>(ring) * spacing < fromCentre + halfDiagonal; ++ring) {
        const double radius = static_cast<double>(ring) * spacing;
        painter.setPen(colours.grid);
        painter.drawEllipse(origin, radius, radius);
        painter.setPen(colours.muted);
        if (origin.x() + radius < area.right() - 90)
            drawCentred(painter, origin + QPointF(radius, 11),
                        Text::tr("%1 m").arg(QLocale().toString(static_cast<double>(ring) * step)));
    }
}

void drawSpokes(QPainter &painter, const QRectF &area, const QPointF &origin, const Colours &colours)
{
    const QRectF inner = area.adjusted(42, 14, -42, -14);
    const double length = QLineF(origin, area.center()).length() + area.width() + area.height();
    for (int bearing = -150; bearing <= 180; bearing += 30) {
        const QPointF way(-std::sin(radians(bearing)), -std::cos(radians(bearing)));
        painter.setPen(bearing % 90 == 0 ? colours.border : colours.grid);
        painter.drawLine(origin, origin + way * length);
        if (!inner.contains(origin))
            continue;
        const auto room = [](double from, double step, double low, double high) {
            return std::abs(step) < 1e-9 ? Bounds::endless : ((step > 0 ? high : low) - from) / step;
        };
        const double reach = std::min(room(origin.x(), way.x(), inner.left(), inner.right()),
                                      room(origin.y(), way.y(), inner.top(), inner.bottom()));
        const QString text = bearingText(radians(bearing), 0);
        QRectF box = QFontMetricsF(painter.font()).boundingRect(text).adjusted(-4, 0, 4, 0);
        box.moveCenter(origin + way * reach);
        painter.fillRect(box, colours.canvas);
        painter.setPen(colours.muted);
        drawCentred(painter, box.center(), text);
    }
}

} // namespace

QString bearingText(double angle, int decimals)
{
    const double turn = degrees(std::remainder(angle, 2 * pi));
    const QString number = QLocale().toString(std::abs(turn), 'f', decimals);
    if (std::abs(turn) < 0.05 || std::abs(turn) > 179.95)
        return number + u'°';
    return turn > 0 ? Text::tr("%1° left").arg(number) : Text::tr("%1° right").arg(number);
}

void RangeRings::draw(QCPPainter *painter)
{
    const QCustomPlot &plot = *parentPlot();
    const QRectF area = plot.axisRect()->rect();
    const QPointF origin(plot.xAxis->coordToPixel(0), plot.yAxis->coordToPixel(0));
    if (area.isEmpty())
        return;
    const Colours &colours = coloursOf(plot.palette());
    painter->setFont(plot.font());
    painter->setBrush(Qt::NoBrush);
    drawSpokes(*painter, area, origin, colours);
    drawRings(*painter, area, origin, area.height() / plot.yAxis->range().size(), colours);
    painter->setPen(Qt::NoPen);
    painter->setBrush(colours.warning);
    painter->drawPolygon(QPolygonF({{0, -11}, {7, 8}, {0, 4}, {-7, 8}}).translated(origin));
}

} // namespace lidarscope
