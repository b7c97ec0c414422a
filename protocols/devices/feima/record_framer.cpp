#include "protocols/devices/feima/record_framer.h"

namespace lidarscope::feima {
namespace {

bool isLikelyTime(double seconds)
{
    return seconds == 0 || (seconds > 1e-6 && seconds < 1e10);
}

/// A scanner that has not initialised may send zeros, but those mark no start amid noise.
bool isLikelyPose(const PoseRecord &pose, bool mayBeZero)
{
    const auto &[x, y, z, w] = pose.orientation;
    const float square = x * x + y * y + z * z + w * w;
    return isLikelyTime(pose.time) && ((mayBeZero && square == 0) || std::abs(square - 1) < 0.1F);
}

bool cannotEndAsPoses(QByteArrayView window, qsizetype size, bool atEnd)
{
    for (qsizetype end = size; end <= RecordFramer::mostPosesInRecord * size; end += size) {
        if (window.size() < end + delimiter.size())
            return atEnd;
        if (window[end] == delimiter.front() && window.sliced(end).startsWith(delimiter))
            return false;
    }
    return true;
}

} // namespace

StreamFramer::Match RecordFramer::match(QByteArrayView window, bool atEnd)
{
    if (window.size() < delimiter.size() && !atEnd)
        return Match::needMore();
    if (window.startsWith(delimiter)) {
        m_nextRecord = streamPosition() + delimiter.size();
        return Match::noise(delimiter.size());
    }
    Match found;
    switch (m_stream) {
    case Stream::Version2: found = matchFrame(window, atEnd); break;
    case Stream::Version1Cloud:
        found = better(matchCloud(window, atEnd, Packing::Packed), matchCloud(window, atEnd, Packing::Aligned));
        break;
    case Stream::Version1Pose:
        found = better(matchPoses(window, atEnd, Packing::Packed), matchPoses(window, atEnd, Packing::Aligned));
        break;
    }
    if (found.kind == Match::Kind::Packet)
        m_nextRecord = streamPosition() + found.length;
    return found;
}

/// The shorter of two valid readings wins, so one that is still waiting for bytes cannot overrule the other.
StreamFramer::Match RecordFramer::better(const Match &first, const Match &second)
{
    const auto rank = [](const Match &match) -> std::pair<int, qsizetype> {
        switch (match.kind) {
        case Match::Kind::Packet: return {0, match.length};
        case Match::Kind::NeedMore: return {1, 0};
        case Match::Kind::Damage: break;
        }
        return {match.claimedLength > 0 ? 2 : 3, match.claimedLength};
    };
    return rank(second) < rank(first) ? second : first;
}

StreamFramer::Match RecordFramer::matchFrame(QByteArrayView window, bool atEnd) const
{
    if (window.size() < frameHeaderSize && !atEnd)
        return Match::needMore();
    if (window.size() < frameHeaderSize)
        return isRecordDue() ? Match::damaged(frameType, Fault::CutShort, frameHeaderSize) : Match::noise();
    // Spares nearly every byte of noise the decoding of a header.
    const auto payloadLength = littleAt<quint32>(window, frameHeaderSize - 4);
    if (!isRecordDue() && (payloadLength == 0 || payloadLength > largestPayload))
        return Match::noise();
    const FrameHeader header = decode<FrameHeader>(window).value_or(FrameHeader());
    return judge({&frameType, frameHeaderSize, colouredPointSize, header.cloud.payloadLength,
                  isLikelyPose(header.pose, isRecordDue()) && isLikelyTime(header.cloud.time)},
                 window, atEnd);
}

StreamFramer::Match RecordFramer::matchCloud(QByteArrayView window, bool atEnd, Packing packing) const
{
    const qsizetype headerSize = cloudHeaderSize(packing);
    if (window.size() < headerSize && !atEnd)
        return Match::needMore();
    if (window.size() < headerSize)
        return isRecordDue() ? Match::damaged(cloudType(packing), Fault::CutShort, headerSize) : Match::noise();
    const CloudHeader header = readCloudHeader(window, packing);
    return judge(
        {&cloudType(packing), headerSize, plainPointSize, header.payloadLength, isLikelyTime(header.time)}, window,
        atEnd);
}

StreamFramer::Match RecordFramer::judge(const Claim &claim, QByteArrayView window, bool atEnd) const
{
    // A false start holds up the stream until as many bytes have come as it claims.
    constexpr qsizetype largestAfterNoise = 1 << 20;
    const bool trusted = isRecordDue() && claim.believable;
    const auto damage = [&](Fault fault, qsizetype length) {
        return trusted ? Match::damaged(*claim.type, fault, length) : Match::noise();
    };
    if (!isRecordDue() && (!claim.believable || claim.payloadLength == 0))
        return Match::noise();
    if (claim.payloadLength > (isRecordDue() ? largestPayload : largestAfterNoise))
        return damage(Fault::TooLarge, largestPayload);
    const qsizetype length = claim.headerSize + claim.payloadLength + delimiter.size();
    if (claim.payloadLength % claim.pointSize != 0)
        return damage(Fault::Length, length);
    if (window.size() < length)
        return atEnd ? damage(Fault::CutShort, length) : Match::needMore(length);
    return window.first(length).endsWith(delimiter) ? Match::packet(*claim.type, length)
                                                    : damage(Fault::Length, length);
}

/// Nothing gives the number of poses, so the delimiter is looked for after each.
StreamFramer::Match RecordFramer::matchPoses(QByteArrayView window, bool atEnd, Packing packing) const
{
    constexpr double longestPoseGap = 10;
    const qsizetype size = poseSize(packing);
    // Spares noise in which every offset looks like a pose the reading of all those behind each.
    if (!isRecordDue() && cannotEndAsPoses(window, size, atEnd))
        return Match::noise();
    const auto damage = [&](Fault fault, qsizetype length) {
        return isRecordDue() ? Match::damaged(posesType(packing), fault, length) : Match::noise();
    };
    std::optional<double> timeBefore;
    for (qsizetype count = 1; count <= mostPosesInRecord; ++count) {
        const qsizetype length = count * size + delimiter.size();
        if (window.size() < length)
            return atEnd ? damage(Fault::CutShort, length) : Match::needMore();
        const PoseRecord pose = readPose(window.sliced((count - 1) * size), packing);
        // The remains of a damaged pose, read a few bytes late, can pass for the first of the next record.
        const bool runsOn = isRecordDue() || std::abs(pose.time - timeBefore.value_or(pose.time)) < longestPoseGap;
        const bool believable = runsOn && isLikelyPose(pose, isRecordDue());
        timeBefore = pose.time;
        if (window.first(length).endsWith(delimiter) && (believable || (count == 1 && isRecordDue())))
            return Match::packet(posesType(packing), length);
        if (!believable)
            return count == 1 ? Match::noise() : damage(Fault::Length, length - size);
    }
    return damage(Fault::TooLarge, mostPosesInRecord * size);
}

Framers makeStreamFramers(Stream stream)
{
    // WiFi stalls in mid-record, and TCP then delivers the rest.
    constexpr int threeSeconds = 12;
    return {std::make_unique<RecordFramer>(stream), std::make_unique<RecordFramer>(stream), threeSeconds};
}

} // namespace lidarscope::feima
