// A SLAMBOX that sends 2 million points a second over loopback UDP, to the window with its inspector and a
// recording.
#include "app/pipeline/open_source.h"
#include "app/workspace/session.h"
#include "protocols/base/quantile.h"
#include "protocols/devices/slambox/emulator.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/emulator_thread.h"
#include "tests/bench/stopwatch.h"
#include "tests/bench/terrain.h"
#include "tests/bench/waiting.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"

#include <atomic>

namespace lidarscope::bench {
namespace {

constexpr int liveScans = 300;
constexpr std::size_t liveScanSize = 200'000;

struct LiveCounts
{
    /// Set once the window is ready to count and to record.
    std::atomic<bool> isReady = false;
    std::atomic<std::size_t> sent = 0;
};

/// Casting so many rays would take a core, so one scan is carried over ever new ground.
class CarriedScan : public ScanSequence
{
public:
    explicit CarriedScan(LiveCounts &counts) : m_counts(&counts) {}

    Result<TimedScan> next(int) override
    {
        const double time = toSeconds(interval) * m_scans++;
        const Transform pose{{3 * time, 10 * std::sin(time / 3), 0}};
        const bool isSending = m_counts->isReady && m_counts->sent < liveScans * liveScanSize;
        m_counts->sent += isSending ? liveScanSize : 0;
        return TimedScan{time, isSending ? m_scan : std::make_shared<CloudFrame>(), pose};
    }
    void rewind() override {}

private:
    LiveCounts *m_counts;
    CloudPtr m_scan = std::make_shared<CloudFrame>(terrainScan(0.5, liveScanSize));
    int m_scans = 0;
};

Result<std::size_t> pointsRecordedIn(const QString &path)
{
    return openSource({.location = path}).and_then([](const SourcePtr &file) {
        std::size_t points = 0;
        const QObject scope;
        QObject::connect(file.get(), &MeasurementSource::cloudReady, &scope,
                         [&](const CloudPtr &cloud) { points += cloud->points.size(); });
        return readToEnd(*file).map([&] { return points; });
    });
}

Result<Measurement> watchLive(const Source &source, LiveCounts &counts)
{
    testing::WindowRig rig;
    const DeviceTab &tab = *rig.window.openSource(source);
    const QString path = rig.folder.path(u"live.pcapng"_s);
    RecordingState recording;
    std::size_t mapped = 0;
    const QObject scope;
    QObject::connect(&tab.session(), &Session::updated, &scope, [&](const SessionUpdate &update) {
        recording = update.recording.value_or(recording);
        mapped = update.map ? update.map->pointsTaken : mapped;
    });
    if (!runUntil([&] { return tab.status().isConnected(); }))
        return failure(u"The device never connected."_s);
    tab.session().startRecording(path);
    tab.session().tellAdapter([&](Adapter &) { counts.isReady = true; });

    std::vector<double> gaps;
    Stopwatch sinceBeat;
    QTimer heartbeat;
    heartbeat.setTimerType(Qt::PreciseTimer);
    QObject::connect(&heartbeat, &QTimer::timeout,
                     [&] { gaps.push_back(std::exchange(sinceBeat, {}).milliseconds()); });
    heartbeat.start(10ms);
    const Stopwatch watch;
    if (!runUntil([&] { return counts.sent == liveScans * liveScanSize; }))
        return failure(u"The device did not send all of its scans."_s);
    const double seconds = watch.seconds();
    const double cores = watch.cpuSeconds() / seconds;
    heartbeat.stop();
    const double usualGap = quantileOf(gaps, 0.99);

    runFor(1s);
    tab.session().stopRecording();
    if (!runUntil([&] { return !recording.isRunning; }))
        return failure(u"The recording did not stop."_s);
    if (recording.error)
        return failure(*recording.error);
    if (testing::vividPixels(rig.cloudPicture()) < 20'000)
        return failure(u"The picture does not hold the points."_s);
    return pointsRecordedIn(path).map([&](std::size_t recorded) {
        Measurement measured{
            static_cast<double>(std::min(recorded, mapped)), static_cast<double>(counts.sent), u"points"_s,
            u"In %1 s, %2 points reached the map and %3 the recording. 99% of the event loop's gaps were "
            "under %4 ms, and the longest was %5 ms, at a beat of 10 ms. With the sender it took %6 cores."_s
                .arg(seconds, 0, 'f', 1)
                .arg(mapped)
                .arg(recorded)
                .arg(usualGap, 0, 'f', 0)
                .arg(std::ranges::max(gaps), 0, 'f', 0)
                .arg(cores, 0, 'f', 2)};
        if (usualGap > 50 || std::ranges::max(gaps) > 250)
            measured.missed = u"99% of the gaps under 50 ms, and none over 250 ms"_s;
        return measured;
    });
}

} // namespace

Result<Measurement> live()
{
    LiveCounts counts;
    const auto make = [&] {
        const EmulatorSetup setup{.options = {{u"frame"_s, u"body"_s}, {u"compression"_s, u"none"_s}}};
        return std::make_unique<slambox::SlamboxEmulator>(setup, std::make_unique<CarriedScan>(counts));
    };
    return withEmulatorOnThread(make, [&](Source source) {
        source.kind = u"slambox"_s;
        return watchLive(source, counts);
    });
}

} // namespace lidarscope::bench
