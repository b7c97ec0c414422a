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
    return makeDevice(source).and_then([](const Device &detector) {
        return waitFor([&](Completion done) { detector.adapter->connectToDevice(std::move(done)); })
            .map([&](const Outcome &found) {
                tell(found.message);
                return detector.adapter->source();
            });
    });
}

} // namespace

DeviceRun::DeviceRun(DeviceKind kind, Device device) : m_kind(std::move(kind)), m_device(std::move(device))
{
    const auto noteData = [this] { m_firstData = m_firstData.value_or(std::chrono::steady_clock::now()); };
    QObject::connect(&adapter(), &Adapter::scanReady, noteData);
    QObject::connect(&adapter(), &Adapter::cloudReady, noteData);
    QObject::connect(&adapter(), &Adapter::poseReady, noteData);
    QObject::connect(&adapter(), &Adapter::imageReady, noteData);
    QObject::connect(&adapter(), &Adapter::changed, [this] { tellFindings(); });
}

Exit DeviceRun::to(const Result<Source> &source, const std::function<Exit(DeviceRun &)> &body)
{
    if (!source)
        return misuse(source.error());
    auto device = detectKind(*source).and_then(identifySource).and_then(makeDevice);
    if (!device)
        return fault(device.error());
    DeviceKind kind = findKind(device->adapter->source().kind).value_or(DeviceKind());
    DeviceRun run(std::move(kind), std::move(*device));
    const Exit status = body(run);
    run.leave();
    return status;
}

void DeviceRun::leave()
{
    if (adapter().status().state != DeviceState::Disconnected)
        waitFor([this](Completion done) { adapter().disconnectFromDevice(std::move(done)); },
                OnInterrupt::CarryOn);
}

void DeviceRun::tellFindings()
{
    for (const Finding &finding : adapter().status().findings) {
        if (!m_told.contains(finding))
            tell(finding.message.text());
    }
    m_told = adapter().status().findings;
}

Error DeviceRun::latestProblem(const Error &otherwise) const
{
    for (const Finding &finding : adapter().status().findings) {
        if (finding.severity != Severity::Note)
            return finding.message;
    }
    return otherwise;
}

Status DeviceRun::connect()
{
    return waitFor([this](Completion done) { adapter().connectToDevice(std::move(done)); })
        .map([](const Outcome &) {});
}

Status DeviceRun::requireLive() const
{
    if (!adapter().isLive())
        return failure(
            Text::tr("%1 is a file, and this command needs a device.").arg(adapter().source().location));
    return {};
}

Status DeviceRun::connectLive()
{
    return requireLive().and_then([this] { return connect(); });
}

void DeviceRun::tellDamage() const
{
    const TrafficCounts &counts = adapter().status().received;
    if (counts.damagedPackets > 0 || counts.skippedBytes > 0)
        tell(Text::tr("Damaged packets left out: %1. Bytes that were no packet: %2.")
                 .arg(counts.damagedPackets)
                 .arg(counts.skippedBytes));
}

Status DeviceRun::read(std::optional<double> duration, const std::function<bool()> &isDone)
{
    constexpr auto longestWaitForData = 10s;
    if (Status connected = connect(); !connected)
        return connected;
    const auto started = waitFor([this](Completion done) { adapter().startStreaming(std::move(done)); });
    if (!started)
        return failure(started.error());

    const auto startedAt = std::chrono::steady_clock::now();
    const auto isOver = [&] {
        const auto present = std::chrono::steady_clock::now();
        if (!adapter().isLive())
            return adapter().status().state != DeviceState::Streaming;
        return m_firstData ? duration && toSeconds(present - *m_firstData) >= *duration
                           : present - startedAt > longestWaitForData;
    };
    waitUntil([&] { return isDone() || isOver(); });

    Status result;
    if (adapter().status().state == DeviceState::Unreachable || (adapter().isLive() && !m_firstData && !isDone()))
        result = failure(latestProblem({Text::tr("The device answers, but has sent no measurements.")}));
    // Leaving hands over the measurements that were waiting for more.
    leave();
    return result;
}

} // namespace lidarscope::cli
