#include "protocols/devices/gmapping/compose.h"

#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/gmapping/settings.h"

namespace lidarscope::gmapping {
namespace {

/// It shows the bytes of a command, which `reviewDatagram` then refuses to send.
PacketForm commandForm()
{
    const auto argument = [](const QString &key, const QString &label) {
        Setting field = numberField(key, label, std::numeric_limits<qint32>::max());
        field.minimum = -field.maximum;
        return field;
    };
    return {QString::fromLatin1(commandPacket.name),
            {{.key = u"identifier"_s,
              .label = Text::tr("Identifier"),
              .value = DriveSettings().identifier,
              .maximum = identifierSize},
             argument(u"first"_s, Text::tr("First argument")),
             argument(u"second"_s, Text::tr("Second argument"))},
            [](const Values &values) {
                return encode(Command{Header::at(values[u"identifier"_s].toString(), now().time_since_epoch()),
                                      {{values[u"first"_s].toInt(), values[u"second"_s].toInt()}}},
                              Variant());
            }};
}

Result<QString> reviewDatagram(quint8, const QByteArray &bytes)
{
    // Not even while armed: the driver stops only the motions that it has started.
    if (!bytes.isEmpty())
        return failure(Text::tr("Lidarscope sends a robot no composed commands."),
                       Text::tr("Any bytes might move it, and nothing would stop it again."),
                       Text::tr("Arm the drive pad, whose settings choose the identifier and the arguments."));
    return QString();
}

} // namespace

Composer makeComposer(const DeviceStatus &)
{
    const PacketForm keepAlive{
        QString::fromLatin1(keepAlivePacket.name), {}, [](const Values &) { return QByteArray(); }};
    return {{keepAlive, commandForm()}, [](quint8) { return makeFramers(); }, reviewDatagram};
}

} // namespace lidarscope::gmapping
