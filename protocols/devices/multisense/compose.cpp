#include "protocols/devices/multisense/compose.h"

#include "protocols/devices/multisense/framer.h"

namespace lidarscope::multisense {
namespace {

/// Those with no body that neither store nor erase anything.
constexpr std::array bareTopics{
    Topic::GetVersion,     Topic::GetStatus,
    Topic::GetDeviceInfo,  Topic::GetLeds,
    Topic::GetMtu,         Topic::GetNetwork,
    Topic::GetModes,       Topic::GetCameraConfig,
    Topic::GetHistory,     Topic::GetCameraCalibration,
    Topic::GetLidarConfig, Topic::GetLidarCalibration,
    Topic::StartDisparity, Topic::StopDisparity,
    Topic::StopPair,       Topic::StartLidar,
    Topic::StopLidar,
};
/// The same with a body.
constexpr std::array passingTopics{Topic::SetLeds,       Topic::TestMtu,       Topic::StreamControl,
                                   Topic::CameraControl, Topic::SetResolution, Topic::StartPair,
                                   Topic::SetMotor};

QList<PacketForm> messageForms(Dialect dialect)
{
    QList<PacketForm> forms;
    const auto add = [&](Topic topic, const QList<Setting> &fields, const auto &makeBody) {
        if (!infoOf(topic).existsIn(dialect))
            return;
        forms.append({QString::fromLatin1(infoOf(topic).name), fields, [=](const Values &values) {
                          return Packetizer().datagramsOf(makeMessage(dialect, topic, makeBody(values))).first();
                      }});
    };
    for (const Topic topic : bareTopics)
        add(topic, {}, [](const Values &) { return NoBody(); });
    add(Topic::SetMotor,
        {{.key = u"rpm"_s,
          .label = Text::tr("Spindle speed"),
          .type = Setting::Type::Decimal,
          .value = 0.0,
          .unit = Text::tr("rpm"),
          .minimum = -50,
          .maximum = 50,
          .decimals = 1}},
        [](const Values &values) { return MotorSpeed{values[u"rpm"_s].toFloat()}; });
    add(Topic::StreamControl,
        {numberField(u"change"_s, Text::tr("Streams to change"), 0x7FFFFFFF),
         numberField(u"values"_s, Text::tr("Streams to turn on"), 0x7FFFFFFF)},
        [](const Values &values) {
            return StreamControl{values[u"change"_s].toUInt(), values[u"values"_s].toUInt()};
        });
    for (const Topic topic : {Topic::TestMtu, Topic::Mtu})
        add(topic, {numberField(u"mtu"_s, Text::tr("MTU"), 9000, 1500)},
            [](const Values &values) { return Mtu{values[u"mtu"_s].toUInt()}; });
    return forms;
}

/// Lets through only what it knows, so that no fragment, unknown id or other dialect can write to the unit.
Result<QString> reviewMessage(std::optional<Dialect> dialect, const QByteArray &bytes)
{
    const QString rule =
        Text::tr("Lidarscope sends a MultiSense nothing that might write its flash or calibration.");
    const auto datagram = dialect ? readDatagram(bytes, *dialect) : std::nullopt;
    const auto message =
        datagram && datagram->isWholeMessage() ? readMessage(datagram->header, datagram->payload()) : std::nullopt;
    if (!message || !message->isValid())
        return failure(Text::tr("This is not one whole message in the unit's dialect."), rule);
    const Topic topic = message->topic();
    if (std::ranges::count(bareTopics, topic) + std::ranges::count(passingTopics, topic) > 0)
        return QString();
    if (topic == Topic::Mtu)
        return Text::tr("If the link cannot carry this MTU, images and scans will stop arriving.");
    if (topic == Topic::SetHdr || topic == Topic::HomeLidar)
        return unknownEffectWarning();
    return failure(Text::tr("A message of the type %1 is not sent.").arg(QLatin1StringView(infoOf(topic).name)),
                   rule);
}

} // namespace

Composer makeComposer(const DeviceStatus &status)
{
    const QString name = status.detail(u"dialect"_s);
    return {messageForms(dialectNamed(name).value_or(Dialect::Adad)), [](quint8) { return makeFramers(); },
            [name](quint8, const QByteArray &bytes) { return reviewMessage(dialectNamed(name), bytes); }};
}

} // namespace lidarscope::multisense
