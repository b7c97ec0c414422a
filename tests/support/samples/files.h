#pragma once

#include "protocols/model/traffic.h"
#include "tests/support/samples/lanes.h"

// Files with random contents, and the ways to read them through.
namespace lidarscope::testing {

/// As Lidarscope writes it, in the format that `extension` names.
QByteArray writtenCloud(const CloudFrame &cloud, const QString &extension);
/// A small cloud in each of the forms that Lidarscope reads and does not write.
QByteArrayList foreignClouds(Dice &dice);
Result<std::vector<CloudFrame>> readWholeCloud(const QString &path);

/// The packets of these lanes, by turns.
QList<Traffic> trafficOn(const QList<Lane> &chosen, quint32 seed);
QByteArray recordingOf(const QString &kind, const QList<Traffic> &traffic);
/// What the device sends on the lane, over TCP or UDP as suits it.
QByteArray captureOf(const Lane &lane, Dice &dice);
Result<QList<Traffic>> readWholeCapture(const QString &path, const QString &kind = {});

} // namespace lidarscope::testing
