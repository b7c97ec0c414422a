#include "protocols/devices/rplidar/sample_decoder.h"

namespace lidarscope::rplidar {
namespace {

/// Streams that carry no quality report this one for every return.
constexpr quint8 assumedQuality = 188;
constexpr int fineAnglesPerWireAngle = 1024;
constexpr int fineAnglesPerTurn = wireAnglesPerTurn * fineAnglesPerWireAngle;

quint16 sampleAngle(int wireAngle)
{
    return static_cast<quint16>(static_cast<quint32>(wireAngle) * 256 / 90);
}

Sample sampleAt(int millimetres)
{
    const auto distance = static_cast<quint32>(std::max(millimetres, 0)) * 4;
    // Without a branch, which misses would mispredict.
    return {.quality = static_cast<quint8>(std::min(distance, 1U) * assumedQuality), .distance = distance};
}

int capsuleWord(const StreamFormat &format, QByteArrayView capsule)
{
    return littleAt<quint16>(capsule, format.headerSize - 2);
}

void readExpress(QByteArrayView cabins, Sample *samples, int *corrections)
{
    for (qsizetype at = 0; at < cabins.size(); at += 5) {
        for (const qsizetype half : {0, 1}) {
            const int word = littleAt<quint16>(cabins, at + 2 * half);
            *samples++ = sampleAt(word >> 2);
            *corrections++ = ((word & 3) << 4 | ((byteAt(cabins, at + 4) >> (4 * half)) & 0x0F)) * 8192;
        }
    }
}

void readDense(QByteArrayView cabins, Sample *samples)
{
    for (qsizetype at = 0; at < cabins.size(); at += 2)
        *samples++ = sampleAt(littleAt<quint16>(cabins, at));
}

Sample ultraSample(UltraDistance base, quint32 deltaBits)
{
    const int delta = static_cast<int>(deltaBits & 0x1FF) - static_cast<int>(deltaBits & 0x200);
    const bool noReturn = delta == 511 || delta == -512;
    return sampleAt(noReturn ? 0 : base.millimetres + delta * base.scale);
}

void readUltra(QByteArrayView cabins, quint32 firstCabinOfNext, Sample *samples, int *corrections)
{
    for (qsizetype at = 0; at < cabins.size(); at += 4) {
        const auto cabin = littleAt<quint32>(cabins, at);
        const quint32 nextCabin = at + 4 < cabins.size() ? littleAt<quint32>(cabins, at + 4) : firstCabinOfNext;
        const UltraDistance own = expandUltraCode(cabin & 0xFFF);
        const UltraDistance next = expandUltraCode(nextCabin & 0xFFF);
        for (const Sample &sample :
             {sampleAt(own.millimetres), ultraSample(own.millimetres == 0 ? next : own, cabin >> 12),
              ultraSample(next, cabin >> 22)}) {
            *samples++ = sample;
            *corrections++ = ultraAngleCorrection(sample.distance);
        }
    }
}

} // namespace

UltraDistance expandUltraCode(quint32 code)
{
    struct Band
    {
        int firstCode;
        int firstMillimetres;
        int scale;
    };
    static constexpr Band bands[] = {
        {3328, 16384, 16}, {1792, 4096, 8}, {1280, 2048, 4}, {512, 512, 2}, {0, 0, 1}};
    const auto value = static_cast<int>(code);
    const Band &band = *std::ranges::find_if(bands, [&](const Band &each) { return value >= each.firstCode; });
    return {band.firstMillimetres + (value - band.firstCode) * band.scale, band.scale};
}

int ultraAngleCorrection(quint32 quarterMillimetres)
{
    int fineRadians = 8578;
    if (quarterMillimetres >= 200) {
        const auto u = static_cast<int>(98361 / quarterMillimetres);
        fineRadians = 9150 - 64 * u - u * u * u / 98304;
    }
    // The device's arithmetic uses this shortened pi.
    return static_cast<int>(fineRadians * 180 / 3.14159265);
}

Echo expandUltraDenseWord(quint32 word)
{
    static constexpr std::array firstMillimetres{0, 2046, 8187, 24567};
    const int range = static_cast<int>(word & 3);
    const int code = static_cast<int>(word >> 2) & ((1 << (10 + range)) - 1);
    return {firstMillimetres[range] + code * (2 + range), static_cast<quint8>(word >> (12 + range) << range)};
}

std::span<const Sample> SampleDecoder::decode(const Frame &frame)
{
    if (!m_format || frame.type != &m_format->type) {
        m_format = streamFormat(*frame.type);
        m_heldCapsule.resize(0);
        if (frame.type == &scanDescriptor)
            *this = {};
    }
    if (!m_format || frame.fault != Fault::None) {
        m_heldCapsule.resize(0);
        return {};
    }
    if (m_format->code == ReplyType::Standard) {
        const quint8 first = byteAt(frame.bytes, 0);
        m_samples[0] = {sampleAngle(littleAt<quint16>(frame.bytes, 1) >> 1), static_cast<quint8>(first & 0xFC),
                        (first & 1) != 0, littleAt<quint16>(frame.bytes, 3)};
        return {m_samples.data(), 1};
    }
    return m_format->isCapsule() ? decodeCapsule(*m_format, frame.bytes) : decodeHq(*m_format, frame.bytes);
}

std::span<const Sample> SampleDecoder::decodeHq(const StreamFormat &format, QByteArrayView packet)
{
    const std::span samples(m_samples.data(), format.samplesIn(packet.size()));
    qsizetype at = format.headerSize;
    for (Sample &sample : samples) {
        sample = {littleAt<quint16>(packet, at), byteAt(packet, at + 6), (byteAt(packet, at + 7) & 1) != 0,
                  littleAt<quint32>(packet, at + 2)};
        at += format.cabinSize;
    }
    return samples;
}

std::span<const Sample> SampleDecoder::decodeCapsule(const StreamFormat &format, QByteArrayView capsule)
{
    const int word = capsuleWord(format, capsule);
    const int endAngle = word & 0x7FFF;
    const bool restarts = (word & 0x8000) != 0;
    std::size_t count = 0;
    if (!m_heldCapsule.isEmpty() && !restarts) {
        const int startAngle = capsuleWord(format, m_heldCapsule) & 0x7FFF;
        const int span = endAngle - startAngle + (startAngle > endAngle ? wireAnglesPerTurn : 0);
        if (std::max(startAngle, endAngle) <= wireAnglesPerTurn && isPlausibleSpan(span)) {
            readDistances(format, capsule);
            placeAngles(format, startAngle, span);
            count = format.samplesIn(format.packetSize);
        }
    }
    m_heldCapsule.resize(capsule.size());
    std::ranges::copy(capsule, m_heldCapsule.data());
    return {m_samples.data(), count};
}

/// A capsule that is lost whole leaves no damage behind, only a span twice as wide to smear its neighbour over.
bool SampleDecoder::isPlausibleSpan(int span)
{
    constexpr int slack = 64;
    constexpr int oddSpansThatMeanANewSpeed = 3;
    if (m_usualSpan > 0 && span > m_usualSpan * 3 / 2 + slack && ++m_oddSpans < oddSpansThatMeanANewSpeed)
        return false;
    m_usualSpan = span;
    m_oddSpans = 0;
    return true;
}

void SampleDecoder::readDistances(const StreamFormat &format, QByteArrayView next)
{
    const QByteArrayView cabins = QByteArrayView(m_heldCapsule).sliced(format.headerSize);
    switch (format.code) {
    case ReplyType::Express: readExpress(cabins, m_samples.data(), m_corrections.data()); break;
    case ReplyType::Ultra:
        readUltra(cabins, littleAt<quint32>(next, format.headerSize), m_samples.data(), m_corrections.data());
        break;
    case ReplyType::UltraDense: readUltraDense(cabins); break;
    default: readDense(cabins, m_samples.data());
    }
}

void SampleDecoder::readUltraDense(QByteArrayView cabins)
{
    constexpr int smoothedWithin = 8;
    Sample *sample = m_samples.data();
    for (qsizetype at = 0; at < cabins.size(); at += 5) {
        for (const qsizetype half : {0, 1}) {
            const quint32 word =
                littleAt<quint16>(cabins, at + 2 * half) | ((byteAt(cabins, at + 4) >> (4 * half)) & 0x0FU) << 16;
            const Echo echo = expandUltraDenseWord(word);
            auto distance = static_cast<quint32>(echo.millimetres) * 4;
            // The vendor's decoder smooths the nearest range, and results are to match it.
            const int change = std::abs(static_cast<int>(distance) - static_cast<int>(m_lastDistance));
            if ((word & 3) == 0 && m_lastDistance != 0 && change <= smoothedWithin)
                distance = (distance + m_lastDistance) / 2;
            m_lastDistance = distance;
            *sample++ = {.quality = echo.quality, .distance = distance};
        }
    }
}

void SampleDecoder::placeAngles(const StreamFormat &format, int startAngle, int span)
{
    const int count = format.samplesIn(format.packetSize);
    const int step = span * fineAnglesPerWireAngle / count;
    const bool isCorrected = format.code == ReplyType::Express || format.code == ReplyType::Ultra;
    const int first = startAngle * fineAnglesPerWireAngle;
    // The angles are worked out apart from the samples, so that the loop vectorises.
    std::array<quint16, mostSamples> angles;
    for (int index = 0, raw = first; index < count; ++index, raw += step) {
        int angle = (raw - (m_corrections[index] & (isCorrected ? -1 : 0))) >> 10;
        angle += angle < 0 ? wireAnglesPerTurn : 0;
        angle -= angle >= wireAnglesPerTurn ? wireAnglesPerTurn : 0;
        angles[index] = sampleAngle(angle);
    }
    for (int index = 0; index < count; ++index)
        m_samples[index].angle = angles[index];

    // Only a capsule that comes within a step of zero degrees can start a revolution.
    if (first >= step && first + count * step < fineAnglesPerTurn) {
        m_lastWasStart = false;
        return;
    }
    const int startWindow = isCorrected ? step : 2 * step;
    for (int index = 0, next = first + step; index < count; ++index, next += step) {
        const int ahead = next - (next >= fineAnglesPerTurn ? fineAnglesPerTurn : 0);
        m_lastWasStart = ahead < startWindow && (isCorrected || !m_lastWasStart);
        m_samples[index].startsRevolution = m_lastWasStart;
    }
}

} // namespace lidarscope::rplidar
