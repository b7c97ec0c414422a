#pragma once

#include "protocols/model/replay_state.h"
#include "protocols/model/reporter.h"

#include <QElapsedTimer>
#include <QTimer>

namespace lidarscope {

/// A file with a timeline. It is read a little at each turn of the event loop: once through at full speed, unless
/// `pace` is called.
class Player : public MeasurementSource
{
    Q_OBJECT

public:
    using Position = std::chrono::microseconds;

    Player(const Source &source, const ViewSet &views);

    void start() override;
    void readAgain() override { seek(m_replay.position); }

    // These two come before `start`.
    /// Indexes the file, and then plays it by the clock.
    void pace();
    /// Takes the file to end at this position.
    void endAt(Position position) { m_end = position; }

    /// Plays with what has been indexed. The timeline grows as the rest is played.
    void cancelIndexing();
    /// At the end, playing starts again.
    void setPlaying(bool playing);
    /// Pauses after the next scan, cloud or image, or a second with none.
    void step();
    void setSpeed(double speed);
    void setLooping(bool loops);
    void seek(Position position);

    const ReplayState &replayState() const { return m_replay; }

signals:
    void replayChanged();

protected:
    /// Indexes a little more. Returns false once the index is whole.
    virtual bool extendIndex() { return false; }
    /// Returns how far the index reaches, and goes back to the start.
    virtual Position finishIndex() = 0;
    /// Goes to `position` or a place before it, and sets the empty status up again.
    virtual void rewindTo(Position position) = 0;
    virtual bool atEnd() const = 0;
    /// Of what was played last.
    virtual Position position() const = 0;
    /// Of what `advance` would play.
    virtual Position nextPosition() const = 0;
    virtual Status advance() = 0;
    /// Reports what was waiting for more.
    virtual void finish() {}
    /// Before each announcement.
    virtual void refresh() {}

private:
    void turn();
    void index();
    void finishIndexing();
    void play();
    Result<bool> playUpTo(Position goal);
    bool isOver() const { return atEnd() || nextPosition() > m_end; }
    void end();
    void schedule();

    ReplayState m_replay;
    bool m_isPaced = false;
    Position m_end = Position::max();
    /// Where a seek or a step is still to get to, at full speed.
    std::optional<Position> m_goal;
    bool m_isStepping = false;
    bool m_hasMeasured = false;
    Instant m_nextAnnouncement;
    QTimer m_timer;
    QElapsedTimer m_sinceTurn;
};

} // namespace lidarscope
