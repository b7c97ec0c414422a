#include "protocols/devices/rplidar/node_judge.h"

namespace lidarscope::rplidar {
namespace {

constexpr qsizetype nodeSize = StandardNode::size;
/// So many nodes in a row prove an alignment.
constexpr int proofLength = 12;
/// Of the steps between them, so many make a majority.
constexpr int mostSteps = 8;
/// Close to damage, a node needs the two after it.
constexpr int vouchingNodes = 3;

int angleAt(QByteArrayView bytes, qsizetype offset)
{
    return littleAt<quint16>(bytes, offset + 1) >> 1;
}

bool passesOwnTests(QByteArrayView bytes, qsizetype offset)
{
    const quint8 first = byteAt(bytes, offset);
    return ((first ^ (first >> 1)) & byteAt(bytes, offset + 1) & 1) != 0 &&
           angleAt(bytes, offset) <= wireAnglesPerTurn;
}

int stepBetween(int from, int to)
{
    const int step = to - from;
    if (step > wireAnglesPerTurn / 2)
        return step - wireAnglesPerTurn;
    return step <= -wireAnglesPerTurn / 2 ? step + wireAnglesPerTurn : step;
}

/// Triangulating models correct each angle by its distance, so neighbours can lie ten degrees apart either way.
bool isSmall(int step)
{
    return step >= -12 * 64 && step <= 15 * 64;
}

/// The nodes from the start of a window that pass their own tests.
struct NodeRun
{
    enum class End : quint8 { Proved, BadNode, Boundary, NeedMore };

    End end = End::Proved;
    int length = 0;
    int smallSteps = 0;
    int forwardSteps = 0;
    /// How many steps from the start are small.
    int leadingSmallSteps = 0;
    bool endsMidNode = false;

    bool provesAlignment() const { return end == End::Proved && forwardSteps >= mostSteps; }

    void addStep(int step)
    {
        if (isSmall(step) && leadingSmallSteps == length - 1)
            ++leadingSmallSteps;
        smallSteps += isSmall(step) ? 1 : 0;
        forwardSteps += step >= 3 ? 1 : 0;
    }
};

NodeRun measureRun(QByteArrayView window, bool atEnd)
{
    NodeRun run;
    for (; run.length < proofLength; ++run.length) {
        const qsizetype offset = run.length * nodeSize;
        const QByteArrayView rest = window.sliced(offset);
        if (rest.size() < nodeSize) {
            run.end = atEnd ? NodeRun::End::Boundary : NodeRun::End::NeedMore;
            run.endsMidNode = !rest.isEmpty();
            break;
        }
        if (!passesOwnTests(window, offset)) {
            const Verdict ends = streamEndsAt(rest);
            if (ends == Verdict::NeedMore && !atEnd)
                run.end = NodeRun::End::NeedMore;
            else
                run.end = ends == Verdict::Yes ? NodeRun::End::Boundary : NodeRun::End::BadNode;
            break;
        }
        if (run.length > 0)
            run.addStep(stepBetween(angleAt(window, offset - nodeSize), angleAt(window, offset)));
    }
    return run;
}

/// After lost bytes, distances can pass for angles for a few nodes. The true nodes then show in another alignment.
Verdict alignmentShiftsAfterFirstNode(QByteArrayView window, bool atEnd)
{
    for (qsizetype offset = nodeSize + 1; offset < 2 * nodeSize; ++offset) {
        const NodeRun rival = measureRun(window.sliced(offset), atEnd);
        if (rival.end == NodeRun::End::NeedMore)
            return Verdict::NeedMore;
        if (rival.provesAlignment() && rival.smallSteps >= mostSteps)
            return Verdict::Yes;
    }
    return Verdict::No;
}

} // namespace

Verdict streamEndsAt(QByteArrayView bytes)
{
    constexpr QByteArrayView descriptorStart("\xA5\x5A");
    constexpr QByteArrayView bannerStart("RP LIDAR");
    constexpr QByteArrayView otherBannerStart("RP S2 ");
    for (const QByteArrayView banner : {bannerStart, otherBannerStart}) {
        if (bytes.startsWith(banner))
            return Verdict::Yes;
        if (banner.startsWith(bytes))
            return Verdict::NeedMore;
    }
    if (bytes.size() < Descriptor::size)
        return bytes.startsWith(descriptorStart) || descriptorStart.startsWith(bytes) ? Verdict::NeedMore
                                                                                      : Verdict::No;
    if (!bytes.startsWith(descriptorStart))
        return Verdict::No;
    const Descriptor descriptor = decode<Descriptor>(bytes).value_or(Descriptor());
    return singleReplyType(descriptor) || streamFormat(descriptor) ? Verdict::Yes : Verdict::No;
}

NodeJudge::Ruling NodeJudge::judge(QByteArrayView window, bool atEnd)
{
    if (m_suspectBytes > 0) {
        --m_suspectBytes;
        return {Verdict::No, 1};
    }
    extendSmoothRun(window);
    const Ruling ruling = m_smoothNodes == proofLength ? Ruling{Verdict::Yes} : judgeSlowly(window, atEnd);
    if (ruling.isValid == Verdict::Yes) {
        m_lastAngle = angleAt(window, 0);
        m_smoothNodes = std::max(0, m_smoothNodes - 1);
    } else if (ruling.isValid == Verdict::No) {
        m_smoothNodes = 0;
    }
    return ruling;
}

void NodeJudge::extendSmoothRun(QByteArrayView window)
{
    for (; m_aligned && m_smoothNodes < proofLength; ++m_smoothNodes) {
        const qsizetype offset = m_smoothNodes * nodeSize;
        if (window.size() < offset + nodeSize || !passesOwnTests(window, offset))
            return;
        const int angle = angleAt(window, offset);
        const int before = offset == 0 ? m_lastAngle.value_or(angle) : angleAt(window, offset - nodeSize);
        if (!isSmall(stepBetween(before, angle)))
            return;
    }
}

NodeJudge::Ruling NodeJudge::judgeSlowly(QByteArrayView window, bool atEnd)
{
    const NodeRun run = measureRun(window, atEnd);
    if (run.end == NodeRun::End::NeedMore)
        return {Verdict::NeedMore};
    if (m_smoothNodes >= vouchingNodes) {
        const Verdict shifts = alignmentShiftsAfterFirstNode(window, atEnd);
        if (shifts != Verdict::Yes)
            return {shifts == Verdict::No ? Verdict::Yes : Verdict::NeedMore};
    } else if (run.length > 0) {
        const int angle = angleAt(window, 0);
        const bool followsLast = isSmall(stepBetween(m_lastAngle.value_or(angle), angle));
        const bool atJump = !followsLast || run.leadingSmallSteps == 0;
        // Beside a gap in a dense stream, a node may be spliced from two. A sparse stream jumps all the time.
        const bool provedSound = run.provesAlignment() && (!atJump || run.smallSteps < mostSteps);
        // What looks like a cut node at the end may be what is left after bytes were lost from the one before.
        const bool isClearOfCut = run.length > 1 && followsLast && run.leadingSmallSteps == run.length - 1;
        const bool runsToTheEnd = run.end == NodeRun::End::Boundary && (!run.endsMidNode || isClearOfCut);
        if (m_aligned && (provedSound || runsToTheEnd))
            return {Verdict::Yes};
        // The first node of a run may still begin with bytes of the damaged one, so it only marks the alignment.
        if (run.provesAlignment()) {
            m_aligned = true;
            m_lastAngle = angle;
            return {Verdict::No, nodeSize};
        }
    }
    // The damage may lie anywhere in the nodes that still looked valid, so no new alignment may start in them.
    m_suspectBytes = std::max<qsizetype>(0, m_smoothNodes * nodeSize - 1);
    m_aligned = false;
    return {Verdict::No, 1};
}

} // namespace lidarscope::rplidar
