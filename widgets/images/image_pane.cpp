#include "widgets/images/image_pane.h"

#include "widgets/colours/colour_map.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace lidarscope {

ImagePane::ImagePane(ImagePtr image, QWidget *parent) : QWidget(parent), m_image(std::move(image))
{
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
    setAccessibleName(m_image->label);
}

void ImagePane::setImage(const ImagePtr &image)
{
    if (std::exchange(m_image, image) == image)
        return;
    m_rendered = {};
    update();
}

int ImagePane::marginHeight() const
{
    return 2 * lineHeight();
}

QRect ImagePane::imageRect() const
{
    const QRect room = rect().adjusted(0, lineHeight(), 0, -lineHeight());
    QRect fitted({}, QSize(m_image->width, m_image->height).scaled(room.size(), Qt::KeepAspectRatio));
    fitted.moveCenter(room.center());
    return fitted;
}

QString ImagePane::disparityText(int stored) const
{
    return tr("%L1 px").arg(stored * m_image->disparityScale, 0, 'f', 2);
}

QString ImagePane::depthText(int stored) const
{
    return tr("%L1 m").arg(m_image->depthNumerator / stored, 0, 'f', 3);
}

QString ImagePane::readout() const
{
    const QRect shown = imageRect();
    if (!m_cursor || shown.isEmpty() || !shown.contains(*m_cursor))
        return {};
    const QPoint inside = *m_cursor - shown.topLeft();
    const QPoint pixel(static_cast<int>((inside.x() + 0.5) * m_image->width / shown.width()),
                       static_cast<int>((inside.y() + 0.5) * m_image->height / shown.height()));
    const int stored = storedValue(*m_image, pixel);
    const QString place = u"(%1, %2)  "_s.arg(pixel.x()).arg(pixel.y());
    if (m_image->format == Image::Format::Grey8)
        return place + tr("grey %1").arg(stored);
    if (stored == 0)
        return place + tr("no match");
    return place + (m_image->depthNumerator > 0 ? tr("%1, depth %2").arg(disparityText(stored), depthText(stored))
                                                : tr("%1, not calibrated").arg(disparityText(stored)));
}

void ImagePane::paintEvent(QPaintEvent *)
{
    const bool isDisparity = m_image->format == Image::Format::Disparity16;
    if (m_rendered.isNull()) {
        if (isDisparity)
            m_range = m_range.following(disparityRangeOf(*m_image));
        m_rendered = renderImage(*m_image, m_range);
    }
    const QRect shown = imageRect();
    QPainter painter(this);
    // Enlarged pixels stay square, and no disparity is blended into a colour that means another depth.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, !isDisparity && shown.width() < m_image->width);
    painter.drawImage(shown, m_rendered);
    paintCaption(painter, {shown.left(), shown.top() - lineHeight(), shown.width(), lineHeight()});
    if (isDisparity)
        paintLegend(painter, {shown.left(), shown.bottom() + 1, shown.width(), lineHeight()});
}

void ImagePane::paintCaption(QPainter &painter, const QRect &line) const
{
    const QString underCursor = readout();
    const QString detail =
        underCursor.isEmpty() ? u"%1 × %2"_s.arg(m_image->width).arg(m_image->height) : underCursor;
    painter.setPen(underCursor.isEmpty() ? coloursOf(palette()).muted : coloursOf(palette()).text);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, detail);
    QFont bold = font();
    bold.setBold(true);
    const int room = line.width() - fontMetrics().horizontalAdvance(detail) - 8;
    painter.setPen(coloursOf(palette()).text);
    painter.setFont(bold);
    painter.drawText(line, Qt::AlignVCenter, QFontMetrics(bold).elidedText(m_image->label, Qt::ElideRight, room));
    painter.setFont(font());
}

void ImagePane::paintLegend(QPainter &painter, const QRect &line) const
{
    painter.setPen(coloursOf(palette()).muted);
    if (m_range.isEmpty()) {
        painter.drawText(line, Qt::AlignCenter, tr("No pixel has a match."));
        return;
    }
    const auto endText = [this](int stored) {
        return m_image->depthNumerator > 0 ? depthText(stored) : disparityText(stored);
    };
    const QString nearest = endText(m_range.high);
    const QString farthest = tr("%1   black: no match").arg(endText(m_range.low));
    painter.drawText(line, Qt::AlignVCenter, nearest);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, farthest);
    const QRect bar = line.adjusted(fontMetrics().horizontalAdvance(nearest) + 6, 7,
                                    -fontMetrics().horizontalAdvance(farthest) - 6, -7);
    for (int x = 0; x < bar.width(); ++x)
        painter.fillRect(bar.left() + x, bar.top(), 1, bar.height(),
                         colourMap[colourMap.size() - 1 - x * colourMap.size() / bar.width()]);
}

void ImagePane::mouseMoveEvent(QMouseEvent *event)
{
    m_cursor = event->position().toPoint();
    update();
}

void ImagePane::leaveEvent(QEvent *)
{
    m_cursor.reset();
    update();
}

} // namespace lidarscope
