#pragma once

#include "protocols/devices/rplidar/streams.h"

namespace lidarscope::rplidar {

inline constexpr double degreesPerSampleAngle = 360.0 / 65536;

/// A sample in the units of the vendor's SDK, so that the two can be compared exactly.
struct Sample
{
    /// Clockwise; 65536 is one turn.
    quint16 angle = 0;
    quint8 quality = 0;
    bool startsRevolution = false;
    /// Quarter millimetres; 0 is no return.
    quint32 distance = 0;
};

struct UltraDistance
{
    int millimetres = 0;
    int scale = 1;
};
UltraDistance expandUltraCode(quint32 code);
/// What an ultra capsule subtracts from the angle of a sample at this distance, in 1/65536 degree.
int ultraAngleCorrection(quint32 quarterMillimetres);

struct Echo
{
    int millimetres = 0;
    quint8 quality = 0;
};
Echo expandUltraDenseWord(quint32 word);

/// Turns the frames from a device into samples.
///
/// A capsule has only a start angle, so its samples come out with the next capsule, and not at all if that one is
/// lost or damaged.
class SampleDecoder
{
public:
    /// Takes every frame, in order. The result is valid until the next call.
    std::span<const Sample> decode(const Frame &frame);

private:
    static constexpr std::size_t mostSamples = 96;

    std::span<const Sample> decodeCapsule(const StreamFormat &format, QByteArrayView capsule);
    std::span<const Sample> decodeHq(const StreamFormat &format, QByteArrayView packet);
    bool isPlausibleSpan(int span);
    void readDistances(const StreamFormat &format, QByteArrayView next);
    void readUltraDense(QByteArrayView cabins);
    void placeAngles(const StreamFormat &format, int startAngle, int span);

    std::array<Sample, mostSamples> m_samples{};
    std::array<int, mostSamples> m_corrections{};
    const StreamFormat *m_format = nullptr;
    QByteArray m_heldCapsule;
    int m_usualSpan = 0;
    int m_oddSpans = 0;
    bool m_lastWasStart = false;
    quint32 m_lastDistance = 0;
};

} // namespace lidarscope::rplidar
