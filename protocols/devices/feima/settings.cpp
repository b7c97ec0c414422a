#include "protocols/devices/feima/settings.h"

#include "protocols/devices/feima/json.h"

namespace lidarscope::feima {
namespace {

using Type = Setting::Type;

Setting textSetting(const QString &key, const QString &group, const QString &label, const QString &help = {})
{
    return {.key = key, .group = group, .label = label, .maximum = 255, .help = help};
}

QList<BoundSetting> cameraSettings(const QString &name, const QString &group, const QString &prefix, int camera)
{
    const auto bind = [&](Setting setting, const QString &suffix, int function) {
        setting.key = u"camera.%1.%2"_s.arg(name, setting.key);
        setting.group = group;
        return BoundSetting{setting,         Method::GetCameraInfo,
                            prefix + suffix, Method::SetCameraConfigs,
                            u"param"_s,      {{u"controlType"_s, camera}, {u"camType"_s, function}}};
    };
    const auto toggle = [](const QString &key, const QString &label) {
        return Setting{.key = key, .label = label, .type = Type::Switch};
    };
    return {
        bind(toggle(u"enabled"_s, Text::tr("Enabled")), u"Open"_s, 1),
        bind(toggle(u"recording"_s, Text::tr("Recording")), u"RecMode"_s, 3),
        bind(toggle(u"sharing"_s, Text::tr("Data sharing")), u"EncShareMode"_s, 4),
        bind(toggle(u"yuv"_s, Text::tr("YUV sharing")), u"YuvShareMode"_s, 5),
        bind(toggle(u"burst"_s, Text::tr("Burst")), u"ContShootMode"_s, 6),
        bind({.key = u"exposure"_s,
              .label = Text::tr("Exposure"),
              .type = Type::Choice,
              .choices = {{0, Text::tr("Off")}, {1, Text::tr("50 Hz")}, {2, Text::tr("60 Hz")}}},
             u"Expos"_s, 7),
        bind({.key = u"rate"_s, .label = Text::tr("Pictures a second"), .type = Type::Integer, .maximum = 1000},
             u"Inter"_s, 8),
    };
}

QList<BoundSetting> motorSettings()
{
    const QString group = Text::tr("Motor");
    const QString unreported = Text::tr("The scanner does not report this setting.");
    return {
        {{.key = u"motor.speed"_s,
          .group = group,
          .label = Text::tr("Speed"),
          .type = Type::Decimal,
          .maximum = 10'000,
          .decimals = 2,
          .help = unreported + u' ' + Text::tr("The vendor gives no unit or range: compare with the reading.")},
         Method::GetMotorBoardState,
         {},
         Method::SetMotorSpeed,
         u"speed"_s},
        {{.key = u"motor.mode"_s,
          .group = group,
          .label = Text::tr("Run mode"),
          .type = Type::Choice,
          .choices = runModes(),
          .help = unreported},
         Method::GetMotorBoardState,
         {},
         Method::SetRunMode,
         u"mode"_s},
    };
}

QList<BoundSetting> rtkSettings()
{
    const QString group = Text::tr("RTK");
    constexpr Method reader = Method::GetNtripSettings;
    Setting password = textSetting(u"rtk.password"_s, group, Text::tr("Password"));
    password.secret = true;
    const Setting port{
        .key = u"rtk.port"_s, .group = group, .label = Text::tr("Port"), .type = Type::Integer, .maximum = 65535};
    return {
        {textSetting(u"rtk.host"_s, group, Text::tr("NTRIP caster")), reader, u"host"_s, Method::SetNtripServer,
         u"host"_s},
        {port, reader, u"port"_s, Method::SetNtripServer, u"port"_s},
        {textSetting(u"rtk.mount_point"_s, group, Text::tr("Mount point")), reader, u"mount_point"_s,
         Method::SetNtripMes, u"mntp"_s},
        {textSetting(u"rtk.user"_s, group, Text::tr("User")), reader, u"username"_s, Method::SetNtripMes,
         u"user"_s},
        {password, reader, u"password"_s, Method::SetNtripMes, u"pwd"_s},
    };
}

QList<BoundSetting> wifiSettings()
{
    const QString group = Text::tr("WiFi");
    const QString warning = describeAction(Method::SetWifiCountryMode).warning;
    return {
        {{.key = u"wifi.country"_s,
          .group = group,
          .label = Text::tr("Country code"),
          .maximum = 2,
          .linkWarning = warning},
         Method::GetWifiStatus,
         u"country"_s,
         Method::SetWifiCountryMode,
         u"countryCode"_s},
        {{.key = u"wifi.band"_s,
          .group = group,
          .label = Text::tr("Band"),
          .type = Type::Choice,
          .choices = wifiBands(),
          .linkWarning = warning},
         Method::GetWifiStatus,
         u"fre"_s,
         Method::SetWifiCountryMode,
         u"freq"_s},
    };
}

} // namespace

QVariant BoundSetting::valueIn(const QJsonObject &result) const
{
    const QJsonValue value = result[resultKey];
    if (setting.type == Type::Text)
        return value.isUndefined() ? QVariant() : QVariant(textOf(value));
    const auto number = integerOf(value);
    if (!number)
        return {};
    return setting.type == Type::Switch ? QVariant(*number != 0) : QVariant(*number);
}

QList<BoundSetting> boundSettings()
{
    const QString project = Text::tr("Project");
    QList<BoundSetting> all{
        {textSetting(u"project.name"_s, project, Text::tr("Name")), Method::GetProjState, u"prj_name"_s,
         Method::SetProjState, u"name"_s},
        {textSetting(u"project.path"_s, project, Text::tr("Folder")), Method::GetProjState, u"prj_path"_s,
         Method::SetProjState, u"path"_s},
        {textSetting(u"time.zone"_s, Text::tr("Time"), Text::tr("Time zone"),
                     Text::tr("Changing it also sets the scanner's clock from this computer.")),
         Method::GetSysTime, u"timezone"_s, Method::SyncTime, u"timezone"_s},
    };
    all << cameraSettings(u"colour"_s, Text::tr("Colour camera"), u"corCam"_s, 1)
        << cameraSettings(u"optical"_s, Text::tr("Optical camera"), u"optCam"_s, 2) << motorSettings()
        << rtkSettings() << wifiSettings();
    return all;
}

QList<Write> planWrites(const Values &changes)
{
    QList<Write> writes;
    for (const BoundSetting &bound : boundSettings()) {
        if (!changes.contains(bound.setting.key))
            continue;
        if (writes.isEmpty() || writes.last().method != bound.writer || !bound.selector.isEmpty())
            writes.append({bound.writer, bound.selector});
        writes.last().parameters.insert(bound.parameter, changes[bound.setting.key]);
        writes.last().settings.append(bound);
    }
    return writes;
}

} // namespace lidarscope::feima
