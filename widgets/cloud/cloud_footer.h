#pragma once

#include "protocols/model/map_snapshot.h"
#include "protocols/model/placement.h"
#include "widgets/cloud/scene/point_limits.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace lidarscope {

class Legend;

/// The bar under the 3D view: how points are drawn, and what is on show.
class CloudFooter : public QWidget
{
    Q_OBJECT

public:
    CloudFooter();

    /// Adds the choices that the map has the data for. None is taken away, so that clearing a map loses none.
    void offer(const MapSnapshot &map);
    void describe(const MapSnapshot &map, const MapChunks &shown, const Colouring &colouring, double gridStep);

    ColourBy colourBy() const;
    TimeSpan history() const;
    /// In logical pixels.
    int pointSize() const;

signals:
    void changed();
    void placementChosen(lidarscope::Placement placement);

private:
    void describeColours(const MapSnapshot &map, const Colouring &colouring);
    QString describeExtent(const MapSnapshot &map, const MapChunks &shown) const;

    QComboBox *m_colourBy;
    Legend *m_legend;
    QComboBox *m_pointSize;
    QComboBox *m_history;
    QComboBox *m_placement;
    QLabel *m_summary;
    bool m_colourWasChosen = false;
    bool m_sizeWasChosen = false;
};

} // namespace lidarscope
