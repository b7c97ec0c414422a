#include "protocols/devices/feima/reports.h"

#include "protocols/devices/feima/json.h"

namespace lidarscope::feima {
namespace {

constexpr qsizetype longestDetail = 200;

struct Gauge
{
    Method method;
    const char *resultKey;
    const char *key;
    Label label;
    /// Empty where the vendor gives none, and it cannot be told.
    const char *unit = "";
    int decimals = 0;
    bool headline = false;
    double scale = 1;
};

constexpr Method battery = Method::GetBatteryState;
constexpr Method motorBoard = Method::GetMotorBoardState;
constexpr Method runState = Method::GetRunState;
constexpr double gigabytes = 1.0 / 1024;

constexpr auto gauges = std::to_array<Gauge>({
    {battery, "rsoc", "battery", Label::tr("Battery"), "%", 0, true},
    {battery, "temperature", "battery_temperature", Label::tr("Battery temperature"), "°C", 1},
    {battery, "voltage", "battery_voltage", Label::tr("Battery voltage"), "", 1},
    {battery, "current", "battery_current", Label::tr("Battery current"), "", 1},
    {battery, "cycle_count", "battery_cycles", Label::tr("Battery cycles")},
    {Method::GetSsdInfo, "free_space", "storage_free", Label::tr("Free storage"), "GB", 1, true, gigabytes},
    {Method::GetSsdInfo, "total_space", "storage_total", Label::tr("Total storage"), "GB", 1, false, gigabytes},
    {runState, "cpu_temp", "cpu_temperature", Label::tr("CPU temperature"), "°C", 1},
    {runState, "cpu_use", "cpu_use", Label::tr("CPU use"), "%"},
    {runState, "mem_use", "memory_use", Label::tr("Memory use"), "%"},
    {runState, "record_time", "recording_time", Label::tr("Recording time"), "s"},
    {motorBoard, "temp_rk", "board_temperature", Label::tr("Board temperature"), "°C", 1},
    {motorBoard, "temp_fpga", "fpga_temperature", Label::tr("FPGA temperature"), "°C", 1},
    {motorBoard, "rotate_speed", "motor_speed", Label::tr("Motor speed"), "", 1},
});

/// A scanner that has not heard from its battery sends zeros.
bool isBlankBattery(Method method, const QJsonObject &result)
{
    return method == battery && numberOf(result[u"rsoc"]).value_or(0) == 0 &&
           numberOf(result[u"voltage"]).value_or(0) == 0;
}

QString firstOf(const QJsonObject &object, const QStringList &keys)
{
    for (const QString &key : keys) {
        for (auto member = object.begin(); member != object.end(); ++member) {
            if (member.key().remove(u'_').compare(key, Qt::CaseInsensitive) == 0)
                return textOf(member.value());
        }
    }
    return {};
}

/// The vendor names none of the keys, so likely ones are tried, and failing those all are shown.
QString versionIn(const QJsonValue &result)
{
    const QJsonObject object = result.toObject();
    if (!result.isObject())
        return textOf(result);
    if (const QString named = firstOf(object, {u"firmware"_s, u"firmwareVersion"_s, u"version"_s});
        !named.isEmpty())
        return named;
    QStringList parts;
    for (auto member = object.begin(); member != object.end(); ++member)
        parts += member.key() + u' ' + textOf(member.value());
    return parts.join(u", "_s);
}

} // namespace

QList<Detail> detailsIn(Method method, const QJsonValue &result)
{
    QList<Detail> details;
    const auto add = [&](const QString &key, const QString &label, const QString &value) {
        if (!value.isEmpty())
            details.append({key, label, value.left(longestDetail)});
    };
    if (method == Method::GetSerialNumber)
        add(u"serial"_s, Text::tr("Serial number"), textOf(result.isObject() ? result[u"serialNo"] : result));
    if (method == Method::GetVersion) {
        add(u"model"_s, Text::tr("Model"),
            firstOf(result.toObject(), {u"model"_s, u"product"_s, u"deviceType"_s}));
        add(u"firmware"_s, Text::tr("Firmware"), versionIn(result));
    }
    return details;
}

QList<Reading> readingsIn(Method method, const QJsonObject &result)
{
    QList<Reading> readings;
    for (const Gauge &gauge : gauges) {
        if (gauge.method != method || isBlankBattery(method, result))
            continue;
        if (const auto value = numberOf(result[QLatin1StringView(gauge.resultKey)]))
            readings.append({QString::fromLatin1(gauge.key), gauge.label.text(), QString::fromUtf8(gauge.unit),
                             gauge.decimals, gauge.headline, *value * gauge.scale});
    }
    return readings;
}

std::optional<Check> checkOf(Method method, const QJsonObject &result)
{
    constexpr double lowCharge = 15;
    if (const auto charge = numberOf(result[u"rsoc"]); method == battery && charge)
        return Check{{u"battery"_s,
                      Severity::Warning,
                      {Text::tr("The battery is down to %1%.").arg(*charge),
                       {},
                       Text::tr("End the job while there is still power to save it.")}},
                     *charge < lowCharge && !isBlankBattery(method, result)};
    if (const auto unmounted = integerOf(result[u"ssd_mount"]); method == runState && unmounted)
        return Check{{u"ssd"_s,
                      Severity::Failure,
                      {Text::tr("The SSD is not mounted, so nothing can be recorded."),
                       {},
                       Text::tr("Check that it is seated, and that no USB cable ties it to a computer.")}},
                     *unmounted != 0};
    return std::nullopt;
}

std::optional<DeviceClock> clockIn(const QJsonObject &result)
{
    constexpr double latestInSeconds = 1e11;
    const auto stamp = numberOf(result[u"timestamp"]);
    if (!stamp)
        return std::nullopt;
    return *stamp > latestInSeconds ? DeviceClock{*stamp / 1000, true} : DeviceClock{*stamp, false};
}

} // namespace lidarscope::feima
