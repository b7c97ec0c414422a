#pragma once

#include "protocols/model/placement.h"
#include "widgets/cloud/camera_control.h"
#include "widgets/cloud/frame_pacer.h"
#include "widgets/cloud/renderer.h"
#include "widgets/measure/ruler.h"

#include <QWidget>

namespace lidarscope {

class CloudFooter;
class CloudTools;
class SliceBar;

/// The 3D view with its tools. It turns a map and the user's choices into scenes for either renderer.
class CloudView : public QWidget
{
    Q_OBJECT

public:
    explicit CloudView(RendererKind renderer);

    void setMap(MapSnapshot map);
    void setMarkers(const QList<Marker> &markers);
    void lookDown() { m_control.lookFrom(Viewpoint::Top); }
    const Camera &camera() const { return m_control.camera(); }

    /// These need the view to be visible.
    CloudRenderer &renderer() const { return *m_renderer; }
    void capture(ImageHandler handler);

signals:
    void placementChosen(lidarscope::Placement placement);
    void clearRequested();
    /// It has no packet if the point is older than the latest frames.
    void pointClicked(const lidarscope::PointOrigin &origin);
    /// For the benchmarks.
    void frameDrawn(std::size_t points);

protected:
    void showEvent(QShowEvent *) override;
    void hideEvent(QHideEvent *) override { m_pacer.setInSight(false); }
    void changeEvent(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// What depends on the map and the choices, but not on the camera.
    struct Statistics
    {
        MapChunks chunks;
        Slice slice;
        Colouring colouring;
        Bounds bounds;
    };

    void surveyAgain();
    const Statistics &statistics();
    RenderScene compose();
    void draw(std::size_t pointBudget);
    void pick(const QPointF &place);
    void clearMarks();

    RendererKind m_rendererKind;
    MapSnapshot m_map;
    std::optional<Statistics> m_statistics;
    QList<Marker> m_markers;
    std::optional<Vec3> m_picked;
    Ruler m_ruler;
    CameraControl m_control;
    FramePacer m_pacer;
    std::unique_ptr<CloudRenderer> m_renderer;

    CloudTools *m_tools;
    SliceBar *m_sliceBar;
    CloudFooter *m_footer;
};

} // namespace lidarscope
