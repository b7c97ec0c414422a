#pragma once

#include "protocols/core/placement.h"
#include "widgets/cloud/renderer.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QToolBar;

namespace lidarscope {

class Legend;

/// The 3D view with its tools. It draws only while it is in sight, and only when something has changed.
class CloudView : public QWidget
{
    Q_OBJECT

public:
    explicit CloudView(RendererKind renderer);

    void setMap(MapSnapshot map);
    void setMarkers(const QList<Marker> &markers);
    /// Shows the whole map, and keeps doing so until the user pans or zooms.
    void fit();
    void lookDown();
    const Camera &camera() const { return m_camera; }

    /// These need the view to be visible.
    CloudRenderer &renderer() const { return *m_renderer; }
    void capture(ImageHandler handler);

signals:
    void placementChosen(lidarscope::Placement placement);
    void clearRequested();
    /// It has no packet if the click was on no point of the latest frames.
    void pointClicked(const lidarscope::PointOrigin &origin);

protected:
    void showEvent(QShowEvent *) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QToolBar *makeToolBar();
    void offerColours();
    bool handleKey(int key);
    void drag(const QMouseEvent &event);
    void release(const QMouseEvent &event);
    void requestDraw();
    void draw();
    void describe(const RenderScene &scene);

    RendererKind m_rendererKind;
    std::unique_ptr<CloudRenderer> m_renderer;
    MapSnapshot m_map;
    QList<Marker> m_markers;
    Camera m_camera;
    bool m_fitting = true;
    /// What the camera was last fitted to.
    Bounds m_fitted;
    bool m_colourWasChosen = false;
    QPointF m_lastPointer;
    /// Whether the button is down, and the pointer has yet to move far enough to drag.
    bool m_mayClick = false;
    QTimer m_drawTimer;

    QComboBox *m_colourBy;
    QComboBox *m_pointSize;
    Legend *m_legend;
    QLabel *m_summary;
};

} // namespace lidarscope
