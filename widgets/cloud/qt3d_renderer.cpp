#include "widgets/cloud/renderer.h"
#include "widgets/style/colour_map.h"
#include "widgets/style/theme.h"

#include <QWidget>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DExtras/Qt3DWindow>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QPointSize>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QViewport>

#include <map>

namespace lidarscope {
namespace {

using namespace Qt3DCore;
using namespace Qt3DRender;

constexpr const char *vertexShader = R"(#version 150 core
in vec3 vertexPosition;
in float intensity;
in vec4 ownColour;
out vec3 colour;
uniform mat4 toClip;
uniform vec3 stops[6];
uniform int colourBy;
uniform vec2 limits;
uniform float pointSize;
uniform float inFront;

void main()
{
    float value = colourBy == 0 ? vertexPosition.z : intensity;
    float place = 5.0 * clamp((value - limits.x) / (limits.y - limits.x), 0.0, 1.0);
    int stop = min(int(place), 4);
    colour = colourBy == 2 ? ownColour.rgb : mix(stops[stop], stops[stop + 1], place - float(stop));
    gl_Position = toClip * vec4(vertexPosition, 1.0);
    gl_Position.z = mix(gl_Position.z, -0.9999 * gl_Position.w, inFront);
    gl_PointSize = pointSize;
}
)";

constexpr const char *fragmentShader = R"(#version 150 core
in vec3 colour;
out vec4 fragment;

void main()
{
    fragment = vec4(colour, 1.0);
}
)";

/// Points or lines in one vertex buffer.
class Batch : public QEntity
{
public:
    Batch(QEntity *parent, QMaterial *material, QGeometryRenderer::PrimitiveType primitive)
        : QEntity(parent), m_renderer(new QGeometryRenderer(this)), m_buffer(new Qt3DCore::QBuffer(this))
    {
        auto *geometry = new QGeometry(this);
        geometry->addAttribute(new QAttribute(m_buffer, QAttribute::defaultPositionAttributeName(),
                                              QAttribute::Float, 3, 0, offsetof(CloudPoint, x),
                                              sizeof(CloudPoint)));
        geometry->addAttribute(new QAttribute(m_buffer, u"intensity"_s, QAttribute::Float, 1, 0,
                                              offsetof(CloudPoint, intensity), sizeof(CloudPoint)));
        geometry->addAttribute(new QAttribute(m_buffer, u"ownColour"_s, QAttribute::UnsignedByte, 4, 0,
                                              offsetof(CloudPoint, colour), sizeof(CloudPoint)));
        m_renderer->setGeometry(geometry);
        m_renderer->setPrimitiveType(primitive);
        addComponent(m_renderer);
        addComponent(material);
    }

    std::size_t count() const { return m_renderer->vertexCount(); }

    void setPoints(std::span<const CloudPoint> points)
    {
        m_buffer->setData(QByteArray(reinterpret_cast<const char *>(points.data()),
                                     static_cast<qsizetype>(points.size_bytes())));
        m_renderer->setVertexCount(static_cast<int>(points.size()));
        setEnabled(!points.empty());
    }

private:
    QGeometryRenderer *m_renderer;
    Qt3DCore::QBuffer *m_buffer;
};

class Qt3dRenderer : public CloudRenderer
{
public:
    Qt3dRenderer()
    {
        // The default back end ignores OpenGL techniques without a word, and draws nothing.
        qputenv("QT3D_RENDERER", "opengl");
        m_window = new Qt3DExtras::Qt3DWindow(nullptr, API::OpenGL);
        // The window has just asked for OpenGL 4.3 with multisampling, for itself and as the default.
        m_window->setFormat(openGlFormat());
        QSurfaceFormat::setDefaultFormat(openGlFormat());
        m_window->renderSettings()->setRenderPolicy(QRenderSettings::OnDemand);
        m_window->setActiveFrameGraph(makeFrameGraph());

        m_effect = makeEffect();
        m_pointMaterial = makeMaterial(false);
        m_pointMaterial->addParameter(m_colourBy);
        m_grid = new Batch(m_root, makeMaterial(false), QGeometryRenderer::Lines);
        m_overlay = new Batch(m_root, makeMaterial(true), QGeometryRenderer::Lines);
        m_window->setRootEntity(m_root);
        m_container.reset(QWidget::createWindowContainer(m_window));
        m_container->setFocusPolicy(Qt::StrongFocus);
    }

    QWidget *widget() override { return m_container.get(); }
    QObject *eventTarget() override { return m_window; }

    void draw(RenderScene scene) override
    {
        const double aspect = static_cast<double>(m_container->width()) / std::max(m_container->height(), 1);
        m_toClip->setValue(scene.camera.matrix(scene.origin, aspect));
        m_colourBy->setValue(static_cast<int>(scene.colouring.by));
        m_limits->setValue(QVector2D(scene.colouring.low, scene.colouring.high));
        m_pointSize->setValue(static_cast<float>(scene.pointSize));
        m_grid->setPoints(scene.guides.grid);
        m_overlay->setPoints(scene.guides.overlay);

        // A chunk is uploaded again only while it is still growing.
        Batches kept;
        for (const MapChunk &chunk : scene.chunks) {
            auto known = m_batches.extract(chunk.storage);
            Batch *batch = known ? known.mapped() : new Batch(m_root, m_pointMaterial, QGeometryRenderer::Points);
            if (batch->count() != chunk.count)
                batch->setPoints(chunk.points());
            kept.emplace(chunk.storage, batch);
        }
        for (const auto &[storage, batch] : std::exchange(m_batches, std::move(kept)))
            delete batch;
    }

    // Qt 3D spends a frame on new shaders and another on new buffers before it draws with them.
    void capture(ImageHandler handler) override { captureAfter(2, std::move(handler)); }

private:
    using Batches = std::map<std::shared_ptr<const std::vector<CloudPoint>>, Batch *>;

    void captureAfter(int frames, ImageHandler handler)
    {
        QRenderCaptureReply *reply = m_capture->requestCapture();
        QObject::connect(reply, &QRenderCaptureReply::completed, m_container.get(),
                         [this, reply, frames, handler = std::move(handler)] {
                             reply->deleteLater();
                             if (frames > 0)
                                 captureAfter(frames - 1, handler);
                             else
                                 handler(reply->image().convertToFormat(QImage::Format_RGB32));
                         });
    }

    QFrameGraphNode *makeFrameGraph()
    {
        auto *surface = new QRenderSurfaceSelector;
        surface->setSurface(m_window);
        auto *clear = new QClearBuffers(new QViewport(surface));
        clear->setBuffers(QClearBuffers::ColorDepthBuffer);
        clear->setClearColor(darkColours.canvas);
        m_capture = new QRenderCapture(clear);
        return surface;
    }

    QEffect *makeEffect()
    {
        auto *program = new QShaderProgram;
        program->setVertexShaderCode(vertexShader);
        program->setFragmentShaderCode(fragmentShader);
        auto *size = new QPointSize;
        size->setSizeMode(QPointSize::Programmable);
        auto *depth = new QDepthTest;
        depth->setDepthFunction(QDepthTest::LessOrEqual);
        auto *pass = new QRenderPass;
        pass->setShaderProgram(program);
        pass->addRenderState(size);
        pass->addRenderState(depth);
        auto *technique = new QTechnique;
        technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
        technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
        technique->graphicsApiFilter()->setMajorVersion(openGlFormat().majorVersion());
        technique->graphicsApiFilter()->setMinorVersion(openGlFormat().minorVersion());
        technique->addRenderPass(pass);

        QVariantList stops;
        for (const QColor stop : colourStops)
            stops += QVector3D(stop.redF(), stop.greenF(), stop.blueF());
        auto *effect = new QEffect(m_root);
        effect->addTechnique(technique);
        for (QParameter *parameter : {m_toClip, m_limits, m_pointSize, new QParameter(u"stops[0]"_s, stops),
                                      new QParameter(u"colourBy"_s, static_cast<int>(ColourBy::Rgb))})
            effect->addParameter(parameter);
        return effect;
    }

    QMaterial *makeMaterial(bool inFront)
    {
        auto *material = new QMaterial(m_root);
        material->setEffect(m_effect);
        material->addParameter(new QParameter(u"inFront"_s, inFront ? 1.0F : 0.0F));
        return material;
    }

    // The container owns the window, and the window owns the rest.
    std::unique_ptr<QWidget> m_container;
    Qt3DExtras::Qt3DWindow *m_window = nullptr;
    QEntity *m_root = new QEntity;
    QParameter *m_toClip = new QParameter(u"toClip"_s, QMatrix4x4());
    QParameter *m_colourBy = new QParameter(u"colourBy"_s, QVariant(0));
    QParameter *m_limits = new QParameter(u"limits"_s, QVector2D(0, 1));
    QParameter *m_pointSize = new QParameter(u"pointSize"_s, 1.0F);
    QRenderCapture *m_capture = nullptr;
    QEffect *m_effect = nullptr;
    QMaterial *m_pointMaterial = nullptr;
    Batch *m_grid = nullptr;
    Batch *m_overlay = nullptr;
    Batches m_batches;
};

} // namespace

std::unique_ptr<CloudRenderer> makeQt3dRenderer()
{
    return std::make_unique<Qt3dRenderer>();
}

} // namespace lidarscope
