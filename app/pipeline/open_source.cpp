#include "app/pipeline/open_source.h"

#include "protocols/base/files.h"
#include "protocols/base/logging.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"
#include "protocols/devices/local_host.h"
#include "protocols/files/captures/dump_source.h"
#include "protocols/files/captures/recording_player.h"
#include "protocols/files/clouds/cloud_file_source.h"
#include "protocols/files/logs/scan_logs.h"
#include "protocols/links/make_link.h"

namespace lidarscope {

namespace {

/// Names the kind of a file from its first bytes, unless `source` has one. A capture tells its own later.
Result<Source> identifySource(Source source)
{
    constexpr qint64 sampleSize = 256 << 10;
    if (!source.kind.isEmpty() || recording::isCaptureFile(source.location))
        return source;
    if (isKittiFolder(source.location))
        source.kind = kittiKind;
    else if (isCarmenLog(source.location))
        source.kind = carmenKind;
    else if (CloudReader::recognises(source.location))
        source.kind = cloudKind;
    if (!source.kind.isEmpty())
        return source;
    QFile file(source.location);
    if (const Status opened = openForReading(file); !opened)
        return failure(opened.error());
    // Reading a pipe or a port here would wait, and would take bytes that the decoder needs.
    if (file.isSequential())
        return failure(
            Text::tr("%1 is a port or a pipe, not a file.").arg(source.location), {},
            Text::tr("Put the kind of device before a port, as in rplidar:%1 or auto:%1, or name the protocol of "
                     "a pipe with --protocol.")
                .arg(source.location));
    if (file.size() == 0)
        return failure(Text::tr("%1 is empty.").arg(source.location));
    const auto kind = recogniseKind(file.read(sampleSize));
    if (!kind)
        return failure(Text::tr("The start of %1 is not the output of any device that Lidarscope knows.")
                           .arg(source.location),
                       {}, Text::tr("If it is, name its kind with --protocol."));
    source.kind = kind->id;
    return source;
}

Result<SourcePtr> openFile(const Source &file)
{
    qCDebug(fileLog).noquote() << "Opening" << file.location << file.kind;
    if (file.kind == cloudKind)
        return std::make_unique<CloudFileSource>(file);
    if (file.kind == carmenKind || file.kind == kittiKind)
        return (file.kind == carmenKind ? openCarmenLog(file.location) : openKittiFolder(file.location))
            .map([&](ScanLog log) -> SourcePtr { return std::make_unique<LogPlayer>(file, std::move(log)); });
    if (recording::isCaptureFile(file.location))
        return recording::openRecording(file, deviceKinds()).map([](recording::OpenRecording opened) -> SourcePtr {
            return std::make_unique<recording::RecordingPlayer>(std::move(opened));
        });
    return findKind(file.kind).map(
        [&](const DeviceKind &kind) -> SourcePtr { return std::make_unique<DumpSource>(kind, file); });
}

/// The factory keeps the emulator alive.
Result<LinkFactory> linksToEmulator(const Source &demo)
{
    return makeEmulator(demo).and_then([](const std::shared_ptr<Emulator> &emulator) {
        return emulator->serveInProcess().map([&](const LinkFactory &links) -> LinkFactory {
            return [emulator, links](const Source &where) { return links(where); };
        });
    });
}

} // namespace

Result<SourcePtr> openSource(const Source &source)
{
    if (source.isLive())
        return openDevice(source);
    return identifySource(source).and_then(openFile);
}

Result<std::unique_ptr<Adapter>> openDevice(const Source &source)
{
    const auto kind = source.kind == autoKind ? detectingKind(deviceKinds()) : findKind(source.kind);
    if (!kind)
        return failure(kind.error());
    const auto links = source.transport == Transport::Demo ? linksToEmulator(source) : LinkFactory(makeLink);
    if (!links)
        return failure(links.error());
    return std::make_unique<Adapter>(*kind, AdapterSetup{source, *links, std::make_shared<LocalHost>()});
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

} // namespace lidarscope
