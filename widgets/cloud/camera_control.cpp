#include "widgets/cloud/camera_control.h"

#include <QApplication>
#include <QMouseEvent>

namespace lidarscope {

void CameraControl::update(const Bounds &bounds, const std::optional<Vec3> &sensor, const QSize &size)
{
    m_size = size.expandedTo({1, 1});
    const double slack = bounds.size().length() / 40;
    if (m_frame.isEmpty() || bounds.isEmpty() || (bounds.min - m_frame.min).length() > slack ||
        (bounds.max - m_frame.max).length() > slack)
        m_frame = bounds;
    if (m_mode == Mode::Fitting)
        m_camera.fit(m_frame, static_cast<double>(m_size.width()) / m_size.height());
    else if (m_mode == Mode::Following && sensor)
        m_camera.target = *sensor;
}

void CameraControl::fit()
{
    m_mode = Mode::Fitting;
    m_frame = {};
    emit moved();
}

void CameraControl::setFollowing(bool following)
{
    m_mode = following ? Mode::Following : Mode::Free;
    emit moved();
}

void CameraControl::lookFrom(Viewpoint viewpoint)
{
    m_camera.lookFrom(viewpoint);
    if (m_orthographicByViewpoint || !m_camera.orthographic)
        m_camera.orthographic = m_orthographicByViewpoint = viewpoint != Viewpoint::Oblique;
    if (isFollowing())
        emit moved();
    else
        fit();
}

void CameraControl::setOrthographic(bool orthographic)
{
    m_camera.orthographic = orthographic;
    m_orthographicByViewpoint = false;
    emit moved();
}

bool CameraControl::handle(const QEvent &event)
{
    switch (event.type()) {
    case QEvent::KeyPress: return handleKey(static_cast<const QKeyEvent &>(event));
    case QEvent::MouseButtonPress:
        m_lastPointer = static_cast<const QMouseEvent &>(event).position();
        m_mayClick = static_cast<const QMouseEvent &>(event).button() == Qt::LeftButton;
        return true;
    case QEvent::MouseButtonRelease:
        if (std::exchange(m_mayClick, false))
            emit clicked(static_cast<const QMouseEvent &>(event).position());
        return true;
    case QEvent::MouseButtonDblClick:
        m_mayClick = false;
        fit();
        return true;
    case QEvent::MouseMove: drag(static_cast<const QMouseEvent &>(event)); return true;
    case QEvent::Wheel: {
        const auto &wheel = static_cast<const QWheelEvent &>(event);
        zoom(std::pow(0.85, wheel.angleDelta().y() / 120.0), wheel.position());
        return true;
    }
    default: return false;
    }
}

bool CameraControl::handleKey(const QKeyEvent &event)
{
    constexpr double step = 0.04;
    const bool pans = event.modifiers().testFlag(Qt::ShiftModifier);
    switch (event.key()) {
    case Qt::Key_Left: orbitOrPan({-step, 0}, pans); return true;
    case Qt::Key_Right: orbitOrPan({step, 0}, pans); return true;
    case Qt::Key_Up: orbitOrPan({0, -step}, pans); return true;
    case Qt::Key_Down: orbitOrPan({0, step}, pans); return true;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(0.8, middle()); return true;
    case Qt::Key_Minus: zoom(1.25, middle()); return true;
    case Qt::Key_Return:
    case Qt::Key_Enter: emit clicked(middle()); return true;
    default: return false;
    }
}

void CameraControl::drag(const QMouseEvent &event)
{
    m_mayClick &= (event.position() - m_lastPointer).manhattanLength() < QApplication::startDragDistance();
    if (event.buttons() == Qt::NoButton || m_mayClick)
        return;
    orbitOrPan((event.position() - std::exchange(m_lastPointer, event.position())) / m_size.height(),
               event.buttons() != Qt::LeftButton || event.modifiers().testFlag(Qt::ShiftModifier));
}

void CameraControl::orbitOrPan(const QPointF &by, bool pans)
{
    if (pans || !isFollowing())
        m_mode = Mode::Free;
    if (pans) {
        m_camera.pan(by);
    } else {
        m_camera.orbit(by);
        m_camera.orthographic &= !std::exchange(m_orthographicByViewpoint, false);
    }
    emit moved();
}

void CameraControl::zoom(double factor, const QPointF &place)
{
    if (!isFollowing())
        m_mode = Mode::Free;
    m_camera.zoom(factor, isFollowing() ? QPointF() : (place - middle()) / m_size.height());
    emit moved();
}

} // namespace lidarscope
