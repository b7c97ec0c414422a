#include "app/workspace/session_worker.h"

#include "protocols/devices/cloud_file/kind.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"

#include <QFileInfo>

namespace lidarscope {

SessionWorker::SessionWorker(Source source) : m_source(std::move(source))
{
    connect(&m_mapThrottle, &Throttle::due, this, &SessionWorker::publishMap);
}

void SessionWorker::start()
{
    if (!adapter() && !makeAdapter())
        return;
    adapter()->connectToDevice();
    adapter()->startStreaming();
}

bool SessionWorker::makeAdapter()
{
    const quint64 packetsBefore = adapter() ? adapter()->packetCount() : 0;
    auto device = identifySource(m_source).and_then(makeDevice);
    if (!device) {
        const DeviceStatus status{.findings = {{u"source"_s, Severity::Failure, device.error()}}};
        post([&](SessionUpdate &update) { update.state = {m_source, status, {}}; });
        return false;
    }
    m_device = std::move(*device);
    adapter()->countPacketsFrom(packetsBefore);
    emptyMap();
    followAdapter();
    if (player())
        followPlayer();
    if (m_source.kind == autoKind)
        connect(adapter(), &Adapter::changed, this, &SessionWorker::openDetectedDevice, Qt::QueuedConnection);
    else if (adapter()->isLive())
        followRecorder();
    return true;
}

void SessionWorker::openDetectedDevice()
{
    if (m_source.kind != autoKind || !adapter()->status().isConnected())
        return;
    m_source = adapter()->source();
    if (makeAdapter())
        start();
}

void SessionWorker::followPlayer()
{
    using recording::Player;
    connect(player(), &Player::changed, this,
            [this] { post([&](SessionUpdate &update) { update.replay = player()->state(); }); });
    connect(player(), &Player::adapterNeeded, this, [this] {
        m_device.adapter = player()->makeAdapter();
        m_previousScan.reset();
        clearMap();
        followAdapter();
        start();
    });
    player()->pace();
}

void SessionWorker::followRecorder()
{
    m_recorder = std::make_unique<SessionRecording>(*adapter(), findKind(m_source.kind).value_or(DeviceKind()));
    connect(recorder(), &SessionRecording::changed, this, [this](const SessionUpdate::Recording &state) {
        post([&](SessionUpdate &update) { update.recording = state; });
    });
}

void SessionWorker::followAdapter()
{
    connect(adapter(), &Adapter::changed, this, &SessionWorker::publishState);
    connect(adapter(), &Adapter::scanReady, this, &SessionWorker::takeScan);
    connect(adapter(), &Adapter::packetSeen, this,
            [this](const Packet &packet) { post([&](SessionUpdate &update) { update.packets.append(packet); }); });
    connect(adapter(), &Adapter::imageReady, this, [this](const ImagePtr &image) {
        post([&](SessionUpdate &update) { update.images.insert(image->key, image); });
    });
    connect(adapter(), &Adapter::cloudReady, this, [this](const CloudPtr &cloud) {
        m_map.add(placeInWorld(cloud, m_placement));
        m_mapThrottle.request();
    });
    connect(adapter(), &Adapter::poseReady, this, [this](const Pose &pose) {
        m_map.add(pose);
        m_mapThrottle.request();
    });
}

void SessionWorker::setPlacement(Placement placement)
{
    m_placement = placement;
    clearMap();
    publishState();
    // A file can be read again, which places all of its points in the new way. A pipe cannot.
    const QFileInfo file(m_source.location);
    const bool isPipe = file.exists() && !file.isFile();
    if (player())
        player()->seek(player()->state().position);
    else if (adapter() && !adapter()->isLive() && !isPipe && makeAdapter())
        start();
}

void SessionWorker::clearMap()
{
    emptyMap();
    m_mapThrottle.request();
}

void SessionWorker::emptyMap()
{
    const bool isCloudFile = adapter() && adapter()->source().kind == cloudFileKind().id;
    m_map = PointMap(isCloudFile ? MapBudget::forCloudFile() : MapBudget());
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
    SessionUpdate::State state{adapter()->source(), adapter()->status(), adapter()->controls(), m_placement};
    post([&](SessionUpdate &update) { update.state = std::move(state); });
    const bool hasEnded = adapter()->status().state == DeviceState::Ended;
    if (std::exchange(m_hasEnded, hasEnded) != hasEnded && hasEnded) {
        publishMap();
        emit sourceEnded();
    }
}

void SessionWorker::publishMap()
{
    MapSnapshot snapshot = m_map.snapshot();
    post([&](SessionUpdate &update) { update.map = std::move(snapshot); });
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
