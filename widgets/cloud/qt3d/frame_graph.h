#pragma once

#include "widgets/cloud/scene/scene.h"

#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QTexture>

namespace lidarscope {

/// The three passes of a frame, each of which draws one layer: points, lighting, then lines. With eye-dome
/// lighting the points go into textures for the second pass to read; without it, straight to the window.
class FrameGraph : public Qt3DRender::QRenderSurfaceSelector
{
public:
    /// `root` comes to own the layers and textures.
    FrameGraph(QWindow *window, Qt3DCore::QNode *root);

    void prepareFor(const RenderScene &scene);
    /// The picture of the next frame.
    Qt3DRender::QRenderCaptureReply *requestCapture() { return m_capture->requestCapture(); }

    Qt3DRender::QLayer *points;
    Qt3DRender::QLayer *lighting;
    Qt3DRender::QLayer *lines;
    Qt3DRender::QTexture2D *colours;
    Qt3DRender::QTexture2D *depths;

private:
    Qt3DRender::QRenderTargetSelector *m_toTextures;
    Qt3DRender::QClearBuffers *m_clearForPoints;
    Qt3DRender::QClearBuffers *m_clearForLighting;
    Qt3DRender::QRenderCapture *m_capture;
};

} // namespace lidarscope
