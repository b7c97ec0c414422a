#include "protocols/devices/rplidar/revolutions.h"

namespace lidarscope::rplidar {

ScanPtr RevolutionBuilder::add(const Sample &sample, const PointOrigin &origin, Timestamp time)
{
    // A forced scan with the motor at rest never comes round.
    constexpr std::size_t mostSamples = 16384;
    constexpr double largestStepBack = 60;

    const double angle = sample.angle * degreesPerSampleAngle;
    const double change = m_scan.samples.empty() ? 0 : angle - m_lastDegrees;
    m_degreesTurned += std::fmod(change + largestStepBack + 360, 360) - largestStepBack;
    m_lastDegrees = angle;

    // Start flags get lost, so passing zero also ends a revolution. The flag may then follow a few samples later.
    const bool wraps = change < -largestStepBack && m_degreesTurned > 180;
    const bool flagged = sample.startsRevolution && (!m_beganAtWrap || m_degreesTurned >= 45);
    ScanPtr finished;
    if (wraps || flagged || m_scan.samples.size() == mostSamples) {
        finished = take(m_beganAtStart && (wraps || flagged));
        m_beganAtStart = wraps || flagged;
        m_beganAtWrap = wraps && !sample.startsRevolution;
    }
    m_scan.time = time;
    m_scan.samples.push_back({.angle = static_cast<float>(radians(-angle)),
                              .range = static_cast<float>(sample.distance / 4000.0),
                              .intensity = static_cast<float>(sample.quality),
                              .packet = origin.packet,
                              .bytes = origin.bytes});
    return finished;
}

ScanPtr RevolutionBuilder::finish()
{
    m_beganAtStart = false;
    m_beganAtWrap = false;
    return take(false);
}

ScanPtr RevolutionBuilder::take(bool complete)
{
    m_degreesTurned = 0;
    if (m_scan.samples.empty())
        return {};
    m_scan.complete = complete;
    return std::make_shared<Scan2D>(std::exchange(m_scan, {}));
}

} // namespace lidarscope::rplidar
