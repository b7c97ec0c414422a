#include "widgets/style/legend.h"

#include "widgets/colours/colour_map.h"
#include "widgets/colours/colours.h"

#include <QPainter>

namespace lidarscope {
namespace {

constexpr int legendBarWidth = 64;
constexpr int legendGap = 6;

} // namespace

void Legend::setEnds(const QString &low, const QString &high)
{
    if (low == m_low && high == m_high)
        return;
    m_low = low;
    m_high = high;
    updateGeometry();
    update();
}

QSize Legend::sizeHint() const
{
    const int width = fontMetrics().horizontalAdvance(m_low + m_high) + legendBarWidth + 4 * legendGap;
    return {m_low.isEmpty() ? 0 : width, fontMetrics().height()};
}

void Legend::paintEvent(QPaintEvent *)
{
    if (m_low.isEmpty())
        return;
    QPainter painter(this);
    const QRect bar(fontMetrics().horizontalAdvance(m_low) + 2 * legendGap, height() / 2 - 4, legendBarWidth, 8);
    const Colours &colours = coloursOf(palette());
    const ColourStops &stops = colourStopsOn(colours.canvas);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (std::size_t stop = 0; stop < stops.size(); ++stop)
        gradient.setColorAt(static_cast<double>(stop) / (std::tuple_size_v<ColourStops> - 1), stops[stop]);
    painter.fillRect(bar, gradient);
    painter.setPen(colours.muted);
    painter.drawText(rect().adjusted(legendGap, 0, 0, 0), Qt::AlignVCenter, m_low);
    painter.drawText(rect().adjusted(bar.right() + legendGap, 0, 0, 0), Qt::AlignVCenter, m_high);
}

} // namespace lidarscope
