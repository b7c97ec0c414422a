#include "widgets/cloud/renderer.h"
#include "widgets/cloud/software/rasteriser.h"

#include <QPainter>
#include <QWidget>

namespace lidarscope {
namespace {

/// Draws on other threads, one scene at a time.
class SoftwareRenderer : public QWidget, public CloudRenderer
{
public:
    explicit SoftwareRenderer(FrameHandler drawn) : m_drawn(std::move(drawn))
    {
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::StrongFocus);
        m_pool.setMaxThreadCount(1);
    }

    QWidget *widget() override { return this; }
    QObject *eventTarget() override { return this; }

    void draw(RenderScene scene) override
    {
        m_background = scene.background;
        m_next = std::move(scene);
        startNext();
    }

    void capture(ImageHandler handler) override
    {
        if (m_next)
            m_waitingForNext.push_back(std::move(handler));
        else if (m_busy)
            m_waitingForThis.push_back(std::move(handler));
        else
            handler(m_picture);
    }

protected:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        if (m_picture.size() != size() * devicePixelRatioF())
            painter.fillRect(rect(), m_background);
        // One pixel of the picture to one of the screen, whatever the scale.
        painter.scale(1 / devicePixelRatioF(), 1 / devicePixelRatioF());
        painter.drawImage(0, 0, m_picture);
    }

private:
    void startNext()
    {
        if (m_busy || !m_next)
            return;
        m_busy = true;
        m_waitingForThis = std::exchange(m_waitingForNext, {});
        m_pool.start([this, scene = *std::exchange(m_next, {})] {
            const auto began = std::chrono::steady_clock::now();
            const QImage picture = m_rasteriser.render(scene);
            const auto cost = std::chrono::steady_clock::now() - began;
            QMetaObject::invokeMethod(this, [this, picture, cost, points = countPoints(scene.chunks)] {
                finish(picture);
                m_drawn(points, cost);
            });
        });
    }

    void finish(const QImage &picture)
    {
        m_busy = false;
        m_picture = picture;
        update();
        const std::vector<ImageHandler> handlers = std::exchange(m_waitingForThis, {});
        startNext();
        for (const ImageHandler &handler : handlers)
            handler(m_picture);
    }

    FrameHandler m_drawn;
    Rasteriser m_rasteriser;
    std::optional<RenderScene> m_next;
    bool m_busy = false;
    QImage m_picture;
    QColor m_background = palette().color(QPalette::Window);
    std::vector<ImageHandler> m_waitingForThis;
    std::vector<ImageHandler> m_waitingForNext;
    /// Last, so that it has finished before anything that it uses is destroyed.
    QThreadPool m_pool;
};

} // namespace

std::unique_ptr<CloudRenderer> makeSoftwareRenderer(FrameHandler drawn)
{
    return std::make_unique<SoftwareRenderer>(std::move(drawn));
}

} // namespace lidarscope
