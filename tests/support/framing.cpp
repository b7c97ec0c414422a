#include "tests/support/framing.h"

namespace lidarscope::testing {
namespace {

bool liesInside(const Fields &fields, qsizetype size)
{
    return std::ranges::all_of(fields, [size](const Field &field) {
        return field.range.offset >= 0 && field.range.length >= 0 && field.range.end() <= size &&
               liesInside(field.children, size);
    });
}

} // namespace

QList<Packet> framesOf(Framer &framer, const QByteArrayList &reads)
{
    QList<Packet> packets;
    qint64 offset = 0;
    const FrameSink collect = [&](const Frame &frame) {
        packets.append(
            {.offset = offset, .type = frame.type, .bytes = frame.bytes.toByteArray(), .fault = frame.fault});
        offset += frame.type->reassembled ? 0 : frame.bytes.size();
    };
    for (const QByteArray &read : reads)
        framer.feed(read, collect);
    framer.flush(collect);
    return packets;
}

QList<Packet> framesOf(Framer &framer, QByteArrayView bytes, qsizetype pieceSize)
{
    QByteArrayList reads;
    for (qsizetype at = 0; at < bytes.size(); at += pieceSize)
        reads += bytes.sliced(at, std::min(pieceSize, bytes.size() - at)).toByteArray();
    return framesOf(framer, reads);
}

QStringList outline(const QList<Packet> &packets)
{
    QStringList lines;
    for (const Packet &packet : packets) {
        lines +=
            u"%1@%2+%3"_s.arg(QLatin1StringView(packet.type->name)).arg(packet.offset).arg(packet.bytes.size());
        if (!packet.ok())
            lines.last() += u'!' + faultName(packet.fault);
    }
    return lines;
}

bool fieldsLieInside(const Packet &packet)
{
    return liesInside(packet.fields(Wire::Detail::Samples), packet.bytes.size());
}

} // namespace lidarscope::testing
