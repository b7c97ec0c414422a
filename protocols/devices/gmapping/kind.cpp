#include "protocols/devices/gmapping/kind.h"

#include "protocols/devices/gmapping/compose.h"
#include "protocols/devices/gmapping/connection.h"
#include "protocols/devices/gmapping/emulator.h"
#include "protocols/devices/gmapping/fan.h"

namespace lidarscope::gmapping {

DeviceKind deviceKind()
{
    return {
        .id = u"gmapping"_s,
        .name = u"GMapping"_s,
        .description = Text::tr("The UDP servers of a GMapping robot, which send laser scans and odometry."),
        .views = {.scan = true, .cloud = true, .flatMap = true},
        // The servers' ports are not documented, so an address must give one.
        .network = {{Transport::Udp, u"gmapping"_s}},
        .addressOptions = QList{robotPortOption()} + Fan().settings(),
        .emulatorOptions = GmappingEmulator::options(),
        .faults = GmappingEmulator::knownFaults(),
        .makeFramers = makeFramers,
        .makeDecoder = newDecoder<GmappingDecoder>,
        .makeConnection = newConnection<GmappingConnection, GmappingDecoder>,
        .makeEmulator = [](const EmulatorSetup &setup) -> Result<std::unique_ptr<Emulator>> {
            auto robot = makeRobot(setup.dataPath);
            if (!robot)
                return failure(robot.error());
            return std::make_unique<GmappingEmulator>(setup, std::move(*robot));
        },
        .makeComposer = makeComposer,
    };
}

} // namespace lidarscope::gmapping
