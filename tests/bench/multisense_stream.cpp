// Images with disparity, 1024 x 544 at 15 Hz, beside 40 scans a second, over loopback UDP in each dialect.
#include "protocols/devices/common/adapter.h"
#include "protocols/devices/kinds.h"
#include "protocols/devices/multisense/emulator.h"
#include "protocols/devices/multisense/packet_types.h"
#include "protocols/links/make_link.h"
#include "protocols/links/threaded_link.h"
#include "protocols/links/udp_link.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/emulator_thread.h"
#include "tests/support/waiting.h"

namespace lidarscope::bench {
namespace {

using namespace multisense;

constexpr int framesWanted = 75;

/// The socket gets what Linux grants by default, however this machine is set up.
std::unique_ptr<Link> linkWithDefaultBuffer(const Source &source)
{
    return std::make_unique<ThreadedLink>(std::make_unique<UdpLink>(source, 212'992));
}

Result<Measurement> receiveStream(const Source &source, const LinkFactory &links)
{
    Adapter adapter(findKind(u"multisense"_s).value(), {source, links});
    Measurement measured;
    QList<Timestamp> frames;
    QList<Timestamp> scans;
    QObject::connect(&adapter, &Adapter::packetSeen, [&](const Packet &packet) {
        const auto message = packet.ok() ? messageIn(*packet.type, packet.bytes) : std::nullopt;
        measured.value += message && isMeasurement(message->topic()) ? 1 : 0;
    });
    QObject::connect(&adapter, &Adapter::scanReady, [&](const ScanPtr &scan) { scans += scan->time; });
    QObject::connect(&adapter, &Adapter::imageReady, [&](const ImagePtr &image) {
        if (image->format == Image::Format::Disparity16)
            frames += image->time;
    });

    const std::function<void(Completion)> steps[] = {
        [&](Completion done) { adapter.connectToDevice(std::move(done)); },
        [&](Completion done) { adapter.applySettings({{u"camera.fps"_s, 15}}, std::move(done)); },
        [&](Completion done) {
            adapter.runAction(u"start-cameras"_s, {{u"images"_s, u"disparity"_s}}, std::move(done));
        },
        // The emulator renders its first frame meanwhile, which would otherwise hold up its scans.
        [&](Completion done) {
            if (testing::eventually([&] { return !frames.isEmpty(); }))
                adapter.runAction(u"start"_s, {}, std::move(done));
            else
                done(failure(u"No frame arrived."_s));
        },
    };
    for (const auto &step : steps) {
        if (const auto outcome = testing::outcomeOf(step); !outcome)
            return failure(outcome.error());
    }
    if (!testing::eventually([&] { return frames.size() >= framesWanted; }))
        return failure(u"Only %1 of %2 frames arrived."_s.arg(frames.size()).arg(framesWanted));
    // The acknowledgements of the stop commands queue behind the last data.
    testing::outcomeOf([&](Completion done) { adapter.stop(std::move(done)); });

    const auto rateOf = [](const QList<Timestamp> &times) {
        return times.size() < 2 ? 0
                                : static_cast<double>(times.size() - 1) / toSeconds(times.last() - times.first());
    };
    measured.note =
        u"%1 frames and %2 scans a second"_s.arg(rateOf(frames), 0, 'f', 1).arg(rateOf(scans), 0, 'f', 1);
    return measured;
}

Result<Measurement> streamDialect(Dialect dialect, const LinkFactory &links)
{
    const EmulatorSetup setup{.options = {{u"dialect"_s, dialectName(dialect)}, {u"resolution"_s, u"1024x544"_s}}};
    quint64 sent = 0;
    auto measured = withEmulatorOnThread(
        [&] { return std::make_unique<MultisenseEmulator>(setup, Stage::building()); },
        [&](const Source &source) { return receiveStream(source, links); },
        [&](const Emulator &head) { sent = dynamic_cast<const MultisenseEmulator &>(head).measurementsSent(); });
    if (measured)
        measured->baseline = static_cast<double>(sent);
    return measured;
}

Result<Measurement> streamAllDialects(const LinkFactory &links)
{
    Measurement total{.unit = u"messages"_s};
    QStringList notes;
    for (const Dialect dialect : dialects) {
        const auto measured = streamDialect(dialect, links);
        if (!measured)
            return failure(measured.error());
        total.value += measured->value;
        total.baseline += measured->baseline;
        notes += u"%1: %2 of %3, at %4"_s.arg(dialectName(dialect))
                     .arg(measured->value)
                     .arg(measured->baseline)
                     .arg(measured->note);
    }
    total.note = notes.join(u'\n');
    return total;
}

} // namespace

Result<Measurement> multisenseStream()
{
    return streamAllDialects(makeLink);
}

Result<Measurement> multisenseStreamSmallBuffer()
{
    return streamAllDialects(linkWithDefaultBuffer);
}

} // namespace lidarscope::bench
