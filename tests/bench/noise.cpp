// Whether noise costs linear time: the speed on much of it, against that on an eighth as much.
#include "protocols/files/captures/web_splitter.h"
#include "protocols/files/logs/carmen.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/timing.h"
#include "tests/support/captures.h"
#include "tests/support/samples/false_headers.h"
#include "tests/support/samples/files.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::bench {
namespace {

using namespace testing;

struct NoiseCase
{
    QString name;
    /// Makes about so many bytes, and gives what reads them.
    std::function<std::function<void()>(qsizetype size)> prepare;
};

NoiseCase framerCase(const FalseHeaders &noise)
{
    return {noise.lane.title() + u": "_s + noise.name, [noise](qsizetype size) {
                return [lane = noise.lane, reads = noise.reads(size)] {
                    const auto framer = makeFramer(lane);
                    const FrameSink ignore = [](const Frame &) {};
                    for (const QByteArray &read : reads)
                        framer->feed(read, ignore);
                    framer->flush(ignore);
                };
            }};
}

NoiseCase fileCase(const QString &name, const std::function<void(const QString &)> &read, const QByteArray &start,
                   const QByteArray &pattern)
{
    return {name, [=](qsizetype size) {
                const auto folder = std::make_shared<ScratchFolder>();
                const QString path = folder->save(u"noise"_s, start + pattern.repeated(size / pattern.size()));
                return [folder, path, read] { read(path); };
            }};
}

NoiseCase webCase(const QString &name, const QByteArray &start, const QByteArray &segment)
{
    return {name, [=](qsizetype size) {
                return [=] {
                    recording::WebSplitter splitter;
                    // A quarter of the bytes stays inside the limit for one message.
                    for (int message = 0; message < 4; ++message) {
                        splitter.feed(start);
                        for (qsizetype fed = 0; fed < size / 4; fed += segment.size())
                            splitter.feed(segment);
                        splitter = {};
                    }
                };
            }};
}

QList<NoiseCase> noiseCases()
{
    const auto capture = [](const QString &path) { readWholeCapture(path, u"slambox"_s); };
    const QByteArray header = pcapFile({});
    const auto record = [&](const QByteArray &packet) { return pcapFile({packet}).sliced(header.size()); };
    QList<NoiseCase> cases{
        fileCase(u"text cloud: blank lines"_s, readWholeCloud, "1 2 3\n", "\r\n"),
        fileCase(u"text cloud: comments"_s, readWholeCloud, "1 2 3\n", '#' + QByteArray(60'000, ' ') + "a\n"),
        fileCase(u"text cloud: points far apart"_s, readWholeCloud, {}, "0 0 0\n9e9 0 0\n"),
        fileCase(u"CARMEN log: blank lines"_s, readCarmenLog, {}, "\r\n"),
        fileCase(u"capture: fragments that never join"_s, capture, header,
                 record(udpFragments(true, QByteArray(249, 'a'), 1).first())),
        fileCase(u"capture: one segment again and again"_s, capture, header, record(tcpSegment(true, 1, "a"))),
        webCase(u"capture: an endless HTTP head"_s, "HTTP/", "a\r\n"),
        webCase(u"capture: tiny HTTP chunks"_s, "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n",
                "1\r\na\r\n")};
    for (const FalseHeaders &noise : falseHeaders())
        cases += framerCase(noise);
    return cases;
}

} // namespace

Result<Measurement> noiseGrowth()
{
    constexpr qsizetype size = 4 << 20;
    Measurement worst{1, 0, u"MB/s"_s};
    QStringList lines;
    for (const NoiseCase &noise : noiseCases()) {
        const BestTimes seconds = bestOf(3, noise.prepare(size), noise.prepare(size / 8));
        const double onMuch = size / 1e6 / seconds.value;
        const double onLittle = size / 8e6 / seconds.baseline;
        lines += u"%1: %2 against %3"_s.arg(noise.name).arg(onMuch, 0, 'f', 1).arg(onLittle, 0, 'f', 1);
        if (onMuch * worst.baseline < worst.value * onLittle)
            worst = {onMuch, onLittle, worst.unit};
    }
    worst.note = u"MB/s on 4 MiB against 512 KiB. The figure is that of the lowest ratio.\n"_s + lines.join(u'\n');
    return worst;
}

} // namespace lidarscope::bench
