#include "widgets/cloud/rasteriser.h"
#include "widgets/style/theme.h"

#include <QPainter>
#include <QThreadPool>
#include <QWidget>

namespace lidarscope {
namespace {

/// Draws on another thread, one scene at a time. Scenes that come meanwhile replace each other.
class SoftwareRenderer : public QWidget, public CloudRenderer
{
public:
    SoftwareRenderer()
    {
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::StrongFocus);
        m_pool.setMaxThreadCount(1);
    }

    QWidget *widget() override { return this; }
    QObject *eventTarget() override { return this; }

    void draw(RenderScene scene) override
    {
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
        painter.fillRect(rect(), darkColours.canvas);
        painter.drawImage(0, 0, m_picture);
    }

private:
    void startNext()
    {
        if (m_busy || !m_next)
            return;
        m_busy = true;
        m_waitingForThis = std::exchange(m_waitingForNext, {});
        m_pool.start([this, scene = *std::exchange(m_next, {}), pixels = size() * devicePixelRatioF()] {
            const QImage picture = m_rasteriser.render(scene, pixels);
            QMetaObject::invokeMethod(this, [this, picture] { finish(picture); });
        });
    }

    void finish(const QImage &picture)
    {
        m_busy = false;
        m_picture = picture;
        m_picture.setDevicePixelRatio(devicePixelRatioF());
        update();
        const std::vector<ImageHandler> handlers = std::exchange(m_waitingForThis, {});
        startNext();
        for (const ImageHandler &handler : handlers)
            handler(m_picture);
    }

    Rasteriser m_rasteriser;
    std::optional<RenderScene> m_next;
    bool m_busy = false;
    QImage m_picture;
    std::vector<ImageHandler> m_waitingForThis;
    std::vector<ImageHandler> m_waitingForNext;
    /// Last, so that it has finished before anything that it uses is destroyed.
    QThreadPool m_pool;
};

} // namespace

std::unique_ptr<CloudRenderer> makeSoftwareRenderer()
{
    return std::make_unique<SoftwareRenderer>();
}

} // namespace lidarscope
