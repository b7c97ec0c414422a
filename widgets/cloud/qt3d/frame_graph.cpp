#include "widgets/cloud/qt3d/frame_graph.h"

#include <QWindow>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QViewport>

namespace lidarscope {

using namespace Qt3DRender;

FrameGraph::FrameGraph(QWindow *window, QNode *root)
    : points(new QLayer(root)),
      lighting(new QLayer(root)),
      lines(new QLayer(root)),
      colours(new QTexture2D(root)),
      depths(new QTexture2D(root))
{
    setSurface(window);
    auto *target = new QRenderTarget(root);
    const auto attach = [target](QTexture2D *texture, QAbstractTexture::TextureFormat format,
                                 QRenderTargetOutput::AttachmentPoint place) {
        texture->setFormat(format);
        auto *output = new QRenderTargetOutput(target);
        output->setAttachmentPoint(place);
        output->setTexture(texture);
        target->addOutput(output);
    };
    attach(colours, QAbstractTexture::RGBA8_UNorm, QRenderTargetOutput::Color0);
    attach(depths, QAbstractTexture::D24, QRenderTargetOutput::Depth);

    const auto passFor = [](QLayer *layer, QNode *parent) {
        auto *filter = new QLayerFilter(parent);
        filter->addLayer(layer);
        return filter;
    };
    auto *viewport = new QViewport(this);
    m_toTextures = new QRenderTargetSelector(viewport);
    m_toTextures->setTarget(target);
    m_clearForPoints = new QClearBuffers(passFor(points, m_toTextures));
    m_clearForLighting = new QClearBuffers(passFor(lighting, viewport));
    m_capture = new QRenderCapture(passFor(lines, viewport));
    m_clearForPoints->setBuffers(QClearBuffers::ColorDepthBuffer);
    m_clearForLighting->setBuffers(QClearBuffers::DepthBuffer);
}

void FrameGraph::prepareFor(const RenderScene &scene)
{
    m_clearForPoints->setClearColor(scene.background);
    m_toTextures->setEnabled(scene.eyeDomeLighting);
    m_clearForLighting->setEnabled(scene.eyeDomeLighting);
    for (QTexture2D *texture : {colours, depths})
        texture->setSize(scene.projection.size.width(), scene.projection.size.height());
}

} // namespace lidarscope
