#include "protocols/devices/slambox/settings.h"

namespace lidarscope::slambox {
namespace {

struct SectionKeys
{
    QString enabled;
    QString value;
};

SectionKeys keysOf(Section section)
{
    switch (section) {
    case Section::Mavlink: return {u"mavlink.enabled"_s, u"mavlink.baud"_s};
    case Section::Serial: return {u"serial.enabled"_s, u"serial.baud"_s};
    case Section::Ethernet: return {u"ethernet.enabled"_s, u"ethernet.port"_s};
    case Section::Lidar: break;
    }
    return {{}, u"lidar.type"_s};
}

Setting valueSetting(Section section)
{
    Setting setting{.key = keysOf(section).value, .group = sectionName(section), .type = Setting::Type::Choice};
    if (section == Section::Lidar) {
        setting.label = Text::tr("Type");
        setting.help = Text::tr("The sensor that is plugged into the SLAMBOX. It takes effect after a restart.");
        setting.choices = lidarChoices();
    } else if (section == Section::Ethernet) {
        setting.label = Text::tr("UDP port");
        setting.type = Setting::Type::Integer;
        setting.minimum = 1;
        setting.maximum = 65535;
    } else {
        setting.label = Text::tr("Baud rate");
        setting.unit = Text::tr("baud");
        for (const int rate : baudRates())
            setting.choices.append({qint64{rate}, QString::number(rate)});
    }
    return setting;
}

QString switchHelp(Section section)
{
    if (section == Section::Mavlink)
        return Text::tr("Sends the pose to a flight controller.");
    return section == Section::Serial
               ? Text::tr("Sends data on the serial port. While Ethernet is on too, clouds go only there.")
               : Text::tr("Sends data over UDP, on Ethernet and USB.");
}

} // namespace

QList<Choice> lidarChoices()
{
    QList<Choice> choices;
    for (const NamedValue &type : lidarTypes())
        choices.append({type.value, type.name.text()});
    return choices;
}

Setting switchField(const QString &key, const QString &label, bool initial)
{
    return {.key = key, .label = label, .type = Setting::Type::Switch, .value = initial};
}

QList<int> baudRates()
{
    return {9600,    19200,   57600,   115200,  230400,  460800,  921600, 1000000,
            1152000, 1500000, 2000000, 2500000, 3000000, 3500000, 4000000};
}

QString sectionName(Section section)
{
    switch (section) {
    case Section::Mavlink: return Text::tr("MAVLink");
    case Section::Serial: return Text::tr("Serial");
    case Section::Ethernet: return Text::tr("Ethernet");
    case Section::Lidar: break;
    }
    return Text::tr("LiDAR");
}

std::optional<Section> sectionCarrying(Transport transport)
{
    if (transport == Transport::Serial)
        return Section::Serial;
    return transport == Transport::Udp ? std::optional(Section::Ethernet) : std::nullopt;
}

QList<Setting> describeSettings(const Configuration &configuration, Transport linkInUse)
{
    QList<Setting> settings;
    for (const Section section : sections) {
        Setting enabled{.key = keysOf(section).enabled,
                        .group = sectionName(section),
                        .label = Text::tr("Enabled"),
                        .type = Setting::Type::Switch,
                        .help = switchHelp(section)};
        Setting value = valueSetting(section);
        if (const auto known = configuration.find(section); known != configuration.end()) {
            enabled.value = known->second.enabled;
            value.value = qint64{known->second.value};
        }
        if (sectionCarrying(linkInUse) == section) {
            enabled.linkWarning = Text::tr("Turning off %1 cuts the link in use. To get back, connect another "
                                           "way, or use the device's serial console.")
                                      .arg(sectionName(section));
            value.linkWarning =
                section == Section::Serial
                    ? Text::tr("A new baud rate cuts the link in use. Lidarscope will follow the device to it.")
                    : Text::tr("A new port cuts the link in use. Lidarscope will follow the device to it.");
        }
        if (section != Section::Lidar)
            settings.append(enabled);
        settings.append(value);
    }
    return settings;
}

bool touches(const Values &changes, Section section)
{
    return changes.contains(keysOf(section).enabled) || changes.contains(keysOf(section).value);
}

SectionConfig withChanges(SectionConfig config, Section section, const Values &changes)
{
    return {changes.value(keysOf(section).enabled, config.enabled).toBool(),
            changes.value(keysOf(section).value, config.value).toUInt()};
}

} // namespace lidarscope::slambox
