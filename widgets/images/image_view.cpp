#include "widgets/images/image_view.h"

#include "widgets/images/image_pane.h"
#include "widgets/style/parts.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSlider>

namespace lidarscope {

ImageView::ImageView()
    : m_empty(
          wrappedLabel(tr("No images yet. Start the cameras under Actions, in the side panel.\nIf they run and "
                          "nothing comes, look for missing fragments in the packet list."),
                       Tone::Muted)),
      m_grid(new QGridLayout),
      m_controls(new QWidget),
      m_freeze(new QCheckBox(tr("Freeze"))),
      m_slider(new QSlider(Qt::Horizontal)),
      m_moment(plainLabel())
{
    m_empty->setAlignment(Qt::AlignCenter);
    m_slider->setAccessibleName(tr("Frame history"));
    m_slider->setToolTip(tr("Step back through the last frames"));
    m_moment->setMinimumWidth(fontMetrics().horizontalAdvance(u"-000.00 s"_s));
    auto *controls = new QHBoxLayout(m_controls);
    controls->setContentsMargins({});
    controls->addWidget(m_freeze);
    controls->addWidget(m_slider, 1);
    controls->addWidget(m_moment);
    m_grid->setSpacing(14);
    m_grid->addWidget(m_empty);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_grid, 1);
    layout->addWidget(m_controls);
    m_controls->hide();

    connect(m_slider, &QSlider::actionTriggered, m_freeze, [this] { m_freeze->setChecked(true); });
    connect(m_slider, &QSlider::valueChanged, this, &ImageView::showMoment);
    connect(m_freeze, &QCheckBox::clicked, this, [this] { m_slider->setValue(m_slider->maximum()); });
}

void ImageView::addImage(const ImagePtr &image)
{
    if (m_freeze->isChecked() || !isWhole(*image))
        return;
    const auto found = std::ranges::find(m_panes, image->key, [](ImagePane *pane) { return pane->image()->key; });
    if (found != m_panes.end()) {
        (*found)->setImage(image);
    } else if (m_panes.size() < mostCameras) {
        m_panes.append(new ImagePane(image, this));
        // Pictures before disparity, in the same order whichever came first.
        std::ranges::sort(m_panes, {},
                          [](ImagePane *pane) { return std::pair(pane->image()->format, pane->image()->key); });
        m_empty->hide();
        m_controls->show();
        arrangePanes();
    }
    remember(image);
}

void ImageView::remember(const ImagePtr &image)
{
    m_history.push_back(image);
    m_historyBytes += image->pixels.size();
    while (m_history.size() > 1 &&
           (m_historyBytes > mostHistoryBytes || std::ssize(m_history) > mostHistoryImages)) {
        m_historyBytes -= m_history.front()->pixels.size();
        m_history.pop_front();
    }
    const QSignalBlocker quiet(m_slider);
    m_slider->setMaximum(static_cast<int>(m_history.size()) - 1);
    m_slider->setValue(m_slider->maximum());
}

void ImageView::showMoment(int index)
{
    for (ImagePane *pane : std::as_const(m_panes)) {
        // The camera's last image up to that moment, or else its first one after.
        ImagePtr chosen;
        for (int each = 0; each < std::ssize(m_history) && (each <= index || !chosen); ++each) {
            if (m_history[each]->key == pane->image()->key)
                chosen = m_history[each];
        }
        if (chosen)
            pane->setImage(chosen);
    }
    const double age = toSeconds(m_history[index]->time - m_history.back()->time);
    m_moment->setText(index == m_slider->maximum() ? QString() : tr("%L1 s").arg(age, 0, 'f', 2));
}

void ImageView::resizeEvent(QResizeEvent *)
{
    arrangePanes();
}

void ImageView::arrangePanes()
{
    if (m_panes.isEmpty())
        return;
    const auto count = static_cast<int>(m_panes.size());
    const ImagePane &first = *m_panes.first();
    const auto imageWidthWith = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        const QSize room(width() / columns, height() / rows - first.marginHeight());
        return QSize(first.image()->width, first.image()->height).scaled(room, Qt::KeepAspectRatio).width();
    };
    int columns = 1;
    for (int tried = 2; tried <= count; ++tried)
        columns = imageWidthWith(tried) > imageWidthWith(columns) ? tried : columns;
    for (int index = 0; index < count; ++index) {
        m_grid->removeWidget(m_panes[index]);
        m_grid->addWidget(m_panes[index], index / columns, index % columns);
    }
}

} // namespace lidarscope
