#include "tests/bench/bare_gl.h"

#include "protocols/base/quantile.h"
#include "tests/bench/stopwatch.h"
#include "widgets/cloud/renderer.h"

#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>
#include <QTest>
#include <QWindow>

namespace lidarscope::bench {
namespace {

constexpr const char *bareVertexShader = R"(#version 150 core
in vec3 position;
out vec3 colour;
uniform mat4 toClip;
void main()
{
    colour = vec3(0.5 + position.z / 4.0, 0.5, 1.0);
    gl_Position = toClip * vec4(position, 1.0);
}
)";

constexpr const char *bareFragmentShader = R"(#version 150 core
in vec3 colour;
out vec4 fragment;
void main()
{
    fragment = vec4(colour, 1.0);
}
)";

GLuint useBareProgram(QOpenGLExtraFunctions &gl)
{
    const GLuint program = gl.glCreateProgram();
    for (auto [type, source] :
         {std::pair(GL_VERTEX_SHADER, bareVertexShader), std::pair(GL_FRAGMENT_SHADER, bareFragmentShader)}) {
        const GLuint shader = gl.glCreateShader(type);
        gl.glShaderSource(shader, 1, &source, nullptr);
        gl.glCompileShader(shader);
        gl.glAttachShader(program, shader);
    }
    gl.glBindAttribLocation(program, 0, "position");
    gl.glLinkProgram(program);
    gl.glUseProgram(program);
    return program;
}

void uploadPositions(QOpenGLExtraFunctions &gl, const MapChunks &chunks)
{
    std::vector<QVector3D> positions;
    for (const MapChunk &chunk : chunks) {
        for (const CloudPoint &point : chunk.points())
            positions.emplace_back(point.x, point.y, point.z);
    }
    GLuint name = 0;
    gl.glGenVertexArrays(1, &name);
    gl.glBindVertexArray(name);
    gl.glGenBuffers(1, &name);
    gl.glBindBuffer(GL_ARRAY_BUFFER, name);
    gl.glBufferData(GL_ARRAY_BUFFER, std::ssize(positions) * qsizetype{sizeof(QVector3D)}, positions.data(),
                    GL_STATIC_DRAW);
    gl.glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    gl.glEnableVertexAttribArray(0);
}

} // namespace

Result<TimedFrames> drawWithBareGl(const std::vector<RenderScene> &scenes)
{
    const QSize size = scenes.front().projection.size;
    QWindow window;
    window.setSurfaceType(QSurface::OpenGLSurface);
    window.setFormat(openGlFormat());
    window.resize(size / window.devicePixelRatio());
    window.show();
    QOpenGLContext context;
    context.setFormat(openGlFormat());
    if (!QTest::qWaitForWindowExposed(&window) || !context.create() || !context.makeCurrent(&window))
        return failure(u"There is no OpenGL for the baseline."_s, {}, u"Run it with ./dev bench."_s);

    QOpenGLExtraFunctions &gl = *context.extraFunctions();
    const GLint toClip = gl.glGetUniformLocation(useBareProgram(gl), "toClip");
    uploadPositions(gl, scenes.front().chunks);
    gl.glViewport(0, 0, size.width(), size.height());
    gl.glEnable(GL_DEPTH_TEST);
    const auto draw = [&](const RenderScene &scene) {
        QMatrix4x4 matrix = scene.projection.toClip();
        matrix.translate(-scene.projection.pivot);
        gl.glUniformMatrix4fv(toClip, 1, GL_FALSE, matrix.constData());
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.glDrawArrays(GL_POINTS, 0, static_cast<GLsizei>(countPoints(scene.chunks)));
    };
    std::vector<double> times;
    for (const RenderScene &scene : scenes) {
        const Stopwatch watch;
        draw(scene);
        context.swapBuffers(&window);
        gl.glFinish();
        times.push_back(watch.milliseconds());
    }
    draw(scenes.back());
    QImage picture(size, QImage::Format_RGBX8888);
    gl.glReadPixels(0, 0, size.width(), size.height(), GL_RGBA, GL_UNSIGNED_BYTE, picture.bits());
    return TimedFrames{quantileOf(times, 0.5), picture.mirrored()};
}

} // namespace lidarscope::bench
