#pragma once

#include "protocols/model/measurements.h"

namespace lidarscope {

/// How the points of a cloud get into the world frame. Devices do not always say truly which frame they use.
enum class Placement : quint8 { Automatic, AsReceived, ByPose };

CloudPtr placeInWorld(const CloudPtr &cloud, Placement placement);

/// The returns of a planar scan as points.
CloudPtr toCloud(const Scan2D &scan);

} // namespace lidarscope
