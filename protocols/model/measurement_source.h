#pragma once

#include "protocols/model/event.h"
#include "protocols/model/measurements.h"
#include "protocols/model/source_state.h"

#include <QObject>

namespace lidarscope {

/// A device, a recording or a file, in terms that know none of them. It reports on the thread that made it.
class MeasurementSource : public QObject
{
    Q_OBJECT

public:
    explicit MeasurementSource(Source source, ViewSet views = {});

    /// Connects and asks for measurements, or begins to read. The status tells how that goes.
    virtual void start() {}
    /// Stops whatever was started.
    virtual void stop(Completion done) { complete(done, Outcome()); }
    /// A file gives its measurements again, after `restarted`. Other sources cannot.
    virtual void readAgain() {}
    virtual int percentRead() const { return 0; }
    virtual Controls controls() const { return {}; }

    const Source &source() const { return m_source; }
    bool isLive() const { return m_source.isLive(); }
    const ViewSet &views() const { return m_views; }
    const DeviceStatus &status() const { return m_status; }
    SourceState state() const { return {m_source, m_views, m_status, controls()}; }
    const EventLog &events() const { return m_events; }
    /// Both are those of the data that is being reported.
    Instant clock() const { return m_clock; }
    Timestamp time() const { return m_time; }
    /// Of both directions, damaged ones too.
    quint64 packetCount() const { return m_packetCount; }
    /// Packet ids go on from `count`, where this source takes the place of another.
    void countPacketsFrom(quint64 count) { m_packetCount = count; }
    /// Logs what has changed, and emits `changed` if anything has.
    void announce();

signals:
    void packetSeen(const lidarscope::Packet &packet);
    void scanReady(const lidarscope::ScanPtr &scan);
    void cloudReady(const lidarscope::CloudPtr &cloud);
    void imageReady(const lidarscope::ImagePtr &image);
    void poseReady(const lidarscope::Pose &pose);
    void eventLogged(const lidarscope::Event &event);
    /// `state` has changed.
    void changed();
    /// A file is read from another place now, and what it gave before no longer belongs to what follows.
    void restarted();

protected:
    /// For a recording that has the events as they happened: no others are logged.
    void useStoredEvents() { m_hasStoredEvents = true; }
    void logStored(Event event);
    /// Forgets the status, and emits `restarted`.
    void restart();

private:
    friend class Reporter;

    Timestamp timeOf(Instant instant);
    void log(Event event);
    void logChanges(const DeviceStatus &before, const DeviceStatus &after);

    Source m_source;
    ViewSet m_views;
    DeviceStatus m_status;
    SourceState m_announced;
    EventLog m_events;
    bool m_hasStoredEvents = false;
    WallClock m_wallClock;
    Instant m_clock;
    Timestamp m_time;
    quint64 m_packetCount = 0;
};

/// Runs an event loop until a file has ended, or `isCancelled` says so. Fails if it cannot be read.
Status readToEnd(MeasurementSource &file, const std::function<bool()> &isCancelled = {});

} // namespace lidarscope
