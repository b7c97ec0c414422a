#include "app/workspace/view_sink.h"

namespace lidarscope {

ViewSink::ViewSink(UpdateBox &updates, const MapBudget &budget)
    : Sink({.packets = true, .measurements = true, .status = true}),
      m_updates(&updates),
      m_budget(budget),
      m_map(budget)
{
    connect(&m_mapThrottle, &Throttle::due, this, &ViewSink::publishMap);
}

void ViewSink::clearMap()
{
    m_map = PointMap(m_budget);
    m_previousScan.reset();
    m_dropped = 0;
    m_mapThrottle.request();
}

void ViewSink::addPacket(const Packet &packet)
{
    m_updates->post([&](SessionUpdate &update) { update.packets.append(packet); });
}

void ViewSink::addScan(const ScanPtr &scan)
{
    m_updates->post([&](SessionUpdate &update) {
        update.scans = {scan};
        if (!scan->complete && m_previousScan)
            update.scans.insert(update.scans.begin(), m_previousScan);
    });
    m_previousScan = scan;
}

void ViewSink::addCloud(const CloudPtr &cloud)
{
    m_map.add(cloud);
    m_mapThrottle.request();
}

void ViewSink::addImage(const ImagePtr &image)
{
    m_updates->post([&](SessionUpdate &update) { update.images.insert(image->key, image); });
}

void ViewSink::addPose(const Pose &pose)
{
    m_map.add(pose);
    m_mapThrottle.request();
}

void ViewSink::setState(const SourceState &state)
{
    constexpr std::size_t mostReadings = 4096;
    const DeviceStatus &status = state.status;
    m_updates->post([&](SessionUpdate &update) {
        update.state = state;
        if (m_dropped > 0)
            update.state->status.findings.append(
                {u"view-gap"_s,
                 Severity::Warning,
                 {Text::tr("Packets and measurements missing from this tab: %1.").arg(m_dropped),
                  Text::tr("This computer did not keep up. The device is not to blame."),
                  Text::tr("Close programs that keep the processor busy.")}});
        if (state.views.plots && status.isConnected() && !status.readings.isEmpty())
            update.readings.push_back({m_time, status.readings});
        if (update.readings.size() > mostReadings)
            update.readings.pop_front();
    });
    if (status.state == DeviceState::Ended) {
        publishMap();
        emit m_updates->completed();
    }
}

void ViewSink::publishMap()
{
    MapSnapshot snapshot = m_map.snapshot();
    m_updates->post([&](SessionUpdate &update) { update.map = std::move(snapshot); });
}

} // namespace lidarscope
