#include "app/session/session_worker.h"

namespace lidarscope {

void SessionWorker::start()
{
    const Status made = adapter() ? Status() : makeAdapter();
    if (!made) {
        const DeviceStatus status{.findings = {{u"source"_s, Severity::Failure, made.error()}}};
        post([&](SessionUpdate &update) { update.state = {m_source, status, {}}; });
        return;
    }
    adapter()->connectToDevice();
    adapter()->startStreaming();
}

Status SessionWorker::makeAdapter()
{
    auto device = identifySource(m_source).and_then(makeDevice);
    if (!device)
        return failure(device.error());
    m_device = std::move(*device);

    connect(adapter(), &Adapter::changed, this, &SessionWorker::publishState);
    connect(adapter(), &Adapter::scanReady, this, &SessionWorker::takeScan);
    connect(adapter(), &Adapter::packetSeen, this,
            [this](const Packet &packet) { post([&](SessionUpdate &update) { update.packets.append(packet); }); });
    connect(adapter(), &Adapter::imageReady, this, [this](const ImagePtr &image) {
        post([&](SessionUpdate &update) { update.images.insert(image->key, image); });
    });
    connect(adapter(), &Adapter::cloudReady, this, [this](const CloudPtr &cloud) {
        m_map.add(placeInWorld(cloud, m_placement));
        publishMapSoon();
    });
    connect(adapter(), &Adapter::poseReady, this, [this](const Pose &pose) {
        m_map.add(pose);
        publishMapSoon();
    });
    return {};
}

void SessionWorker::setPlacement(Placement placement)
{
    m_placement = placement;
    clearMap();
    // A file can be read again, which places all of its points in the new way.
    if (adapter() && adapter()->status().state == DeviceState::Ended) {
        m_device = {};
        start();
    }
}

void SessionWorker::clearMap()
{
    m_map = PointMap();
    publishMapSoon();
}

void SessionWorker::takeScan(const ScanPtr &scan)
{
    post([&](SessionUpdate &update) {
        update.scans = {scan};
        if (!scan->complete && m_previousScan)
            update.scans.insert(update.scans.begin(), m_previousScan);
    });
    m_previousScan = scan;
}

void SessionWorker::publishState()
{
    if (!adapter())
        return;
    SessionUpdate::State state{adapter()->source(), adapter()->status(), adapter()->controls()};
    post([&](SessionUpdate &update) { update.state = std::move(state); });
}

void SessionWorker::publishMapSoon()
{
    if (std::exchange(m_mapIsDue, true))
        return;
    QTimer::singleShot(60ms, this, [this] {
        m_mapIsDue = false;
        MapSnapshot snapshot = m_map.snapshot();
        post([&](SessionUpdate &update) { update.map = std::move(snapshot); });
    });
}

void SessionWorker::post(const std::function<void(SessionUpdate &)> &change)
{
    QMutexLocker lock(&m_mutex);
    change(m_update);
    if (!std::exchange(m_announced, true)) {
        lock.unlock();
        emit updateWaiting();
    }
}

SessionUpdate SessionWorker::takeUpdate()
{
    const QMutexLocker lock(&m_mutex);
    m_announced = false;
    return std::exchange(m_update, {});
}

} // namespace lidarscope
