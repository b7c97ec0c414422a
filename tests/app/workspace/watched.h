#pragma once

#include "app/workspace/session.h"
#include "protocols/devices/address.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

/// A session, with the latest of all that it has reported.
struct Watched
{
    explicit Watched(const QString &address) : session(parseSource(address).value())
    {
        QObject::connect(&session, &Session::updated, [this](const SessionUpdate &update) {
            state = update.state.value_or(state);
            recording = update.recording.value_or(recording);
            map = update.map.value_or(map);
            if (update.map)
                pointCounts += update.map->pointCount();
            for (const Packet &packet : update.packets.packets())
                ids += packet.id;
        });
        session.connectToDevice();
    }

    bool reaches(DeviceState wanted) const
    {
        return eventually([&] { return state.status.state == wanted; });
    }

    SourceState state;
    RecordingState recording;
    MapSnapshot map;
    QList<std::size_t> pointCounts;
    QList<PacketId> ids;
    Session session;
};

} // namespace lidarscope::testing
