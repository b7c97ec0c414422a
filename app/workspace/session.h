#pragma once

#include "app/workspace/session_update.h"
#include "app/workspace/throttle.h"

#include <QThread>

namespace lidarscope {

class Adapter;
class SessionWorker;
namespace recording {
class Player;
}

/// One open device or file, on a thread of its own. Every call returns at once, and every signal and completion
/// arrives on the caller's thread.
class Session : public QObject
{
    Q_OBJECT

public:
    explicit Session(const Source &source, QObject *parent = nullptr);
    /// Waits for the thread, and says no farewell: `close` first.
    ~Session() override;

    void connectToDevice();
    void disconnectFromDevice();
    void applySettings(const Values &changes, Completion done);
    void runAction(const QString &key, const Values &arguments, Completion done);
    /// For calls that report nothing. It is left out if the source could not be opened.
    void tellAdapter(std::function<void(Adapter &)> call);
    /// It is left out unless the source is a recording or a capture.
    void tellPlayer(std::function<void(recording::Player &)> call);
    /// How it goes is told in `SessionUpdate::recording`.
    void startRecording(const QString &path);
    void stopRecording();
    /// Writes packets of this session as a recording.
    void saveHistory(const PacketLog &history, const QString &path, Completion done);
    void setPlacement(Placement placement);
    void clearMap();
    /// Stops the device and the thread, then emits `closed`.
    void close();

signals:
    /// At most 30 times a second, and at once when a file has been read to its end.
    void updated(const lidarscope::SessionUpdate &update);
    /// The outcome may hold a last word about the device.
    void closed(const lidarscope::Outcome &farewell);

private:
    void ask(std::function<void(Adapter &, Completion)> call, Completion done);
    void deliver();

    QThread m_thread;
    SessionWorker *m_worker;
    Throttle m_throttle{33ms, this};
    bool m_closing = false;
};

} // namespace lidarscope
