#pragma once

#include "widgets/cloud/scene/camera.h"

#include <QObject>
#include <QSize>

#include <optional>

class QKeyEvent;
class QMouseEvent;

namespace lidarscope {

/// Moves a camera by the mouse and the keys, or leaves it to keep the map or the sensor in sight.
class CameraControl : public QObject
{
    Q_OBJECT

public:
    const Camera &camera() const { return m_camera; }
    bool isFollowing() const { return m_mode == Mode::Following; }
    /// What a fitted view shows. It moves only when the map has clearly outgrown it, so that the picture stands
    /// still.
    const Bounds &frame() const { return m_frame; }

    /// Brings the camera up to date before a picture is drawn. `size` is in logical pixels, as events are.
    void update(const Bounds &bounds, const std::optional<Vec3> &sensor, const QSize &size);
    /// Whether the event was one for the camera.
    bool handle(const QEvent &event);

    /// Shows the whole map, and keeps doing so until the user moves the camera.
    void fit();
    void setFollowing(bool following);
    /// The top, the front and the side have no perspective, until the user orbits away from them.
    void lookFrom(Viewpoint viewpoint);
    void setOrthographic(bool orthographic);

signals:
    void moved();
    void clicked(const QPointF &place);

private:
    enum class Mode : quint8 { Fitting, Following, Free };

    bool handleKey(const QKeyEvent &event);
    void drag(const QMouseEvent &event);
    /// `by` is in heights of the view.
    void orbitOrPan(const QPointF &by, bool pans);
    void zoom(double factor, const QPointF &place);
    QPointF middle() const { return {m_size.width() / 2.0, m_size.height() / 2.0}; }

    Camera m_camera;
    Mode m_mode = Mode::Fitting;
    Bounds m_frame;
    QSize m_size{1, 1};
    bool m_orthographicByViewpoint = false;
    QPointF m_lastPointer;
    /// Whether the button is down, and the pointer has yet to move far enough to drag.
    bool m_mayClick = false;
};

} // namespace lidarscope
