#pragma once

#include "widgets/cloud/scene/scene.h"

#include <QImage>
#include <QSurfaceFormat>

class QWidget;

namespace lidarscope {

using ImageHandler = std::function<void(const QImage &)>;
/// Is told of each scene that has been drawn: how many points it had, and how long they took.
using FrameHandler = std::function<void(std::size_t points, std::chrono::nanoseconds cost)>;

/// Draws scenes into a widget, and knows nothing of input.
class CloudRenderer
{
public:
    CloudRenderer() = default;
    virtual ~CloudRenderer() = default;
    Q_DISABLE_COPY_MOVE(CloudRenderer)

    /// It belongs to the renderer, and dies with it.
    virtual QWidget *widget() = 0;
    /// What receives the mouse and key events over the picture.
    virtual QObject *eventTarget() = 0;
    /// Returns at once. A scene that is still waiting is replaced.
    virtual void draw(RenderScene scene) = 0;
    /// Hands over the picture of the last scene, once that is drawn.
    virtual void capture(ImageHandler handler) = 0;
};

enum class RendererKind : quint8 { Automatic, Qt3d, Software };

struct RendererChoice
{
    /// Never Automatic.
    RendererKind kind = RendererKind::Software;
    QString reason;
};

/// Qt 3D where OpenGL runs on a graphics card, and the software renderer elsewhere, where it is many times faster.
RendererChoice chooseRenderer(RendererKind wanted);
QSurfaceFormat openGlFormat();
std::unique_ptr<CloudRenderer> makeQt3dRenderer(FrameHandler drawn);
std::unique_ptr<CloudRenderer> makeSoftwareRenderer(FrameHandler drawn);

} // namespace lidarscope
