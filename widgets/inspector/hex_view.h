#pragma once

#include "protocols/wire/field.h"

#include <QAbstractScrollArea>

namespace lidarscope {

/// Bytes as hex and ASCII. It paints only the lines in sight.
class HexView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    HexView();

    void setBytes(const QByteArray &bytes);
    /// Marks the bytes, and scrolls to them unless some are in sight.
    void mark(ByteRange range);
    ByteRange marked() const { return m_marked; }
    /// The marked bytes, or all if none are.
    QByteArray markedBytes() const;
    /// Where the two digits of a byte are, in the viewport.
    QRect hexCell(qsizetype offset) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// By a click or an arrow key. Dragging only marks.
    void byteChosen(qsizetype offset);
    void markChanged();

protected:
    void paintEvent(QPaintEvent *) override;
    void resizeEvent(QResizeEvent *) override { updateScrollRange(); }
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    int widthFor(int bytes) const;
    double characterWidth() const;
    int bytesPerLine() const;
    int visibleLines() const;
    QRect cell(double column, double width, qsizetype offset) const;
    QRect asciiCell(qsizetype offset) const;
    qsizetype offsetAt(const QPoint &position) const;
    void choose(qsizetype offset);
    void updateScrollRange();

    QByteArray m_bytes;
    ByteRange m_marked;
    qsizetype m_cursor = -1;
};

} // namespace lidarscope
