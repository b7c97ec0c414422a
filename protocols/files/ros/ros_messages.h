#pragma once

#include "protocols/files/ros/mcap_writer.h"
#include "protocols/model/measurements.h"

// Measurements as ROS 2 messages. The world's frame is called "map" and the sensor's "sensor".
namespace lidarscope {

/// With doubles where floats would lose millimetres.
RosMessage rosPointCloud(const CloudFrame &cloud);
/// Each return goes to the nearest of evenly spaced angles. Of two that meet there, the closer one stays.
RosMessage rosLaserScan(const Scan2D &scan);
RosMessage rosOdometry(const Pose &pose);
RosMessage rosTransform(const Pose &pose);
RosMessage rosImage(const Image &image);

} // namespace lidarscope
