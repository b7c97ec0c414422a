#pragma once

#include "protocols/devices/common/emulation/faults.h"
#include "protocols/devices/rplidar/emulated_models.h"

namespace lidarscope::rplidar {

QList<NamedFault> emulatedFaults();
/// The model of that name, or else one that can show `faults`, as those faults leave it.
EmulatedModel stagedModel(const QString &name, const Faults &faults);

/// What becomes of the nodes of a standard stream on their way.
class NodeSpoiler
{
public:
    QByteArray spoil(QByteArray node, const Faults &faults);

private:
    quint64 m_nodes = 0;
    quint64 m_turns = 0;
    int m_nodesToLose = 0;
    std::minstd_rand m_random;
};

} // namespace lidarscope::rplidar
