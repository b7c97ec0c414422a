#pragma once

#include "protocols/base/geometry.h"
#include "widgets/cloud/scene/view_options.h"

#include <QWidget>

class QDoubleSpinBox;
class QSlider;

namespace lidarscope {

/// Chooses the height and the thickness of a slice.
class SliceBar : public QWidget
{
    Q_OBJECT

public:
    SliceBar();

    /// The slider runs from the floor to the top of these.
    void setBounds(const Bounds &bounds);
    /// Above most furniture and below the tops of doors, where walls make a floor plan.
    void suggestHeight();
    Slice slice() const;

signals:
    void changed();

private:
    void placeSlider();

    double m_floor = 0;
    double m_ceiling = 3;
    QDoubleSpinBox *m_height;
    QSlider *m_slider;
    QDoubleSpinBox *m_thickness;
};

} // namespace lidarscope
