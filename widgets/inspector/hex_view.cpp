#include "widgets/inspector/hex_view.h"

#include "protocols/base/bytes.h"
#include "widgets/style/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>

namespace lidarscope {
namespace {

// In characters.
constexpr double offsetColumn = 0.8;
constexpr double hexColumn = 7.5;
constexpr double hexPitch = 2.75;
constexpr double groupGap = 0.75;
constexpr int topMargin = 4;

double hexStart(qsizetype indexInLine)
{
    const qsizetype groups = indexInLine / 8;
    return hexColumn + static_cast<double>(indexInLine) * hexPitch + static_cast<double>(groups) * groupGap;
}

} // namespace

HexView::HexView()
{
    setAccessibleName(tr("Packet bytes"));
    setFont(fixedFont());
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::StrongFocus);
}

double HexView::characterWidth() const
{
    return QFontMetricsF(font()).horizontalAdvance(u'0');
}

int HexView::widthFor(int bytes) const
{
    return qCeil((hexStart(bytes) + bytes + 0.5) * characterWidth()) + verticalScrollBar()->sizeHint().width();
}

QSize HexView::sizeHint() const
{
    return {widthFor(16), 8 * fontMetrics().height()};
}

QSize HexView::minimumSizeHint() const
{
    return {widthFor(8), 2 * fontMetrics().height()};
}

int HexView::bytesPerLine() const
{
    return width() >= widthFor(16) ? 16 : 8;
}

int HexView::visibleLines() const
{
    return std::max(1, (viewport()->height() - topMargin) / fontMetrics().height());
}

QRect HexView::cell(double column, double width, qsizetype offset) const
{
    const auto line = static_cast<int>(offset / bytesPerLine()) - verticalScrollBar()->value();
    const int left = qRound(column * characterWidth());
    return {left, topMargin + line * fontMetrics().height(), qRound((column + width) * characterWidth()) - left,
            fontMetrics().height()};
}

QRect HexView::hexCell(qsizetype offset) const
{
    return cell(hexStart(offset % bytesPerLine()) - (hexPitch - 2) / 2, hexPitch, offset);
}

QRect HexView::asciiCell(qsizetype offset) const
{
    return cell(hexStart(bytesPerLine()) + static_cast<double>(offset % bytesPerLine()), 1, offset);
}

qsizetype HexView::offsetAt(const QPoint &position) const
{
    const qsizetype line =
        verticalScrollBar()->value() + qFloor(double(position.y() - topMargin) / fontMetrics().height());
    const bool inAscii = position.x() >= asciiCell(0).left();
    qsizetype index = 0;
    while (index + 1 < bytesPerLine() && position.x() > (inAscii ? asciiCell(index) : hexCell(index)).right())
        ++index;
    return std::clamp<qsizetype>(line * bytesPerLine() + index, 0, m_bytes.size() - 1);
}

void HexView::setBytes(const QByteArray &bytes)
{
    m_bytes = bytes;
    m_marked = {};
    m_cursor = -1;
    updateScrollRange();
    verticalScrollBar()->setValue(0);
    viewport()->update();
    emit markChanged();
}

void HexView::mark(ByteRange range)
{
    m_marked = range;
    if (!range.contains(m_cursor))
        m_cursor = -1;
    const qsizetype top = verticalScrollBar()->value();
    const qsizetype first = range.offset / bytesPerLine();
    const qsizetype last = (range.end() - 1) / bytesPerLine();
    if (range.length > 0 && (last < top || first >= top + visibleLines()))
        verticalScrollBar()->setValue(
            static_cast<int>(last < top ? first : std::min(first, last - visibleLines() + 1)));
    viewport()->update();
    emit markChanged();
}

QByteArray HexView::markedBytes() const
{
    return m_marked.length > 0 ? m_bytes.mid(m_marked.offset, m_marked.length) : m_bytes;
}

void HexView::updateScrollRange()
{
    const auto lines = static_cast<int>((m_bytes.size() + bytesPerLine() - 1) / bytesPerLine());
    verticalScrollBar()->setRange(0, std::max(0, lines - visibleLines()));
    verticalScrollBar()->setPageStep(visibleLines());
}

void HexView::paintEvent(QPaintEvent *)
{
    QPainter painter(viewport());
    const Colours &colours = coloursOf(palette());
    const int perLine = bytesPerLine();
    const qsizetype first = qsizetype{verticalScrollBar()->value()} * perLine;
    const qsizetype end = std::min(m_bytes.size(), first + qsizetype{visibleLines() + 1} * perLine);
    for (qsizetype offset = first; offset < end; ++offset) {
        if (offset % perLine == 0) {
            painter.setPen(colours.muted);
            painter.drawText(cell(offsetColumn, hexColumn, offset), Qt::AlignVCenter,
                             u"%1"_s.arg(offset, 5, 16, QChar(u'0')));
        }
        const quint8 byte = byteAt(m_bytes, offset);
        const bool isPrintable = byte >= 0x20 && byte < 0x7f;
        const std::array<std::pair<QRect, QString>, 2> cells{
            {{hexCell(offset), u"%1"_s.arg(byte, 2, 16, QChar(u'0'))},
             {asciiCell(offset), QString(isPrintable ? QChar(char16_t{byte}) : QChar(u'·'))}}};
        for (const auto &[place, text] : cells) {
            if (m_marked.contains(offset))
                painter.fillRect(place, colours.selection);
            painter.setPen(byte != 0 || m_marked.contains(offset) ? colours.text : colours.muted);
            painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip, text);
            if (offset == m_cursor)
                painter.fillRect(place.adjusted(0, place.height() - 2, 0, 0), colours.accent);
        }
    }
}

void HexView::choose(qsizetype offset)
{
    m_cursor = std::clamp<qsizetype>(offset, 0, m_bytes.size() - 1);
    mark({m_cursor, 1});
    emit byteChosen(m_cursor);
}

void HexView::mousePressEvent(QMouseEvent *event)
{
    if (!m_bytes.isEmpty() && event->button() == Qt::LeftButton)
        choose(offsetAt(event->pos()));
}

void HexView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_cursor < 0 || !event->buttons().testFlag(Qt::LeftButton))
        return;
    if (const qsizetype reached = offsetAt(event->pos()); reached != m_cursor)
        mark({std::min(reached, m_cursor), std::abs(reached - m_cursor) + 1});
}

void HexView::keyPressEvent(QKeyEvent *event)
{
    const QMap<int, int> steps{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -bytesPerLine()}, {Qt::Key_Down, bytesPerLine()}};
    if (steps.contains(event->key()) && !m_bytes.isEmpty())
        choose(m_cursor < 0 ? m_marked.offset : m_cursor + steps[event->key()]);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace lidarscope
