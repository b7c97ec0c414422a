#include "app/pipeline/pipeline.h"

#include "protocols/base/logging.h"

namespace lidarscope {

namespace {

constexpr std::size_t bytesOfEntry = 128;
constexpr std::size_t bytesOfState = 8 << 10;
constexpr std::size_t largestBatch = 256 << 10;

template <typename... Handlers>
struct Overloaded : Handlers...
{
    using Handlers::operator()...;
};
template <typename... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

using EventPtr = std::shared_ptr<const Event>;
using StatePtr = std::shared_ptr<const SourceState>;

} // namespace

Pipeline::Pipeline(const MeasurementSource &source, Sink &sink, Placement placement)
    : m_sink(&sink),
      m_placement(placement),
      m_isLive(source.isLive()),
      m_capacity(m_isLive ? liveQueueBytes : fileQueueBytes),
      m_room(m_capacity)
{
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Pipeline::passOn);
    sink.moveToThread(&m_thread);
    m_thread.setObjectName(u"pipeline"_s);
    m_thread.start();
    attach(source);
}

Pipeline::~Pipeline()
{
    drain();
    QMetaObject::invokeMethod(m_sink, [this, home = thread()] {
        // Qt would queue a running timer for the other thread, and leak it when the sink is destroyed first.
        for (QTimer *timer : m_sink->findChildren<QTimer *>())
            timer->stop();
        m_sink->moveToThread(home);
        m_thread.quit();
    });
    m_thread.wait();
}

void Pipeline::attach(const MeasurementSource &source)
{
    Q_ASSERT(source.thread() == thread() && source.isLive() == m_isLive);
    using From = MeasurementSource;
    const auto take = [this, &source](auto item, std::size_t bytes) {
        add({source.clock(), source.time(), std::move(item)}, bytes);
    };
    if (m_sink->inputs().packets)
        connect(&source, &From::packetSeen, this,
                [take](const Packet &packet) { take(packet, packet.bytes.size()); });
    if (m_sink->inputs().measurements) {
        connect(&source, &From::scanReady, this,
                [take](const ScanPtr &scan) { take(scan, scan->samples.size() * sizeof(ScanSample)); });
        connect(&source, &From::cloudReady, this,
                [take](const CloudPtr &cloud) { take(cloud, cloud->points.size() * sizeof(CloudPoint)); });
        connect(&source, &From::imageReady, this,
                [take](const ImagePtr &image) { take(image, image->pixels.size()); });
        connect(&source, &From::poseReady, this,
                [take](const Pose &pose) { take(std::make_shared<const Pose>(pose), sizeof(Pose)); });
    }
    if (m_sink->inputs().status) {
        connect(&source, &From::eventLogged, this, [take](const Event &event) {
            take(std::make_shared<const Event>(event), sizeof(Event) + 4 * event.text.size());
        });
        const auto takeState = [take, &source] {
            take(std::make_shared<const SourceState>(source.state()), bytesOfState);
        };
        connect(&source, &From::changed, this, takeState);
        if (source.status().state != DeviceState::Disconnected)
            takeState();
    }
}

void Pipeline::post(std::function<void()> call)
{
    add({.item = std::move(call)}, 0);
}

void Pipeline::add(Entry entry, std::size_t bytes)
{
    Q_ASSERT(QThread::currentThread() == thread());
    m_batch.push_back(std::move(entry));
    m_batchBytes += bytes + bytesOfEntry;
    if (m_batchBytes >= largestBatch)
        passOn();
    else if (!m_timer.isActive())
        m_timer.start(0ms);
}

void Pipeline::passOn()
{
    if (handOver(m_isLive ? QDeadlineTimer() : QDeadlineTimer(QDeadlineTimer::Forever)))
        return;
    shed();
    m_timer.start(100ms);
}

bool Pipeline::handOver(QDeadlineTimer deadline)
{
    if (m_batch.empty())
        return true;
    const auto cost = static_cast<int>(std::clamp<std::size_t>(m_batchBytes, 1, m_capacity));
    if (!m_room.tryAcquire(cost, static_cast<int>(deadline.remainingTime())))
        return false;
    m_batchBytes = 0;
    const auto entries = std::make_shared<std::vector<Entry>>(std::exchange(m_batch, {}));
    QMetaObject::invokeMethod(m_sink, [this, entries, placement = m_placement, cost] {
        deliver(*entries, placement);
        entries->clear();
        m_room.release(cost);
    });
    return true;
}

/// Keeps the calls, the latest state and the first events, and leaves one gap in place of the rest.
void Pipeline::shed()
{
    constexpr int mostEvents = 1000;
    std::vector<Entry> kept;
    std::optional<std::size_t> gap;
    std::optional<Entry> state;
    int events = 0;
    for (Entry &entry : m_batch) {
        const bool isEvent = std::holds_alternative<EventPtr>(entry.item);
        if (std::holds_alternative<StatePtr>(entry.item)) {
            state = std::move(entry);
        } else if (std::holds_alternative<std::function<void()>>(entry.item) ||
                   (isEvent && ++events <= mostEvents)) {
            kept.push_back(std::move(entry));
        } else {
            if (!gap) {
                gap = kept.size();
                kept.push_back({entry.clock, entry.time, Gap()});
            }
            const Gap *earlier = std::get_if<Gap>(&entry.item);
            std::get<Gap>(kept[*gap].item).items += earlier ? earlier->items : 1;
        }
    }
    if (state)
        kept.push_back(std::move(*state));
    m_batch = std::move(kept);
    m_batchBytes = 0;
}

bool Pipeline::drain(QDeadlineTimer deadline)
{
    if (!handOver(deadline) || !m_room.tryAcquire(m_capacity, static_cast<int>(deadline.remainingTime())))
        return false;
    m_room.release(m_capacity);
    return true;
}

/// Runs on the pipeline's thread.
void Pipeline::deliver(const std::vector<Entry> &entries, Placement placement)
{
    const Overloaded handlers{
        [this](const Packet &packet) { m_sink->addPacket(packet); },
        [this](const ScanPtr &scan) { m_sink->addScan(scan); },
        [this, placement](const CloudPtr &cloud) { m_sink->addCloud(placeInWorld(cloud, placement)); },
        [this](const ImagePtr &image) { m_sink->addImage(image); },
        [this](const std::shared_ptr<const Pose> &pose) { m_sink->addPose(*pose); },
        [this](const EventPtr &event) { m_sink->addEvent(*event); },
        [this](const StatePtr &state) { m_sink->setState(*state); },
        [](const std::function<void()> &call) { call(); },
        [this](Gap gap) {
            qCDebug(pipelineLog) << "Dropped" << gap.items << "items";
            m_sink->addGap(gap.items);
        },
    };
    for (const Entry &entry : entries) {
        if (!std::holds_alternative<std::function<void()>>(entry.item))
            m_sink->setClock(entry.clock, entry.time);
        std::visit(handlers, entry.item);
    }
    m_sink->flush();
}

} // namespace lidarscope
