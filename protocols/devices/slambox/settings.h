#pragma once

#include "protocols/devices/slambox/messages.h"
#include "protocols/model/controls.h"
#include "protocols/model/source.h"

#include <map>

namespace lidarscope::slambox {

/// The console listens at this rate, and a ping at it wakes the serial output.
inline constexpr int wakeUpBaudRate = 115200;
inline constexpr int defaultBaudRate = 921600;
inline constexpr quint16 defaultPort = 21580;

/// The rates in the device's manual, and 460800, which its SDK adds.
QList<int> baudRates();
QList<Choice> lidarChoices();

/// A switch among the arguments of an action or the fields of a packet.
Setting switchField(const QString &key, const QString &label, bool initial);

/// The sections that the device has reported.
using Configuration = std::map<Section, SectionConfig>;

QList<Setting> describeSettings(const Configuration &configuration, Transport linkInUse);
bool touches(const Values &changes, Section section);
SectionConfig withChanges(SectionConfig config, Section section, const Values &changes);
QString sectionName(Section section);
/// The section that carries a link of this kind, if any does.
std::optional<Section> sectionCarrying(Transport transport);

} // namespace lidarscope::slambox
