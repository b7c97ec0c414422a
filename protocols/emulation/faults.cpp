#include "protocols/emulation/faults.h"

namespace lidarscope {

QList<NamedFault> Faults::common()
{
    return {
        {u"silent"_s, Text::tr("Sends nothing at all.")},
        {u"noise"_s, Text::tr("Puts random bytes between some measurements.")},
        {u"corrupt"_s, Text::tr("Changes a byte in some measurements.")},
        {u"cut"_s, Text::tr("Loses the last bytes of some measurements.")},
    };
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
