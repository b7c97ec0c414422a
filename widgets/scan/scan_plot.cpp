#include "widgets/scan/scan_plot.h"

#include "protocols/base/quantile.h"
#include "widgets/colours/colours.h"
#include "widgets/scan/range_rings.h"

#include <QApplication>

namespace lidarscope {
namespace {

constexpr double narrowestView = 0.05;
constexpr double widestView = 2000;

/// Forward is up, and left is left.
QCPCurveData plotted(const Vec3 &position, qsizetype order)
{
    return {static_cast<double>(order), -position.y, position.x};
}

} // namespace

ScanPlot::ScanPlot()
    : m_points(new QCPCurve(xAxis, yAxis)),
      m_pointed(new QCPCurve(xAxis, yAxis)),
      m_rulerLine(new QCPCurve(xAxis, yAxis))
{
    setAccessibleName(tr("2D scan"));
    setFocusPolicy(Qt::StrongFocus);
    setInteractions(QCP::iRangeDrag);
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins({});
    xAxis->setVisible(false);
    yAxis->setVisible(false);
    yAxis->setRange(-6, 6);
    xAxis->setRange(-6, 6);
    new RangeRings(this);
    m_points->setAntialiasedScatters(false);
    for (QCPCurve *curve : {m_points, m_pointed})
        curve->setLineStyle(QCPCurve::lsNone);
    takeColours();
}

void ScanPlot::takeColours()
{
    const Colours &colours = coloursOf(palette());
    const QPen marking(colours.text, 1.5);
    setBackground(colours.canvas);
    m_points->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssSquare, colours.accent, colours.accent, 2));
    m_pointed->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, marking, Qt::NoBrush, 11));
    m_rulerLine->setPen(marking);
    m_rulerLine->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDiamond, marking, Qt::NoBrush, 11));
}

void ScanPlot::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange) {
        takeColours();
        redraw();
    }
    QCustomPlot::changeEvent(event);
}

void ScanPlot::setMeasuring(bool measuring)
{
    m_ruler = measuring ? std::optional(Ruler()) : std::nullopt;
    emit pointedAt({});
    redraw();
}

Vec3 ScanPlot::positionAt(const QPointF &pixel) const
{
    return {yAxis->pixelToCoord(pixel.y()), -xAxis->pixelToCoord(pixel.x()), 0};
}

void ScanPlot::setScans(const std::vector<ScanPtr> &scans)
{
    m_scans = scans;
    redraw();
}

void ScanPlot::fit()
{
    m_fitting = true;
    m_reach = 0;
    redraw();
}

void ScanPlot::zoom(double factor, const QPointF &about)
{
    m_fitting = false;
    const double size = yAxis->range().size();
    const double bounded = std::clamp(size * factor, narrowestView, widestView) / size;
    xAxis->scaleRange(bounded, xAxis->pixelToCoord(about.x()));
    yAxis->scaleRange(bounded, yAxis->pixelToCoord(about.y()));
    redraw();
}

void ScanPlot::redraw()
{
    if (!isVisible())
        return;
    QList<QCPCurveData> points;
    for (const ScanPtr &scan : m_scans) {
        for (const ScanSample &sample : scan->samples) {
            if (sample.isReturn())
                points.append(plotted(sample.position(), points.size()));
        }
    }
    m_points->data()->set(points, true);
    if (m_fitting)
        followExtent();
    equaliseScales();
    describeCursor();
    drawRuler();
    replot(rpQueuedReplot);
}

void ScanPlot::followExtent()
{
    const double aspect = static_cast<double>(width()) / std::max(height(), 1);
    std::vector<double> reaches;
    for (const QCPCurveData &point : *m_points->data())
        reaches.push_back(std::max(std::abs(point.value), std::abs(point.key) / aspect));
    if (reaches.empty())
        return;
    // A few far returns through a door or window should not shrink the room.
    const double needed = std::clamp(quantileOf(reaches, 0.97) * 1.1, narrowestView, widestView / 2);
    // The scale changes seldom, so that the eye can keep hold of the picture.
    if (needed > m_reach * 1.1 || needed < m_reach / 2)
        m_reach = needed * 1.1;
    yAxis->setRange(-m_reach, m_reach);
    xAxis->setRange(-m_reach, m_reach);
}

void ScanPlot::equaliseScales()
{
    xAxis->setRange(xAxis->range().center(), yAxis->range().size() * std::max(width(), 1) / std::max(height(), 1),
                    Qt::AlignCenter);
}

const ScanSample *ScanPlot::sampleNear(const QPointF &pixel) const
{
    constexpr double snapPixels = 10;
    const Vec3 cursor = positionAt(pixel);
    double nearestDistance = snapPixels * yAxis->range().size() / std::max(height(), 1);
    const ScanSample *nearest = nullptr;
    for (const ScanPtr &scan : m_scans) {
        for (const ScanSample &sample : scan->samples) {
            if (const double distance = (sample.position() - cursor).length();
                sample.isReturn() && distance < nearestDistance) {
                nearestDistance = distance;
                nearest = &sample;
            }
        }
    }
    return nearest;
}

void ScanPlot::describeCursor()
{
    m_pointed->data()->clear();
    if (!m_cursor)
        return;
    const ScanSample *nearest = sampleNear(*m_cursor);
    const Vec3 position = nearest ? nearest->position() : positionAt(*m_cursor);
    const QString place =
        tr("%1, %2 m")
            .arg(bearingText(std::atan2(position.y, position.x), 1), locale().toString(position.length(), 'f', 3));
    if (nearest)
        m_pointed->data()->add(plotted(position, 0));
    if (!m_ruler)
        emit pointedAt(nearest ? tr("Sample at %1, intensity %2").arg(place, locale().toString(nearest->intensity))
                               : place);
}

void ScanPlot::drawRuler()
{
    m_rulerLine->data()->clear();
    if (!m_ruler)
        return;
    for (const Vec3 &mark : m_ruler->marks())
        m_rulerLine->data()->add(plotted(mark, m_rulerLine->dataCount()));
    emit pointedAt(m_ruler->text());
}

bool ScanPlot::isWithinClick(const QPointF &pixel) const
{
    return (pixel - m_pressedAt).manhattanLength() < QApplication::startDragDistance();
}

void ScanPlot::click(const QPointF &pixel)
{
    const ScanSample *sample = sampleNear(pixel);
    if (m_ruler) {
        m_ruler->mark(sample ? sample->position() : positionAt(pixel));
        redraw();
    } else if (sample) {
        emit pointClicked({sample->packet, sample->bytes});
    }
}

void ScanPlot::resizeEvent(QResizeEvent *event)
{
    QCustomPlot::resizeEvent(event);
    redraw();
}

void ScanPlot::mouseMoveEvent(QMouseEvent *event)
{
    m_fitting &= event->buttons() == Qt::NoButton || isWithinClick(event->position());
    QCustomPlot::mouseMoveEvent(event);
    m_cursor = event->position();
    redraw();
}

void ScanPlot::mousePressEvent(QMouseEvent *event)
{
    m_pressedAt = event->position();
    QCustomPlot::mousePressEvent(event);
}

void ScanPlot::mouseReleaseEvent(QMouseEvent *event)
{
    QCustomPlot::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && isWithinClick(event->position()))
        click(event->position());
}

void ScanPlot::leaveEvent(QEvent *)
{
    m_cursor.reset();
    emit pointedAt({});
    redraw();
}

void ScanPlot::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(0.85, event->angleDelta().y() / 120.0), event->position());
}

void ScanPlot::keyPressEvent(QKeyEvent *event)
{
    const double step = yAxis->range().size() / 10;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(0.8, rect().center()); return;
    case Qt::Key_Minus: zoom(1.25, rect().center()); return;
    case Qt::Key_F: fit(); return;
    case Qt::Key_M: emit rulerToggled(); return;
    case Qt::Key_Escape: setMeasuring(m_ruler.has_value()); return;
    case Qt::Key_Return:
    case Qt::Key_Enter: click(rect().center()); return;
    case Qt::Key_Left: xAxis->moveRange(-step); break;
    case Qt::Key_Right: xAxis->moveRange(step); break;
    case Qt::Key_Up: yAxis->moveRange(step); break;
    case Qt::Key_Down: yAxis->moveRange(-step); break;
    default: QCustomPlot::keyPressEvent(event); return;
    }
    m_fitting = false;
    redraw();
}

} // namespace lidarscope
