#pragma once

#include "widgets/images/image_colours.h"

#include <QWidget>

namespace lidarscope {

/// One camera's image under its caption, with a legend if it is disparity.
class ImagePane : public QWidget
{
    Q_OBJECT

public:
    explicit ImagePane(ImagePtr image, QWidget *parent = nullptr);

    /// It must be whole. It is rendered only if it comes to be painted.
    void setImage(const ImagePtr &image);
    const ImagePtr &image() const { return m_image; }

    QRect imageRect() const;
    /// The height that the caption and the legend take.
    int marginHeight() const;
    /// What is under the cursor, or nothing.
    QString readout() const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    int lineHeight() const { return fontMetrics().height() + 6; }
    QString disparityText(int stored) const;
    QString depthText(int stored) const;
    void paintCaption(QPainter &painter, const QRect &line) const;
    void paintLegend(QPainter &painter, const QRect &line) const;

    ImagePtr m_image;
    QImage m_rendered;
    DisparityRange m_range;
    std::optional<QPoint> m_cursor;
};

} // namespace lidarscope
