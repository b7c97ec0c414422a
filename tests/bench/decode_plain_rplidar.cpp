#include "tests/bench/decode_plain_rplidar.h"

namespace lidarscope::bench {
namespace {

int wordAt(std::span<const quint8> bytes, std::size_t at)
{
    return bytes[at] | bytes[at + 1] << 8;
}

} // namespace

void PlainRplidarDecoder::feed(QByteArrayView bytes)
{
    for (const char byte : bytes) {
        if (m_type == rplidar::ReplyType::Standard)
            takeNodeByte(static_cast<quint8>(byte));
        else
            takeCapsuleByte(static_cast<quint8>(byte));
    }
}

void PlainRplidarDecoder::takeNodeByte(quint8 byte)
{
    if ((m_count == 0 && ((byte ^ byte >> 1) & 1) == 0) || (m_count == 1 && (byte & 1) == 0)) {
        m_count = 0;
        return;
    }
    m_bytes[m_count++] = byte;
    if (m_count < 5)
        return;
    m_count = 0;
    m_samples[0] = {static_cast<quint16>((wordAt(m_bytes, 1) >> 1) * 256 / 90),
                    static_cast<quint8>(m_bytes[0] & 0xFC), (m_bytes[0] & 1) != 0,
                    static_cast<quint32>(wordAt(m_bytes, 3))};
    m_sink({m_samples.data(), 1});
}

void PlainRplidarDecoder::takeCapsuleByte(quint8 byte)
{
    if (m_count < 2 && byte >> 4 != (m_count == 0 ? 0xA : 0x5)) {
        m_count = 0;
        m_previous.reset();
        return;
    }
    m_checksum = m_count < 2 ? 0 : m_checksum ^ byte;
    m_bytes[m_count++] = byte;
    if (m_count < m_bytes.size())
        return;
    m_count = 0;
    if (m_checksum != ((m_bytes[0] & 0x0F) | (m_bytes[1] & 0x0F) << 4)) {
        m_previous.reset();
        return;
    }
    if (m_previous && (m_bytes[3] & 0x80) == 0)
        unpackPrevious();
    m_previous = m_bytes;
}

void PlainRplidarDecoder::unpackPrevious()
{
    constexpr int turn = rplidar::wireAnglesPerTurn;
    const Bytes &capsule = *m_previous;
    const bool isExpress = m_type == rplidar::ReplyType::Express;
    const int count = isExpress ? 32 : 40;
    const int start = wordAt(capsule, 2) & 0x7FFF;
    const int step = ((wordAt(m_bytes, 2) & 0x7FFF) - start + turn) % turn * 1024 / count;
    for (int index = 0; index < count; ++index) {
        int millimetres = 0;
        int correction = 0;
        if (isExpress) {
            const int cabin = 4 + index / 2 * 5;
            const int word = wordAt(capsule, cabin + index % 2 * 2);
            millimetres = word >> 2;
            correction = ((word & 3) << 4 | (capsule[cabin + 4] >> (index % 2 * 4) & 0x0F)) * 8192;
        } else {
            millimetres = wordAt(capsule, 4 + index * 2);
        }
        const int fine = start * 1024 + index * step;
        const int angle = (((fine - correction) >> 10) + turn) % turn;
        const int ahead = (fine + step) % (turn * 1024);
        m_lastWasStart = isExpress ? ahead < step : ahead < 2 * step && !m_lastWasStart;
        m_samples[index] = {static_cast<quint16>(angle * 256 / 90), static_cast<quint8>(millimetres > 0 ? 188 : 0),
                            m_lastWasStart, static_cast<quint32>(millimetres) * 4};
    }
    m_sink({m_samples.data(), static_cast<std::size_t>(count)});
}

} // namespace lidarscope::bench
