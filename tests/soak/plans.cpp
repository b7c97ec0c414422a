#include "tests/soak/plans.h"

#include "protocols/devices/feima/ports.h"

namespace lidarscope::soak {
namespace {

constexpr quint16 anyPort = 0;

QStringList lineFaults()
{
    return {u"noise"_s, u"corrupt"_s, u"cut"_s};
}

} // namespace

QList<DevicePlan> residentPlans()
{
    return {
        {u"rplidar"_s,
         std::nullopt,
         {u"model=c1"_s},
         {{u"baud"_s, u"460800"_s}, {u"mode"_s, u"Standard"_s}},
         lineFaults() << u"already-streaming"_s},
        {u"slambox"_s, anyPort, {}, {}, lineFaults()},
        // Only with this port does the emulator keep its stream ports from one start to the next.
        {u"feima"_s, feima::controlPort, {}, {}, lineFaults() << u"bad-json"_s << u"no-websocket"_s},
        {u"multisense"_s, anyPort, {}, {}, lineFaults() << u"loss"_s << u"reorder"_s << u"duplicate"_s},
        {u"gmapping"_s, anyPort, {u"pace=40"_s}, {}, lineFaults() << u"drop"_s << u"reorder"_s << u"duplicate"_s},
    };
}

QList<DevicePlan> visitorPlans()
{
    return {
        {u"slambox"_s, std::nullopt, {u"points=500"_s}, {}, {u"noise"_s}},
        {u"rplidar+tcp"_s, anyPort, {u"model=s2"_s}, {}, {u"corrupt"_s}},
        {u"feima"_s, anyPort, {u"stream=v1-packed"_s}, {}, {u"cut"_s}},
        {u"multisense"_s, anyPort, {u"dialect=rev7"_s}, {}, {u"loss"_s}},
        {u"gmapping"_s, anyPort, {u"separate=true"_s}, {}, {u"reorder"_s}},
    };
}

} // namespace lidarscope::soak
