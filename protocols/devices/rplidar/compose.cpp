#include "protocols/devices/rplidar/compose.h"

#include "protocols/devices/rplidar/reply_framer.h"
#include "protocols/devices/rplidar/requests.h"

namespace lidarscope::rplidar {
namespace {

QList<PacketForm> requestForms()
{
    const auto bare = [](const QString &name, Command command) {
        return PacketForm{name, {}, [command](const Values &) { return request(command); }};
    };
    const auto motor = [](const QString &name, Command command, double fastest) {
        return PacketForm{
            name, {numberField(u"speed"_s, Text::tr("Speed"), fastest, 600)}, [command](const Values &values) {
                return request(command, encode(MotorRequest{values[u"speed"_s].value<quint16>()}));
            }};
    };
    return {
        bare(u"get_info"_s, Command::GetInfo),
        bare(u"get_health"_s, Command::GetHealth),
        bare(u"get_sample_rate"_s, Command::GetSampleRate),
        {u"get_accessory"_s, {}, [](const Values &) { return accessoryRequest(); }},
        {u"get_config"_s,
         {numberField(u"key"_s, Text::tr("Key"), 0x7FFFFFFF, static_cast<qint64>(ConfigKey::ModeCount)),
          numberField(u"mode"_s, Text::tr("Scan mode"), 0xFFFF)},
         [](const Values &values) {
             return request(Command::GetConfig, encode(ConfigQuery{ConfigKey{values[u"key"_s].toUInt()},
                                                                   values[u"mode"_s].value<quint16>()}));
         }},
        bare(u"scan"_s, Command::Scan),
        bare(u"force_scan"_s, Command::ForceScan),
        {u"express_scan"_s,
         {numberField(u"mode"_s, Text::tr("Scan mode"), 0xFF), numberField(u"flags"_s, Text::tr("Flags"), 0xFFFF),
          numberField(u"parameter"_s, Text::tr("Parameter"), 0xFFFF)},
         [](const Values &values) {
             return request(Command::ExpressScan,
                            encode(ExpressScanRequest{static_cast<quint8>(values[u"mode"_s].toUInt()),
                                                      values[u"flags"_s].value<quint16>(),
                                                      values[u"parameter"_s].value<quint16>()}));
         }},
        bare(u"stop"_s, Command::Stop),
        bare(u"reset"_s, Command::Reset),
        motor(u"motor_rpm"_s, Command::MotorRpm, 0xFFFF),
        motor(u"motor_pwm"_s, Command::MotorPwm, 1023),
    };
}

QString requestWarning(const Packet &packet)
{
    switch (commandOf(packet.bytes)) {
    case Command::Scan:
    case Command::ForceScan:
    case Command::ExpressScan:
    case Command::Stop:
    case Command::GetInfo:
    case Command::GetHealth:
    case Command::GetSampleRate:
    case Command::GetConfig:
    case Command::GetAccessory:
    case Command::MotorRpm:
    case Command::MotorPwm: return {};
    case Command::Reset: return Text::tr("This restarts the device.");
    case Command::SetConfig: return Text::tr("This changes what the device has stored, and may cut the link.");
    case Command::ConfirmBaud: return Text::tr("This changes the baud rate, and may cut the link.");
    }
    return unknownEffectWarning();
}

} // namespace

Composer makeComposer(const DeviceStatus &)
{
    return {requestForms(), [](quint8) { return makeFramers(); },
            [](quint8, const QByteArray &bytes) { return warningsIn(bytes, makeFramers(), requestWarning); }};
}

} // namespace lidarscope::rplidar
