#pragma once

#include "app/pipeline/sink.h"
#include "protocols/model/measurement_source.h"
#include "protocols/model/placement.h"

#include <QDeadlineTimer>
#include <QSemaphore>
#include <QThread>
#include <QTimer>

namespace lidarscope {

/// The one way from a source to a sink: a bounded queue, and a thread that places the points and feeds the sink.
///
/// It lives on the source's thread. When the queue is full a file has to wait, but a live device never does: its
/// data is dropped and counted.
class Pipeline : public QObject
{
public:
    /// Four seconds of the fastest device.
    static constexpr int liveQueueBytes = 128 << 20;
    static constexpr int fileQueueBytes = 16 << 20;

    /// `sink` must outlive the pipeline, and until then belongs to the pipeline's thread.
    Pipeline(const MeasurementSource &source, Sink &sink, Placement placement = Placement::Automatic);
    /// Waits for the sink, so a device must have been stopped first.
    ~Pipeline() override;

    /// Takes what this source reports too, which must be live if the first one is.
    void attach(const MeasurementSource &source);
    void setPlacement(Placement placement) { m_placement = placement; }
    /// Runs `call` on the sink's thread, after all that has come so far. It is never dropped.
    void post(std::function<void()> call);
    /// Waits until the sink has taken all that has come so far. False if `deadline` comes first.
    bool drain(QDeadlineTimer deadline = QDeadlineTimer::Forever);

private:
    struct Gap
    {
        quint64 items = 0;
    };

    struct Entry
    {
        Instant clock;
        Timestamp time;
        std::variant<Packet, ScanPtr, CloudPtr, ImagePtr, std::shared_ptr<const Pose>,
                     std::shared_ptr<const Event>, std::shared_ptr<const SourceState>, std::function<void()>, Gap>
            item;
    };

    void add(Entry entry, std::size_t bytes);
    void passOn();
    bool handOver(QDeadlineTimer deadline);
    void shed();
    void deliver(const std::vector<Entry> &entries, Placement placement);

    Sink *m_sink;
    Placement m_placement;
    bool m_isLive;
    int m_capacity;
    QSemaphore m_room;
    /// They cross to the other thread together, at the end of this turn of the event loop.
    std::vector<Entry> m_batch;
    std::size_t m_batchBytes = 0;
    QTimer m_timer;
    QThread m_thread;
};

} // namespace lidarscope
