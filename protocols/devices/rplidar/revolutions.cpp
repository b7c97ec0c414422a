#include "protocols/devices/rplidar/revolutions.h"

namespace lidarscope::rplidar {

void RevolutionBuilder::add(const Batch &batch, const std::function<void(const ScanPtr &)> &finished)
{
    // A forced scan with the motor at rest never comes round.
    constexpr qsizetype mostSamples = 16384;
    constexpr int turn = 1 << 16;
    constexpr int largestStepBack = turn / 6;

    // In locals, which stay in registers.
    int turned = m_turned;
    int lastAngle = m_scan.samples.empty() ? batch.samples.front().angle : m_lastAngle;
    qsizetype fullAt = mostSamples - std::ssize(m_scan.samples);
    qsizetype from = 0;
    for (qsizetype index = 0; const Sample &sample : batch.samples) {
        const int change = sample.angle - std::exchange(lastAngle, sample.angle);
        turned += ((change + largestStepBack) & (turn - 1)) - largestStepBack;

        // Start flags get lost, so passing zero also ends a revolution. The flag may follow a few samples later.
        const bool wraps = change < -largestStepBack && turned > turn / 2;
        const bool flagged = sample.startsRevolution && (!m_beganAtWrap || turned >= turn / 8);
        if (wraps || flagged || index == fullAt) [[unlikely]] {
            append(batch, std::exchange(from, index), index);
            fullAt = index + mostSamples;
            turned = 0;
            const ScanPtr scan = take(m_beganAtStart && (wraps || flagged));
            m_beganAtStart = wraps || flagged;
            m_beganAtWrap = wraps && !sample.startsRevolution;
            finished(scan);
        }
        ++index;
    }
    m_turned = turned;
    m_lastAngle = lastAngle;
    append(batch, from, std::ssize(batch.samples));
}

void RevolutionBuilder::append(const Batch &batch, qsizetype from, qsizetype to)
{
    constexpr double radiansPerSampleAngle = radians(-degreesPerSampleAngle);
    if (from == to)
        return;
    m_scan.time = batch.time;
    // Counted along, because a division for each sample would cost more than decoding it.
    ByteRange cabin =
        from == 0 ? ByteRange{batch.format->headerSize, batch.format->cabinSize} : batch.format->cabinOf(from);
    const qsizetype samplesPerCabin = batch.format->samplesPerCabin;
    qsizetype inCabin = from == 0 ? 0 : from % samplesPerCabin;
    const PacketId packet = batch.packet;
    for (const Sample &sample : batch.samples.subspan(from, to - from)) {
        m_scan.samples.push_back({.angle = static_cast<float>(sample.angle * radiansPerSampleAngle),
                                  .range = static_cast<float>(sample.distance) / 4000,
                                  .intensity = static_cast<float>(sample.quality),
                                  .packet = packet,
                                  .bytes = cabin});
        if (++inCabin == samplesPerCabin) {
            inCabin = 0;
            cabin.offset += cabin.length;
        }
    }
}

ScanPtr RevolutionBuilder::finish()
{
    m_beganAtStart = false;
    m_beganAtWrap = false;
    return take(false);
}

ScanPtr RevolutionBuilder::take(bool complete)
{
    m_turned = 0;
    if (m_scan.samples.empty())
        return {};
    m_scan.complete = complete;
    const auto scan = std::make_shared<Scan2D>(std::exchange(m_scan, {}));
    m_scan.samples.reserve(scan->samples.size() + scan->samples.size() / 16);
    return scan;
}

} // namespace lidarscope::rplidar
