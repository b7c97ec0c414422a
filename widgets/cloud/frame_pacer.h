#pragma once

#include <QTimer>

namespace lidarscope {

/// Decides when a view draws, and with how many points. While the user moves the camera, frames are held to what
/// the renderer manages in time; at rest the picture fills in. New data alone never keeps the renderer busy for
/// more than a third of the time, unless frames take seconds. A view that is out of sight draws nothing.
class FramePacer : public QObject
{
    Q_OBJECT

public:
    FramePacer();

    void setInSight(bool inSight);
    void contentChanged();
    void cameraMoved();
    /// The next frames are complete, until the camera moves again.
    void comeToRest() { m_untilRest.stop(); }

    // What has become of `frameDue`.
    void frameBegun(bool isComplete);
    void frameDrawn(std::size_t points, std::chrono::nanoseconds cost);

signals:
    void frameDue(std::size_t pointBudget);

private:
    using Clock = std::chrono::steady_clock;

    void schedule();

    bool m_inSight = false;
    bool m_isStale = false;
    bool m_isDrawing = false;
    bool m_isComplete = true;
    std::size_t m_movingBudget = 1'000'000;
    Clock::time_point m_lastBegun;
    Clock::time_point m_restsUntil;
    QTimer m_nextFrame;
    /// It runs for as long as the camera counts as moving.
    QTimer m_untilRest;
};

} // namespace lidarscope
