#include "protocols/model/placement.h"

namespace lidarscope {

CloudPtr placeInWorld(const CloudPtr &cloud, Placement placement)
{
    const bool byPose = placement == Placement::ByPose ||
                        (placement == Placement::Automatic && cloud->frame == ReferenceFrame::Sensor);
    if (!byPose || !cloud->sensorPose)
        return cloud;
    const Transform &pose = *cloud->sensorPose;
    auto placed = std::make_shared<CloudFrame>(*cloud);
    placed->frame = ReferenceFrame::World;
    placed->origin = pose.apply(cloud->origin);
    for (CloudPoint &point : placed->points)
        point.setOffset(pose.orientation.rotate(point.offset()));
    return placed;
}

CloudPtr toCloud(const Scan2D &scan)
{
    auto cloud = std::make_shared<CloudFrame>();
    cloud->time = scan.time;
    cloud->frame = ReferenceFrame::Sensor;
    cloud->attributes.intensity = true;
    for (const ScanSample &sample : scan.samples) {
        if (!sample.isReturn())
            continue;
        if (cloud->pieces.empty() || cloud->pieces.back().packet != sample.packet)
            cloud->pieces.push_back({sample.packet, cloud->points.size(), sample.bytes.length});
        cloud->pointOffsets.push_back(static_cast<quint32>(sample.bytes.offset));
        cloud->add(sample.position(), sample.intensity);
    }
    return cloud;
}

} // namespace lidarscope
