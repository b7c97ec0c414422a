#include "tests/soak/judgements.h"

#include "protocols/base/quantile.h"
#include "protocols/base/text.h"

namespace lidarscope::soak {
namespace {

using Measure = qint64 ProcessUsage::*;

struct Trend
{
    qint64 early = 0;
    qint64 late = 0;

    qint64 growth() const { return late - early; }
};

qsizetype halfTime(const Figures &figures)
{
    return figures.rounds.size() / 2 - 1;
}

/// The median of one value over an eighth of the rounds, from half time on and at the end.
Trend trendOf(const Figures &figures, const std::function<qint64(const RoundSample &)> &value)
{
    const qsizetype count = std::max<qsizetype>(figures.rounds.size() / 8, 1);
    const auto medianFrom = [&](qsizetype first) {
        std::vector<qint64> values;
        for (const RoundSample &sample : figures.rounds.sliced(first, count))
            values.push_back(value(sample));
        return quantileOf(values, 0.5);
    };
    return {medianFrom(halfTime(figures)), medianFrom(figures.rounds.size() - count)};
}

/// Only logs and maps may grow. Once they are at their budgets, the allowance is all that is left.
Judgement judgeMemory(const QString &name, const Figures &figures, Measure measure, qint64 allowance)
{
    const Trend memory = trendOf(figures, [&](const RoundSample &each) { return each.usage.*measure; });
    const qint64 stored = trendOf(figures, [](const RoundSample &each) { return each.stores.bytes; }).growth();
    // A log that fills leaves holes between its packets.
    const qint64 allowed = allowance + std::max<qint64>(stored, 0) * 4 / 3;
    return {name, memory.growth() <= allowed,
            QString::asprintf("from %.1f to %.1f MiB; logs and maps grew by %.1f MiB, so %.1f MiB more is allowed",
                              mebibytes(memory.early), mebibytes(memory.late), mebibytes(stored),
                              mebibytes(allowed))};
}

Judgement judgeBudgets(const Figures &figures)
{
    const auto broken =
        std::ranges::count_if(figures.rounds, [](const RoundSample &each) { return each.stores.overBudget > 0; });
    return {u"budgets"_s, broken == 0,
            u"a log or a map was past its budget in %1 rounds; %2 logs were full at half time, and %3 at the end"_s
                .arg(broken)
                .arg(figures.rounds[halfTime(figures)].stores.fullLogs)
                .arg(figures.rounds.last().stores.fullLogs)};
}

/// The rounds show what an open tab piles up, and the ends what a closed one leaves behind.
Judgement judgeCount(const QString &name, const Figures &figures, Measure measure)
{
    const Trend open = trendOf(figures, [&](const RoundSample &each) { return each.usage.*measure; });
    const Trend closed{figures.before.*measure, figures.after.*measure};
    return {name, open.growth() <= 0 && closed.growth() <= 0,
            u"from %1 to %2 with the tabs open, and from %3 to %4 with none"_s.arg(open.early)
                .arg(open.late)
                .arg(closed.early)
                .arg(closed.late)};
}

Judgement judgeRecordings(const Figures &figures)
{
    const QString totals =
        u"%1 packets seen, and %2 bytes read back"_s.arg(figures.packets).arg(figures.recordedBytes);
    return {u"recordings"_s, figures.recordingFlaws.isEmpty() && figures.recordedBytes > 0,
            (QStringList(totals) + figures.recordingFlaws).join(u"\n    "_s)};
}

} // namespace

QList<Judgement> judge(const Figures &figures)
{
    // The allocator keeps freed pages as it sees fit, so the heap in use is the finer measure.
    constexpr qint64 residentAllowance = 48 << 20;
    constexpr qint64 heapAllowance = 16 << 20;
    return {
        judgeMemory(u"resident memory"_s, figures, &ProcessUsage::residentBytes, residentAllowance),
        judgeMemory(u"heap"_s, figures, &ProcessUsage::heapBytes, heapAllowance),
        judgeBudgets(figures),
        judgeCount(u"threads"_s, figures, &ProcessUsage::threads),
        judgeCount(u"descriptors"_s, figures, &ProcessUsage::descriptors),
        judgeRecordings(figures),
        {u"sockets"_s, figures.droppedDatagrams == 0,
         u"the kernel dropped %1 datagrams"_s.arg(figures.droppedDatagrams)},
        {u"stalls"_s, figures.stalledDevices == 0,
         u"a device's packets stopped with the window or the disk %1 times"_s.arg(figures.stalledDevices)},
    };
}

} // namespace lidarscope::soak
