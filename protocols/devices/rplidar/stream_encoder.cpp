#include "protocols/devices/rplidar/stream_encoder.h"

#include <cmath>

namespace lidarscope::rplidar {
namespace {

constexpr quint32 noReturnDelta = 511;

quint32 within(int value, int largest)
{
    return value > 0 && value <= largest ? static_cast<quint32>(value) : 0;
}

quint32 ultraCodeOf(int millimetres)
{
    quint32 code = 0;
    for (quint32 bit = 0x800; bit != 0; bit >>= 1) {
        if (expandUltraCode(code | bit).millimetres <= millimetres)
            code |= bit;
    }
    return code == 0xFFF ? 0 : code;
}

quint32 ultraDeltaOf(int millimetres, UltraDistance base)
{
    const int delta = (millimetres - base.millimetres) / base.scale;
    return millimetres == 0 || delta >= 511 || delta <= -512 ? noReturnDelta : static_cast<quint32>(delta) & 0x3FF;
}

quint32 ultraDenseWordOf(const Echo &echo)
{
    for (quint32 range = 0; range < 4; ++range) {
        const auto code =
            static_cast<quint32>(echo.millimetres - expandUltraDenseWord(range).millimetres) / (2 + range);
        if (code < (1U << (10 + range)))
            return range | code << 2 | (quint32{echo.quality} >> range) << (12 + range);
    }
    return 0;
}

} // namespace

QByteArray StreamEncoder::descriptor() const
{
    return encode(Descriptor{static_cast<quint32>(m_format->packetSize), 1, m_format->code});
}

QByteArray StreamEncoder::nextPacket(double step)
{
    QByteArray packet;
    Wire wire = Wire::writing(packet);
    if (m_format->isCapsule()) {
        CapsuleHeader{static_cast<quint32>(m_angle * 64), m_packets == 0 ? 1U : 0U,
                      static_cast<quint32>(m_packets)}
            .layout(wire, m_format->code);
    } else if (m_format->code == ReplyType::Hq) {
        appendNumber(packet, syncByte);
        appendNumber(packet, m_packets);
    }
    ++m_packets;
    for (int cabin = 0; cabin < samplesPerPacket() / m_format->samplesPerCabin; ++cabin)
        writeCabin(wire, step);
    if (m_format->isCapsule())
        sealCapsule(packet);
    else if (m_format->code == ReplyType::Hq)
        appendNumber(packet, hqChecksum(packet));
    return packet;
}

StreamEncoder::Shot StreamEncoder::shoot(double step)
{
    const Shot shot{m_angle, m_cameRound,
                    m_format->code == ReplyType::Ultra ? triangulate(m_angle) : m_probe(m_angle)};
    m_cameRound = m_angle + step >= 360;
    m_angle = std::fmod(m_angle + step, 360);
    return shot;
}

/// The decoder moves an ultra sample by an angle that depends on its distance, so the beam must point there.
Echo StreamEncoder::triangulate(double angle) const
{
    const auto correctionAt = [](int millimetres) {
        return ultraAngleCorrection(static_cast<quint32>(millimetres) * 4) / 65536.0;
    };
    const double guess = correctionAt(m_probe(angle - correctionAt(3000)).millimetres);
    const Echo echo = m_probe(angle - guess);
    return std::abs(correctionAt(echo.millimetres) - guess) < 0.1 ? echo : Echo();
}

void StreamEncoder::writeCabin(Wire &wire, double step)
{
    if (m_format->code == ReplyType::Ultra) {
        ultraCabin(step).layout(wire);
        return;
    }
    const Shot shot = shoot(step);
    const Echo &echo = shot.echo;
    const quint32 start = shot.startsRevolution ? 1 : 0;
    switch (m_format->code) {
    case ReplyType::Standard:
        StandardNode{start, quint32{echo.quality} >> 2, static_cast<quint32>(shot.angle * 64),
                     static_cast<quint16>(within(echo.millimetres * 4, 0xFFFF))}
            .layout(wire);
        break;
    case ReplyType::Hq:
        HqSample{static_cast<quint16>(shot.angle / degreesPerSampleAngle),
                 static_cast<quint32>(echo.millimetres) * 4, echo.quality, start}
            .layout(wire);
        break;
    case ReplyType::Express:
        ExpressCabin{{within(echo.millimetres, 0x3FFF), within(shoot(step).echo.millimetres, 0x3FFF)}}.layout(
            wire);
        break;
    case ReplyType::UltraDense:
        UltraDenseCabin{{ultraDenseWordOf(echo), ultraDenseWordOf(shoot(step).echo)}}.layout(wire);
        break;
    default: DenseCabin{static_cast<quint16>(within(echo.millimetres, 0xFFFF))}.layout(wire);
    }
}

UltraCabin StreamEncoder::ultraCabin(double step)
{
    const quint32 code = m_nextUltraCode.value_or(ultraCodeOf(shoot(step).echo.millimetres));
    const int second = shoot(step).echo.millimetres;
    const int third = shoot(step).echo.millimetres;
    const quint32 nextCode = ultraCodeOf(triangulate(m_angle).millimetres);
    m_nextUltraCode = nextCode;
    const UltraDistance next = expandUltraCode(nextCode);
    return {code, {ultraDeltaOf(second, code == 0 ? next : expandUltraCode(code)), ultraDeltaOf(third, next)}};
}

} // namespace lidarscope::rplidar
