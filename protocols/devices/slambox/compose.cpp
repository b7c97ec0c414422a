#include "protocols/devices/slambox/compose.h"

#include "protocols/devices/slambox/framer.h"
#include "protocols/devices/slambox/settings.h"

namespace lidarscope::slambox {
namespace {

QString formName(Mode mode)
{
    return QString::fromLatin1(messageType(mode)->type.name);
}

PacketForm bareForm(Mode mode)
{
    return {formName(mode), {}, [mode](const Values &) { return frame(mode); }};
}

PacketForm sectionForm(Section section)
{
    Setting value = section == Section::Ethernet
                        ? numberField(u"value"_s, Text::tr("UDP port"), 65535, defaultPort)
                        : numberField(u"value"_s, Text::tr("Baud rate"), 1e8, defaultBaudRate);
    QList<Setting> fields{switchField(u"enabled"_s, Text::tr("Enabled"), true), value};
    if (section == Section::Lidar) {
        value = {.key = value.key, .label = Text::tr("LiDAR type"), .type = Setting::Type::Choice};
        value.choices = lidarChoices();
        value.value = value.choices.first().value;
        fields = {value};
    }
    return {formName(modeOf(Verb::Set, section)), fields, [section](const Values &values) {
                return configFrame(Verb::Set, section,
                                   {values[u"enabled"_s].toBool(), values[u"value"_s].toUInt()});
            }};
}

QString frameWarning(const Packet &packet)
{
    if (packet.type == &textLine)
        return unknownEffectWarning();
    const Mode mode = modeOfFrame(packet.bytes);
    if (mode == Mode::Ping || sectionOf(mode, Verb::Request))
        return {};
    if (sectionOf(mode, Verb::Set))
        return Text::tr("This changes what the device has stored, and may cut the link.");
    if (mode == Mode::RestartLio)
        return Text::tr("This discards the device's present map and pose.");
    if (const auto order = mode == Mode::SavePcd ? decode<SavePcd>(payloadOf(packet.bytes)) : std::nullopt)
        return order->reset && !order->save ? Text::tr("This clears the device's point buffer without saving it.")
                                            : QString();
    return unknownEffectWarning();
}

} // namespace

Composer makeComposer(const DeviceStatus &)
{
    QList<PacketForm> forms{bareForm(Mode::Ping)};
    for (const Section section : sections)
        forms += {bareForm(modeOf(Verb::Request, section)), sectionForm(section)};
    forms.append(
        {formName(Mode::SavePcd),
         {switchField(u"save"_s, Text::tr("Save"), true), switchField(u"reset"_s, Text::tr("Reset"), false)},
         [](const Values &values) {
             return frame(Mode::SavePcd, encode(SavePcd{values[u"save"_s].toBool(), values[u"reset"_s].toBool()}));
         }});
    forms.append(bareForm(Mode::RestartLio));
    return {forms, [](quint8) { return makeFramers(); },
            [](quint8, const QByteArray &bytes) { return warningsIn(bytes, makeFramers(), frameWarning); }};
}

} // namespace lidarscope::slambox
