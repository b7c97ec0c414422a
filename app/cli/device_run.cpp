#include "app/cli/device_run.h"

#include "app/cli/waiting.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"

namespace lidarscope::cli {
namespace {

/// `source`, with the kind and baud rate of its device if they are to be detected.
Result<Source> detectKind(const Source &source)
{
    if (source.kind != autoKind)
        return source;
    const InterruptWatcher interrupts;
    return openDevice(source).and_then([](const auto &detector) {
        return waitFor([&](Completion done) { detector->connectToDevice(std::move(done)); })
            .map([&](const Outcome &found) {
                tell(found.message);
                return detector->source();
            });
    });
}

} // namespace

DeviceRun::DeviceRun(SourcePtr source) : m_source(std::move(source))
{
    const auto noteData = [this] { m_firstData = m_firstData ? m_firstData : steadyNow(); };
    QObject::connect(m_source.get(), &MeasurementSource::scanReady, noteData);
    QObject::connect(m_source.get(), &MeasurementSource::cloudReady, noteData);
    QObject::connect(m_source.get(), &MeasurementSource::poseReady, noteData);
    QObject::connect(m_source.get(), &MeasurementSource::imageReady, noteData);
    QObject::connect(m_source.get(), &MeasurementSource::changed, [this] { tellFindings(); });
}

Exit DeviceRun::with(const Result<Source> &address, const std::function<Exit(DeviceRun &)> &body)
{
    if (!address)
        return misuse(address.error());
    auto source = detectKind(*address).and_then(openSource);
    if (!source)
        return fault(source.error());
    DeviceRun run(std::move(*source));
    const Exit status = body(run);
    run.stop();
    return status;
}

DeviceKind DeviceRun::kind() const
{
    return findKind(source().source().kind).value_or(DeviceKind{.id = source().source().kind});
}

void DeviceRun::stop()
{
    waitFor([this](Completion done) { source().stop(std::move(done)); }, OnInterrupt::CarryOn);
}

void DeviceRun::tellFindings()
{
    for (const Finding &finding : source().status().findings) {
        if (!m_told.contains(finding))
            tell(finding.message.text());
    }
    m_told = source().status().findings;
}

Error DeviceRun::latestProblem(const Error &otherwise) const
{
    for (const Finding &finding : source().status().findings) {
        if (finding.severity != Severity::Note)
            return finding.message;
    }
    return otherwise;
}

Status DeviceRun::connectLive()
{
    if (!source().isLive())
        return failure(Text::tr("%1 is a file, and this command needs a device.").arg(source().source().location));
    return waitFor([this](Completion done) { adapter().connectToDevice(std::move(done)); })
        .map([](const Outcome &) {});
}

void DeviceRun::tellDamage() const
{
    const TrafficCounts &counts = source().status().received;
    if (counts.damagedPackets > 0 || counts.skippedBytes > 0)
        tell(Text::tr("Damaged packets left out: %1. Bytes that were no packet: %2.")
                 .arg(counts.damagedPackets)
                 .arg(counts.skippedBytes));
}

Status DeviceRun::read(std::optional<double> duration, const std::function<bool()> &isDone)
{
    constexpr auto longestWaitForData = 10s;
    if (!source().isLive())
        return readToEnd(source(), [&] { return isDone() || InterruptWatcher::wasInterrupted(); });
    if (Status connected = connectLive(); !connected)
        return connected;
    const auto started = waitFor([this](Completion done) { adapter().startStreaming(std::move(done)); });
    if (!started)
        return failure(started.error());

    const auto startedAt = steadyNow();
    const auto isOver = [&] {
        const auto present = steadyNow();
        return m_firstData ? duration && toSeconds(present - *m_firstData) >= *duration
                           : present - startedAt > longestWaitForData;
    };
    waitUntil([&] { return isDone() || isOver(); });

    Status result;
    if (source().status().state == DeviceState::Unreachable || (!m_firstData && !isDone()))
        result = failure(latestProblem({Text::tr("The device answers, but has sent no measurements.")}));
    // Stopping hands over the measurements that were waiting for more.
    stop();
    return result;
}

} // namespace lidarscope::cli
