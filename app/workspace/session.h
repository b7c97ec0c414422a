#pragma once

#include "app/workspace/session_update.h"
#include "app/workspace/throttle.h"

#include <QThread>

namespace lidarscope {

class Player;
class SessionWorker;

/// One open device or file, and what is known of it. It runs on a thread of its own. Every call returns at once,
/// and every signal and completion arrives on the caller's thread.
class Session : public QObject
{
    Q_OBJECT

public:
    explicit Session(const Source &source, QObject *parent = nullptr);
    /// Stops the device and waits for that, so `close` first wherever waiting matters.
    ~Session() override;

    /// As of the latest update.
    const SourceState &state() const { return m_state; }
    Placement placement() const { return m_placement; }
    /// The latest packets of a live device.
    const PacketLog &history() const { return m_history; }

    void connectToDevice();
    void disconnectFromDevice();
    void applySettings(const Values &changes, Completion done);
    void runAction(const QString &key, const Values &arguments, Completion done);
    /// For calls that report nothing. It is left out unless the source is a live device.
    void tellAdapter(std::function<void(Adapter &)> call);
    /// It is left out unless the source has a timeline.
    void tellPlayer(std::function<void(Player &)> call);
    /// How it goes is told in `SessionUpdate::recording`.
    void startRecording(const QString &path);
    void stopRecording();
    /// Writes packets of this session as a recording.
    void saveHistory(const recording::Packets &packets, const QString &path, Completion done);
    void setPlacement(Placement placement);
    void clearMap();
    /// Stops the device and the thread, then emits `closed`.
    void close();
    /// The same, but it returns only when that is done.
    void closeAndWait();

signals:
    /// At most 30 times a second, and at once when a file has been read to its end.
    void updated(const lidarscope::SessionUpdate &update);
    /// The outcome may hold a last word about the device.
    void closed(const lidarscope::Outcome &outcome);

private:
    void ask(std::function<void(Adapter &, Completion)> call, Completion done);
    /// Makes a completion that any thread may call.
    Completion onThisThread(Completion done);
    void tellWorker(std::function<void(SessionWorker &)> call);
    void deliver();

    SourceState m_state;
    Placement m_placement = Placement::Automatic;
    PacketLog m_history;
    UpdateBox m_updates;
    QThread m_thread;
    SessionWorker *m_worker;
    Throttle m_throttle{33ms, this};
    bool m_closing = false;
    /// Written by the thread, and read once that has finished.
    Outcome m_lastOutcome;
};

} // namespace lidarscope
