#pragma once

#include <QByteArray>
#include <QList>

namespace lidarscope::dns::samples {

/// A compressed answer for "SN.1" of _slam._tcp at 192.0.2.7:19700, laid out by hand from RFC 1035 and RFC 2782.
inline QByteArray answer()
{
    return QByteArray::fromHex(
        "0000 8400 0000 0001 0000 0004"
        // 12: _slam._tcp.local PTR, with "local" at 23 and the instance at 40
        "05 5f736c616d 04 5f746370 05 6c6f63616c 00  000c 0001 00001194 0007  04 534e2e31 c00c"
        // 47: SRV, with the host at 65
        "c028  0021 8001 00000078 000c  0000 0000 4cf4 03 626f78 c017"
        // TXT v2=5
        "c028  0010 8001 00001194 0005  04 76323d35"
        // AAAA, which is passed over
        "c041  001c 8001 00000078 0010  fe800000000000000000000000000001"
        // A
        "c041  0001 8001 00000078 0004  c0000207");
}

struct Broken
{
    const char *what;
    QByteArray bytes;
    const char *mention;
};

inline QList<Broken> broken()
{
    const QByteArray oneAnswer = QByteArray::fromHex("0000 8400 0000 0001 0000 0000");
    const QByteArray fields = QByteArray::fromHex("0001 0001 00000078 0004 c0000207");
    return {
        {"pointer to itself", oneAnswer + QByteArray::fromHex("c00c") + fields, "loop"},
        {"two pointers to each other", oneAnswer + QByteArray::fromHex("c00e c00c") + fields, "loop"},
        {"loop through a label", oneAnswer + QByteArray::fromHex("03 616263 c00c") + fields, "too long"},
        {"pointer past the end", oneAnswer + QByteArray::fromHex("ffff") + fields, "cut short"},
        {"reserved label", oneAnswer + QByteArray::fromHex("41 00") + fields, "unknown kind"},
        {"long name", oneAnswer + ('\x3f' + QByteArray(63, 'a')).repeated(4) + '\0' + fields, "too long"},
        {"contents past the end", oneAnswer + QByteArray::fromHex("00 0001 0001 00000078 ffff 00"), "cut short"},
        {"absurd counts", QByteArray::fromHex("0000 8400 ffff ffff ffff ffff"), "cut short"},
        {"error code", QByteArray::fromHex("0000 8403 0000 0000 0000 0000"), "neither"},
        {"oversized", answer() + QByteArray(9000, '\0'), "too long"},
        {"empty", {}, "cut short"},
    };
}

} // namespace lidarscope::dns::samples
