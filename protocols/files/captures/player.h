#pragma once

#include "protocols/files/captures/seek_index.h"
#include "protocols/model/replay_state.h"

#include <QElapsedTimer>
#include <QPointer>

namespace lidarscope::recording {

/// Reads a recording to an adapter, a little at each turn of the event loop. Unless `pace` is called, it reads
/// once through at full speed.
class Player : public QObject
{
    Q_OBJECT

public:
    explicit Player(OpenRecording recording);

    /// Makes the adapter that is read to, once it connects, in place of any earlier one. It must not outlive the
    /// player.
    std::unique_ptr<Adapter> makeAdapter();
    /// Indexes the file, and then plays it by the clock. Call it before the adapter connects.
    void pace();
    /// Plays with what has been indexed. The timeline grows as the rest is played.
    void cancelIndexing();

    /// At the end, playing starts again.
    void setPlaying(bool playing);
    /// Pauses after the next scan, cloud or image, or a second with none.
    void step();
    void setSpeed(double speed);
    void setLooping(bool loops);
    void seek(std::chrono::microseconds position);

    const ReplayState &state() const { return m_state; }

signals:
    void changed();
    /// The play has jumped, and goes on once a fresh adapter has been made and has connected.
    void adapterNeeded();

private:
    class Port;

    void turn();
    void index();
    void finishIndexing();
    void play();
    bool playUpTo(std::chrono::microseconds position);
    void end();
    void schedule();

    OpenRecording m_recording;
    std::unique_ptr<SeekIndex> m_index;
    /// Those that indexing has found, so that a cut is known before the play gets there.
    QList<Finding> m_fileFindings;
    QPointer<Adapter> m_adapter;
    /// Set while the adapter is connected.
    QPointer<Link> m_port;
    std::deque<Traffic> m_upcoming;
    Timeline m_timeline;
    ReplayState m_state;
    /// Where a seek or a step is still to get to, at full speed.
    std::optional<std::chrono::microseconds> m_goal;
    bool m_isStepping = false;
    bool m_hasMeasured = false;
    bool m_hasEnded = false;
    QTimer m_timer;
    QElapsedTimer m_sinceTurn;
};

} // namespace lidarscope::recording
