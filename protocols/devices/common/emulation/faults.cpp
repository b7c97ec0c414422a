#include "protocols/devices/common/emulation/faults.h"

namespace lidarscope {

QList<NamedFault> Faults::common()
{
    return {
        {u"silent"_s, Text::tr("Sends nothing at all.")},
        {u"garbage"_s, Text::tr("Sends random bytes in place of its protocol.")},
        {u"no-data"_s, Text::tr("Answers, but sends no measurements.")},
        {u"slow-start"_s, Text::tr("Sends its first measurement 2.2 s late.")},
        {u"noise"_s, Text::tr("Puts random bytes between some measurements.")},
        {u"corrupt"_s, Text::tr("Changes a byte in some measurements.")},
        {u"cut"_s, Text::tr("Loses the last bytes of some measurements.")},
    };
}

QList<NamedFault> Faults::serial()
{
    return {
        {u"missing-port"_s, Text::tr("Has no port at the path that it gives.")},
        {u"forbidden"_s, Text::tr("Has a port that only root may open.")},
        {u"unplugged"_s, Text::tr("Loses its port in mid-packet after 2 s of data, and is back 3 s later.")},
        {u"other-baud"_s, Text::tr("Is set to another baud rate than its usual one.")},
        {u"low-baud"_s, Text::tr("Is set to 115200 baud, and loses what that rate cannot carry.")},
    };
}

bool Faults::withholdsMeasurement()
{
    if (!m_warmUp)
        m_warmUp.emplace(has("slow-start"_L1) ? 2200ms : 0ms);
    return has("no-data"_L1) || !m_warmUp->hasExpired();
}

QByteArray Faults::damage(QByteArray bytes)
{
    constexpr quint64 interval = 10;
    if (++m_transmissions % interval != 0 || bytes.size() < 5)
        return bytes;
    if (has("corrupt"_L1))
        bytes[bytes.size() / 2] = static_cast<char>(~bytes[bytes.size() / 2]);
    if (has("cut"_L1))
        bytes.chop(1 + static_cast<qsizetype>(m_random() % 4));
    if (has("noise"_L1))
        bytes.prepend(randomBytes(37));
    return bytes;
}

QByteArray Faults::randomBytes(qsizetype count)
{
    QByteArray bytes(count, Qt::Uninitialized);
    std::ranges::generate(bytes, [this] { return static_cast<char>(m_random() >> 8); });
    return bytes;
}

} // namespace lidarscope
