#pragma once

#include "widgets/cloud/camera.h"
#include "widgets/cloud/colouring.h"
#include "widgets/cloud/guides.h"

#include <QImage>
#include <QSurfaceFormat>

class QWidget;

namespace lidarscope {

/// One picture, complete, for either renderer.
struct RenderScene
{
    Vec3 origin;
    std::vector<MapChunk> chunks;
    Guides guides;
    Camera camera;
    Colouring colouring;
    /// In device pixels.
    int pointSize = 1;
};

using ImageHandler = std::function<void(const QImage &)>;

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
std::unique_ptr<CloudRenderer> makeQt3dRenderer();
std::unique_ptr<CloudRenderer> makeSoftwareRenderer();

} // namespace lidarscope
