#pragma once

#include "app/pipeline/recorder.h"
#include "protocols/model/map_snapshot.h"
#include "protocols/model/replay_state.h"
#include "protocols/wire/packet_log.h"

#include <QMutex>

namespace lidarscope {

/// What has changed since the window last looked. Newer measurements replace older ones that it never took.
struct SessionUpdate
{
    struct Readings
    {
        Timestamp time;
        QList<Reading> values;
    };

    std::optional<SourceState> state;
    /// Each moment of them, for the plots.
    std::deque<Readings> readings;
    std::optional<RecordingState> recording;
    std::optional<ReplayState> replay;
    PacketLog packets;
    /// The latest sweep, after the one before it if the latest is not complete.
    std::vector<ScanPtr> scans;
    QMap<QString, ImagePtr> images;
    std::optional<MapSnapshot> map;
};

/// Where other threads leave the update for the window. No call waits for longer than another takes.
class UpdateBox : public QObject
{
    Q_OBJECT

public:
    template <typename Change>
    void post(const Change &change)
    {
        QMutexLocker lock(&m_mutex);
        change(m_update);
        if (!std::exchange(m_isFilled, true)) {
            lock.unlock();
            emit filled();
        }
    }

    SessionUpdate take()
    {
        const QMutexLocker lock(&m_mutex);
        m_isFilled = false;
        return std::exchange(m_update, {});
    }

signals:
    /// Once after each `take`, however much is posted before the next.
    void filled();
    /// A file has been read to its end, so there is nothing more to wait for.
    void completed();

private:
    QMutex m_mutex;
    SessionUpdate m_update;
    bool m_isFilled = false;
};

} // namespace lidarscope
