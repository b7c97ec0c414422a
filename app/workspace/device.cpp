#include "app/workspace/device.h"

#include "protocols/base/files.h"
#include "protocols/devices/cloud_file/kind.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"
#include "protocols/devices/local_host.h"
#include "protocols/links/make_link.h"

namespace lidarscope {
namespace {

Device makeReplay(recording::OpenRecording opened)
{
    Device device{.player = std::make_unique<recording::Player>(std::move(opened))};
    device.adapter = device.player->makeAdapter();
    return device;
}

} // namespace

Result<Source> identifySource(Source source)
{
    constexpr qint64 sampleSize = 256 << 10;
    if (source.kind.isEmpty() && isCloudFile(source.location))
        source.kind = cloudFileKind().id;
    if (!source.kind.isEmpty() || recording::isCaptureFile(source.location))
        return source;
    QFile file(source.location);
    if (const Status opened = openForReading(file); !opened)
        return failure(opened.error());
    // Reading a pipe or a port here would wait, and would take bytes that the adapter needs.
    if (file.isSequential())
        return failure(
            Text::tr("%1 is a port or a pipe, not a file.").arg(source.location), {},
            Text::tr("Put the kind of device before a port, as in rplidar:%1 or auto:%1, or name the protocol of "
                     "a pipe with --protocol.")
                .arg(source.location));
    const auto kind = recogniseKind(file.read(sampleSize));
    if (!kind)
        return failure(Text::tr("The start of %1 is not the output of any device that Lidarscope knows.")
                           .arg(source.location),
                       {}, Text::tr("If it is, name its kind with --protocol."));
    source.kind = kind->id;
    return source;
}

Result<std::unique_ptr<Emulator>> makeEmulator(const Source &demo)
{
    const auto kind = findKind(demo.kind);
    if (!kind)
        return failure(kind.error());
    EmulatorSetup setup{.options = demo.options};
    setup.faults = setup.options.take(u"fault"_s).split(u',', Qt::SkipEmptyParts);
    setup.dataPath = setup.options.take(u"source"_s);
    return kind->makeEmulator(setup);
}

Result<Device> makeDevice(const Source &source)
{
    if (source.transport == Transport::File && recording::isCaptureFile(source.location))
        return recording::openRecording(source, deviceKinds()).map(makeReplay);
    AdapterSetup setup{source, makeLink, std::make_shared<LocalHost>()};
    if (source.kind == autoKind)
        return Device{.adapter = std::make_unique<Detector>(setup, deviceKinds())};
    const auto kind = findKind(source.kind);
    if (!kind)
        return failure(kind.error());
    Device device;
    if (source.transport == Transport::Demo) {
        auto emulator = makeEmulator(source);
        if (!emulator)
            return failure(emulator.error());
        device.emulator = std::move(*emulator);
        const auto served = device.emulator->serveInProcess();
        if (!served)
            return failure(served.error());
        setup.makeLink = *served;
    }
    device.adapter = kind->makeAdapter(setup);
    return device;
}

} // namespace lidarscope
