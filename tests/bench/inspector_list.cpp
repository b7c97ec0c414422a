#include "protocols/devices/slambox/frames.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/stopwatch.h"
#include "tests/support/waiting.h"
#include "widgets/inspector/inspector.h"
#include "widgets/inspector/packet_list_model.h"

#include <QEventLoop>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>
#include <QTest>

namespace lidarscope::bench {
namespace {

/// Nearly all that the log's budget holds of these.
constexpr int manyPackets = 400'000;

/// An inspector on show. Nine in ten of its packets are odometry, with x from 1 to 9, and the rest are pings.
class FullInspector
{
public:
    explicit FullInspector(int count)
    {
        using namespace slambox;
        PacketLog log;
        for (int index = 0; index < count; ++index) {
            const Mode mode = index % 10 == 0 ? Mode::Ping : Mode::Odometry;
            const Odometry odometry{.position = {static_cast<float>(index % 10), 0, 0}};
            log.append({.id = PacketId{static_cast<quint64>(index) + 1},
                        .time = Timestamp(index * 1ms),
                        .type = &messageType(mode)->type,
                        .bytes = frame(mode, mode == Mode::Ping ? QByteArray() : encode(odometry))});
        }
        inspector.resize(1366, 200);
        inspector.show();
        inspector.append(std::move(log));
        testing::eventually([&] { return model->rowCount() == count; });
        QCoreApplication::processEvents();
    }

    Inspector inspector;
    QTableView *list = inspector.findChild<QTableView *>();
    PacketListModel *model = inspector.findChild<PacketListModel *>();
};

double wholeTreesPerSecond(const PacketLog &log)
{
    constexpr int sample = 20'000;
    const Stopwatch watch;
    for (int index = 0; index < sample; ++index)
        log.packets()[index].fields(Wire::Detail::Header);
    return sample / watch.seconds();
}

Result<Measurement> filterMany(const QString &text, int expectedRows)
{
    FullInspector full(manyPackets);
    auto *edit = full.inspector.findChild<QLineEdit *>(u"inspector.filter"_s);
    QEventLoop loop;
    QObject::connect(full.model, &PacketListModel::filtered, &loop, &QEventLoop::quit, Qt::QueuedConnection);
    Stopwatch sinceBeat;
    double longestWait = 0;
    double longestWork = 0;
    const auto beat = [&] {
        longestWait = std::max(longestWait, sinceBeat.seconds());
        longestWork = std::max(longestWork, sinceBeat.cpuSeconds());
        sinceBeat = Stopwatch();
    };
    QTimer heart;
    QObject::connect(&heart, &QTimer::timeout, beat);
    heart.start(1ms);

    const Stopwatch watch;
    edit->setText(text);
    QTest::keyClick(edit, Qt::Key_Return);
    loop.exec();
    beat();
    const double seconds = watch.seconds();
    const double cpuSeconds = watch.cpuSeconds();
    if (full.model->rowCount() != expectedRows)
        return failure(u"%1 packets matched, not %2."_s.arg(full.model->rowCount()).arg(expectedRows));
    return Measurement{manyPackets / seconds, wholeTreesPerSecond(full.inspector.log()), u"packets/s"_s,
                       u"\"%1\" on 400,000 packets took %2 s (%3 s of CPU). Events waited at most %4 ms (%5 ms "
                       "of CPU). The baseline builds each packet's whole tree."_s.arg(text)
                           .arg(seconds, 0, 'f', 3)
                           .arg(cpuSeconds, 0, 'f', 3)
                           .arg(longestWait * 1000, 0, 'f', 0)
                           .arg(longestWork * 1000, 0, 'f', 0)};
}

struct Scrolling
{
    double jumpsPerSecond = 0;
    double longestJump = 0;
    double longestJumpCpu = 0;
};

Scrolling scrollThrough(int count)
{
    constexpr int jumps = 300;
    const FullInspector full(count);
    QScrollBar *bar = full.list->verticalScrollBar();
    Scrolling result;
    const Stopwatch watch;
    for (int jump = 0; jump < jumps; ++jump) {
        const Stopwatch one;
        bar->setValue(bar->maximum() / jumps * (jump * 127 % jumps));
        full.list->viewport()->repaint();
        QCoreApplication::processEvents();
        result.longestJump = std::max(result.longestJump, one.seconds());
        result.longestJumpCpu = std::max(result.longestJumpCpu, one.cpuSeconds());
    }
    result.jumpsPerSecond = jumps / watch.seconds();
    return result;
}

} // namespace

Result<Measurement> inspectorTypeFilter()
{
    return filterMany(u"type == odometry"_s, manyPackets / 10 * 9);
}

Result<Measurement> inspectorFieldFilter()
{
    return filterMany(u"position.x > 2"_s, manyPackets / 10 * 7);
}

Result<Measurement> inspectorScroll()
{
    const Scrolling few = scrollThrough(1000);
    const Scrolling many = scrollThrough(manyPackets);
    return Measurement{many.jumpsPerSecond, few.jumpsPerSecond, u"jumps/s"_s,
                       u"400,000 packets against a thousand. The slowest jump took %1 ms (%2 ms of CPU)."_s
                           .arg(many.longestJump * 1000, 0, 'f', 0)
                           .arg(many.longestJumpCpu * 1000, 0, 'f', 0)};
}

} // namespace lidarscope::bench
