#include "widgets/cloud/qt3d/batch.h"
#include "widgets/cloud/qt3d/frame_graph.h"
#include "widgets/cloud/qt3d/materials.h"
#include "widgets/cloud/renderer.h"
#include "widgets/style/tab_order.h"

#include <QKeyEvent>
#include <QTimer>
#include <QWidget>
#include <QWindow>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QCoreAspect>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderSettings>

#include <map>

namespace lidarscope {
namespace {

/// Qt 3D's own window asks for multisampling and runs its engine 60 times a second, drawn or not. This one gives
/// the engine a frame only when there is something to draw.
class Qt3dWindow : public QWindow
{
public:
    explicit Qt3dWindow(FrameHandler drawn) : m_drawn(std::move(drawn))
    {
        setSurfaceType(OpenGLSurface);
        setFormat(openGlFormat());
        // Qt 3D makes its context with the default format. Its default back end ignores OpenGL techniques
        // without a word, and draws nothing.
        QSurfaceFormat::setDefaultFormat(openGlFormat());
        qputenv("QT3D_RENDERER", "opengl");

        auto *settings = new Qt3DRender::QRenderSettings;
        settings->setRenderPolicy(Qt3DRender::QRenderSettings::OnDemand);
        settings->setActiveFrameGraph(m_graph);
        m_root->addComponent(settings);
        m_screen->replace(std::array{CloudPoint{-1, -1}, CloudPoint{3, -1}, CloudPoint{-1, 3}});
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &Qt3dWindow::runFrame);
    }

    void draw(RenderScene scene)
    {
        m_next = std::move(scene);
        m_timer.start(0ms);
    }

    void capture(ImageHandler handler)
    {
        m_waitingForPicture.push_back(std::move(handler));
        m_timer.start(0ms);
    }

    /// Hands the focus to the widget after this window, or the one before.
    std::function<void(bool next)> leave;

protected:
    void exposeEvent(QExposeEvent *) override
    {
        // The engine draws again only if something has changed.
        m_root->setEnabled(false);
        m_root->setEnabled(true);
        m_framesOwed = framesToSettle;
        m_timer.start(0ms);
    }

    void keyPressEvent(QKeyEvent *event) override
    {
        // A window of its own would keep the keyboard for good.
        if (event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab)
            leave(event->key() == Qt::Key_Tab && !event->modifiers().testFlag(Qt::ShiftModifier));
    }

private:
    /// Qt 3D spends a frame on new shaders and another on new buffers before it draws with them. A frame with
    /// nothing new costs nothing.
    static constexpr int framesToSettle = 3;

    void startEngine()
    {
        m_engine = std::make_unique<Qt3DCore::QAspectEngine>();
        m_engine->setRunMode(Qt3DCore::QAspectEngine::Manual);
        m_engine->registerAspect(new Qt3DCore::QCoreAspect);
        m_engine->registerAspect(new Qt3DRender::QRenderAspect);
        m_engine->setRootEntity(m_root);
    }

    void runFrame()
    {
        if (!isExposed() || (!m_engine && !m_next))
            return;
        const auto began = std::chrono::steady_clock::now();
        const std::optional<RenderScene> scene = std::exchange(m_next, {});
        if (scene) {
            stage(*scene);
            m_framesOwed = framesToSettle;
        }
        if (!m_engine)
            startEngine();
        m_framesOwed = std::max(m_framesOwed - 1, 0);
        if (m_framesOwed == 0 && !m_waitingForPicture.empty())
            requestPicture();
        m_engine->processFrame();
        if (m_framesOwed > 0 || m_picturesDue > 0)
            m_timer.start(5ms);
        if (scene)
            m_drawn(countPoints(scene->chunks), std::chrono::steady_clock::now() - began);
    }

    void requestPicture()
    {
        ++m_picturesDue;
        Qt3DRender::QRenderCaptureReply *reply = m_graph->requestCapture();
        const auto deliver = [this, reply, handlers = std::exchange(m_waitingForPicture, {})] {
            --m_picturesDue;
            reply->deleteLater();
            for (const ImageHandler &handler : handlers)
                handler(reply->image().convertToFormat(QImage::Format_RGB32));
        };
        connect(reply, &Qt3DRender::QRenderCaptureReply::completed, this, deliver, Qt::QueuedConnection);
    }

    void stage(const RenderScene &scene)
    {
        m_graph->prepareFor(scene);
        m_materials.describe(scene);
        m_screen->setEnabled(scene.eyeDomeLighting);
        m_grid->replace(scene.guides.grid, scene.lineWidth * scene.lineWidth);
        m_overlay->replace(scene.guides.overlay, scene.lineWidth * scene.lineWidth);

        // A batch lasts as long as its chunk, in sight or not, and then serves a new one.
        std::vector<Batch *> spare;
        for (auto entry = m_batches.begin(); entry != m_batches.end();) {
            if (const auto known = entry++; known->first.expired())
                spare.push_back(m_batches.extract(known).mapped());
        }
        QSet<Batch *> shown;
        for (const MapChunk &chunk : scene.chunks) {
            Batch *&batch = m_batches[chunk.columns];
            if (!batch && !spare.empty()) {
                batch = spare.back();
                batch->forget();
                spare.pop_back();
            } else if (!batch) {
                batch = new Batch(m_root.data(), Batch::Primitive::Points, {m_materials.points, m_graph->points});
            }
            batch->show(chunk);
            shown += batch;
        }
        for (const auto &[columns, batch] : m_batches)
            batch->setEnabled(shown.contains(batch));
        qDeleteAll(spare);
    }

    FrameHandler m_drawn;
    /// Before the root, because it must be the last to let go of it.
    std::unique_ptr<Qt3DCore::QAspectEngine> m_engine;
    Qt3DCore::QEntityPtr m_root = Qt3DCore::QEntityPtr::create();
    FrameGraph *m_graph = new FrameGraph(this, m_root.data());
    Materials m_materials{m_root.data(), m_graph->colours, m_graph->depths};
    Batch *m_screen =
        new Batch(m_root.data(), Batch::Primitive::Triangles, {m_materials.eyeDome, m_graph->lighting});
    Batch *m_grid = new Batch(m_root.data(), Batch::Primitive::Lines, {m_materials.grid, m_graph->lines});
    Batch *m_overlay = new Batch(m_root.data(), Batch::Primitive::Lines, {m_materials.overlay, m_graph->lines});
    std::map<std::weak_ptr<const MapColumns>, Batch *, std::owner_less<>> m_batches;

    std::optional<RenderScene> m_next;
    std::vector<ImageHandler> m_waitingForPicture;
    int m_picturesDue = 0;
    int m_framesOwed = 0;
    QTimer m_timer;
};

class Qt3dRenderer : public CloudRenderer
{
public:
    explicit Qt3dRenderer(FrameHandler drawn)
        : m_window(new Qt3dWindow(std::move(drawn))), m_container(QWidget::createWindowContainer(m_window))
    {
        m_container->setFocusPolicy(Qt::StrongFocus);
        m_window->leave = [container = m_container.get()](bool next) {
            // While the window has the keyboard no widget has the focus, so Qt would start again from the first.
            focusNeighbourOf(*container, next);
            container->window()->windowHandle()->requestActivate();
        };
    }

    QWidget *widget() override { return m_container.get(); }
    QObject *eventTarget() override { return m_window; }
    void draw(RenderScene scene) override { m_window->draw(std::move(scene)); }
    void capture(ImageHandler handler) override { m_window->capture(std::move(handler)); }

private:
    Qt3dWindow *m_window;
    /// It owns the window.
    std::unique_ptr<QWidget> m_container;
};

} // namespace

std::unique_ptr<CloudRenderer> makeQt3dRenderer(FrameHandler drawn)
{
    return std::make_unique<Qt3dRenderer>(std::move(drawn));
}

} // namespace lidarscope
