#include "protocols/model/composer.h"

namespace lidarscope {

Setting numberField(const QString &key, const QString &label, double maximum, qint64 initial)
{
    return {.key = key, .label = label, .type = Setting::Type::Integer, .value = initial, .maximum = maximum};
}

QString unknownEffectWarning()
{
    return Text::tr("Lidarscope cannot tell what the device will do with these bytes. They may change or erase "
                    "something.");
}

QList<Packet> packetsIn(const QByteArray &bytes, const Framers &framers, Direction direction)
{
    QList<Packet> packets;
    qint64 offset = 0;
    const FrameSink sink = [&](const Frame &frame) {
        packets.append({.id = PacketId{static_cast<quint64>(packets.size()) + 1},
                        .time = now(),
                        .offset = offset,
                        .type = frame.type,
                        .bytes = frame.bytes.toByteArray(),
                        .direction = direction,
                        .fault = frame.fault});
        offset += frame.bytes.size();
    };
    Framer &framer = direction == Direction::FromDevice ? *framers.fromDevice : *framers.toDevice;
    framer.feed(bytes, sink);
    framer.flush(sink);
    return packets;
}

QString warningsIn(const QByteArray &bytes, const Framers &framers,
                   const std::function<QString(const Packet &)> &warningOf)
{
    QStringList warnings;
    // A damaged packet may be the first half of any command.
    for (const Packet &packet : packetsIn(bytes, framers, Direction::ToDevice))
        warnings += packet.ok() ? warningOf(packet) : unknownEffectWarning();
    warnings.removeAll(QString());
    warnings.removeDuplicates();
    return warnings.join(u' ');
}

} // namespace lidarscope
