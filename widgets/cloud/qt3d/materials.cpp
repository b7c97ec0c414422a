#include "widgets/cloud/qt3d/materials.h"

#include "widgets/cloud/qt3d/shaders.h"
#include "widgets/cloud/renderer.h"

#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QPointSize>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

namespace lidarscope {
namespace {

using namespace Qt3DRender;

QEffect *makeEffect(Qt3DCore::QNode *owner, const char *vertexShader, const char *fragmentShader)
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
    auto *effect = new QEffect(owner);
    effect->addTechnique(technique);
    return effect;
}

QMaterial *makeMaterial(QEffect *effect)
{
    auto *material = new QMaterial(effect->parentNode());
    material->setEffect(effect);
    return material;
}

/// `holder` is a material, or an effect for all its materials that have no value of their own.
template <typename Holder>
void setUniform(Holder *holder, const QString &name, const QVariant &value)
{
    const QList<QParameter *> known = holder->parameters();
    if (const auto found = std::ranges::find(known, name, &QParameter::name); found != known.end())
        (*found)->setValue(value);
    else
        holder->addParameter(new QParameter(name, value));
}

QVector2D heightsOf(const Slice &slice)
{
    return {static_cast<float>(slice.bottom), static_cast<float>(slice.top)};
}

} // namespace

Materials::Materials(Qt3DCore::QNode *owner, QAbstractTexture *colours, QAbstractTexture *depths)
    : points(makeMaterial(makeEffect(owner, shaders::cloudVertex, shaders::cloudFragment))),
      grid(makeMaterial(points->effect())),
      overlay(makeMaterial(points->effect())),
      eyeDome(makeMaterial(makeEffect(owner, shaders::eyeDomeVertex, shaders::eyeDomeFragment)))
{
    setUniform(points->effect(), u"colourBy"_s, static_cast<int>(ColourBy::Rgb));
    setUniform(points->effect(), u"slice"_s, heightsOf({}));
    setUniform(points->effect(), u"inFront"_s, 0.0F);
    setUniform(overlay, u"inFront"_s, 1.0F);
    eyeDome->addParameter(new QParameter(u"colours"_s, colours));
    eyeDome->addParameter(new QParameter(u"depths"_s, depths));
    setUniform(eyeDome, u"darkestShade"_s, darkestShade);
}

void Materials::describe(const RenderScene &scene) const
{
    const Projection &view = scene.projection;
    const auto pointSize = static_cast<float>(scene.pointSize);
    QVariantList stops;
    for (const QColor stop : scene.stops())
        stops += QVector3D(stop.redF(), stop.greenF(), stop.blueF());

    QEffect *shared = points->effect();
    setUniform(shared, u"toClip"_s, view.toClip());
    setUniform(shared, u"pivot"_s, view.pivot);
    setUniform(shared, u"pixelSize"_s,
               QVector2D(2 / static_cast<float>(view.size.width()), -2 / static_cast<float>(view.size.height())));
    setUniform(shared, u"stops[0]"_s, stops);
    setUniform(shared, u"limits"_s, QVector2D(scene.colouring.low, scene.colouring.high));
    setUniform(shared, u"pointSize"_s, pointSize);
    setUniform(shared, u"lineWidth"_s, scene.lineWidth);
    setUniform(points, u"colourBy"_s, static_cast<int>(scene.colouring.by));
    setUniform(points, u"slice"_s, heightsOf(scene.slice));
    setUniform(eyeDome, u"pointSize"_s, pointSize);
    setUniform(eyeDome, u"divisor"_s, QVector2D(view.nearDivisor, view.divisorSpan));
    setUniform(eyeDome, u"halfLead"_s, halfShadeLead * pointSize * view.pixelDepth);
}

} // namespace lidarscope
