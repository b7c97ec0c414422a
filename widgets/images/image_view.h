#pragma once

#include "protocols/model/measurements.h"

#include <QWidget>

#include <deque>

class QCheckBox;
class QGridLayout;
class QLabel;
class QSlider;

namespace lidarscope {

class ImagePane;

/// A pane for each of a device's cameras, and a short history to step back through.
class ImageView : public QWidget
{
    Q_OBJECT

public:
    static constexpr qsizetype mostCameras = 8;
    static constexpr qsizetype mostHistoryBytes = 128 << 20;
    static constexpr qsizetype mostHistoryImages = 300;

    ImageView();

    /// Ignored while the view is frozen, or if the image is not whole.
    void addImage(const ImagePtr &image);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void remember(const ImagePtr &image);
    void showMoment(int index);
    void arrangePanes();

    QLabel *m_empty;
    QGridLayout *m_grid;
    QWidget *m_controls;
    QCheckBox *m_freeze;
    QSlider *m_slider;
    QLabel *m_moment;
    QList<ImagePane *> m_panes;
    /// Of all cameras, as they came.
    std::deque<ImagePtr> m_history;
    qsizetype m_historyBytes = 0;
};

} // namespace lidarscope
