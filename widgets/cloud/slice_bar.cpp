#include "widgets/cloud/slice_bar.h"

#include "protocols/base/text.h"
#include "widgets/style/parts.h"

#include <QDoubleSpinBox>
#include <QSlider>

namespace lidarscope {

SliceBar::SliceBar()
    : m_height(new QDoubleSpinBox), m_slider(new QSlider(Qt::Horizontal)), m_thickness(new QDoubleSpinBox)
{
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(8, 2, 8, 4);
    const auto addBox = [&](QDoubleSpinBox *box, const QString &name, const QString &text, double least) {
        box->setObjectName(name);
        box->setAccessibleName(text);
        box->setToolTip(text);
        box->setRange(least, 99'999);
        box->setSingleStep(0.1);
        box->setSuffix(u" m"_s);
        row->addWidget(plainLabel(text));
        row->addWidget(box);
        connect(box, &QDoubleSpinBox::valueChanged, this, &SliceBar::changed);
    };
    addBox(m_height, u"slice.height"_s, tr("Slice height"), -99'999);
    m_slider->setRange(0, 200);
    m_slider->setAccessibleName(tr("Slice height"));
    m_slider->setToolTip(tr("Slice height"));
    row->addWidget(m_slider, 1);
    addBox(m_thickness, u"slice.thickness"_s, tr("Thickness"), 0.01);
    m_thickness->setValue(0.5);

    connect(m_height, &QDoubleSpinBox::valueChanged, this, &SliceBar::placeSlider);
    connect(m_slider, &QSlider::actionTriggered, this, [this] {
        const int position = m_slider->sliderPosition();
        m_height->setValue(std::lerp(m_floor, m_ceiling, static_cast<double>(position) / m_slider->maximum()));
        // Steps of less than a centimetre would otherwise be rounded back.
        m_slider->setValue(position);
    });
}

void SliceBar::setBounds(const Bounds &bounds)
{
    if (bounds.isEmpty() || m_slider->isSliderDown())
        return;
    m_floor = bounds.min.z;
    m_ceiling = std::max(bounds.max.z, m_floor + 0.01);
    placeSlider();
}

void SliceBar::suggestHeight()
{
    m_height->setValue(std::min(m_floor + 1.4, (m_floor + m_ceiling) / 2));
}

void SliceBar::placeSlider()
{
    const double fraction = std::clamp((m_height->value() - m_floor) / (m_ceiling - m_floor), 0.0, 1.0);
    m_slider->setValue(qRound(fraction * m_slider->maximum()));
}

Slice SliceBar::slice() const
{
    return {m_height->value() - m_thickness->value() / 2, m_height->value() + m_thickness->value() / 2};
}

} // namespace lidarscope
