#include "protocols/devices/gmapping/settings.h"

#include "protocols/devices/gmapping/messages.h"

namespace lidarscope::gmapping {

QList<Setting> transientGroup(const QString &group, QList<Setting> settings)
{
    for (Setting &setting : settings) {
        setting.group = group;
        setting.transient = true;
    }
    return settings;
}

QList<Setting> DriveSettings::settings() const
{
    const QList<Setting> all{
        {.key = u"drive.identifier"_s,
         .label = Text::tr("Command identifier"),
         .value = identifier,
         .maximum = identifierSize,
         .help =
             Text::tr("The text that starts each command. The one that real servers expect is not documented.")},
        {.key = u"drive.speed"_s,
         .label = Text::tr("Speed", "travel"),
         .type = Setting::Type::Integer,
         .value = qint64{speed},
         .unit = Text::tr("mm/s"),
         .minimum = 10,
         .maximum = 500,
         .help = Text::tr("The first argument of a command, forward and backward.")},
        {.key = u"drive.turn-rate"_s,
         .label = Text::tr("Turn rate"),
         .type = Setting::Type::Integer,
         .value = qint64{turnRate},
         .unit = Text::tr("mrad/s"),
         .minimum = 10,
         .maximum = 800,
         .help = Text::tr("The second argument of a command, left and right.")},
    };
    return transientGroup(Text::tr("Driving"), all);
}

Status DriveSettings::apply(const Values &values)
{
    const QString wanted = values.value(u"drive.identifier"_s, identifier).toString();
    // A server would take a leading "<" for the start of a text prefix, and misread what follows.
    if (wanted.isEmpty() || wanted.startsWith(u'<') || !isPrintableAscii(wanted))
        return failure(Text::tr("drive.identifier cannot be \"%1\".").arg(printable(wanted)),
                       Text::tr("It takes 1 to 32 ASCII characters, and cannot start with \"<\"."));
    identifier = wanted;
    speed = values.value(u"drive.speed"_s, speed).toInt();
    turnRate = values.value(u"drive.turn-rate"_s, turnRate).toInt();
    return {};
}

Setting robotPortOption()
{
    return {.key = u"robot"_s,
            .label = Text::tr("Robot server port"),
            .type = Setting::Type::Integer,
            .value = qint64{0},
            .maximum = 65535,
            .help = Text::tr("The port of the robot server on the same host, if the laser server sends no "
                             "odometry. 0 means none."),
            .unsetLabel = Text::tr("None", "no port")};
}

} // namespace lidarscope::gmapping
