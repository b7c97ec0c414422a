#include "widgets/cloud/renderer.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>

namespace lidarscope {
namespace {

/// The name of what runs OpenGL 3.2, if anything does.
std::optional<QString> probeOpenGl()
{
    QOpenGLContext context;
    context.setFormat(openGlFormat());
    if (!context.create() || context.isOpenGLES() || context.format().version() < openGlFormat().version())
        return std::nullopt;
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    if (!context.makeCurrent(&surface))
        return std::nullopt;
    const QString name =
        QString::fromUtf8(reinterpret_cast<const char *>(context.functions()->glGetString(GL_RENDERER)));
    context.doneCurrent();
    return name;
}

bool runsOnTheProcessor(const QString &name)
{
    const std::array marks{"llvmpipe"_L1, "softpipe"_L1,     "SwiftShader"_L1,
                           "Software"_L1, "Basic Render"_L1, "GDI Generic"_L1};
    return std::ranges::any_of(marks,
                               [&](QLatin1StringView mark) { return name.contains(mark, Qt::CaseInsensitive); });
}

} // namespace

QSurfaceFormat openGlFormat()
{
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    // The view paces its own frames, and waiting for the screen would hold up the window.
    format.setSwapInterval(0);
    return format;
}

RendererChoice chooseRenderer(RendererKind wanted)
{
    if (wanted == RendererKind::Software)
        return {wanted, Text::tr("It was asked for.")};
    const auto name = probeOpenGl();
    if (!name)
        return {RendererKind::Software, Text::tr("OpenGL 3.2 is not available.")};
    if (wanted == RendererKind::Qt3d)
        return {wanted, Text::tr("It was asked for, and runs on %1.").arg(*name)};
    if (runsOnTheProcessor(*name))
        return {RendererKind::Software,
                Text::tr("OpenGL runs only on the processor here (%1), which is slower.").arg(*name)};
    return {RendererKind::Qt3d, Text::tr("OpenGL runs on %1.").arg(*name)};
}

} // namespace lidarscope
