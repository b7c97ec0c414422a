#include "protocols/devices/multisense/settings.h"

#include <QRegularExpression>

namespace lidarscope::multisense {
namespace {

using Type = Setting::Type;

constexpr double dutyPerPercent = 2.55;

QString lightKey(int slot)
{
    return u"lights.%1"_s.arg(slot + 1);
}

/// A `pod` unit reports rubbish for both until it has had its first command.
bool isSetUp(const CameraControl &control)
{
    return control.fps > 0 && control.fps <= 1000 && control.gain > 0 && control.gain <= 1000;
}

double rounded(float value)
{
    return std::round(value * 100.0) / 100;
}

Setting ranged(const QString &name, const QString &label, Type type, double minimum, double maximum,
               const QString &unit = {})
{
    return {.key = name,
            .label = label,
            .type = type,
            .unit = unit,
            .minimum = minimum,
            .maximum = maximum,
            .decimals = type == Type::Decimal ? 2 : 0};
}

QList<Setting> grouped(QList<Setting> settings, const QString &group, bool answered)
{
    for (Setting &setting : settings) {
        setting.group = group;
        if (!answered)
            setting.unavailable = Text::tr("This unit does not answer the query for it.");
    }
    return settings;
}

QList<Setting> exposureSettings(const Unit &unit)
{
    const Dialect dialect = *unit.dialect;
    const bool isAdad = dialect == Dialect::Adad;
    Setting fps = ranged(key::fps, Text::tr("Frame rate"),
                         dialect == Dialect::Rev7 ? Type::Integer : Type::Decimal, 1, 30, Text::tr("Hz"));
    Setting gain = ranged(key::gain, Text::tr("Gain"), Type::Decimal, isAdad ? 1 : 0.1, isAdad ? 8 : 10);
    Setting exposure =
        ranged(key::exposure, Text::tr("Exposure"), Type::Integer, 0, isAdad ? 500'000 : 100'000, Text::tr("µs"));
    Setting autoExposure{.key = key::autoExposure, .label = Text::tr("Automatic exposure"), .type = Type::Switch};
    Setting autoGain{.key = key::autoGain, .label = Text::tr("Automatic gain"), .type = Type::Switch};
    Setting hdr{.key = key::hdr, .label = Text::tr("HDR"), .type = Type::Switch};
    if (const auto &control = unit.control) {
        if (isSetUp(*control)) {
            fps.value = fps.type == Type::Integer ? QVariant(qRound64(control->fps)) : rounded(control->fps);
            gain.value = rounded(control->gain);
        }
        exposure.value = qint64{control->exposure};
        autoExposure.value = control->autoExposure;
        autoGain.value = control->autoGain;
    }
    if (unit.camera && unit.camera->reportsHdr)
        hdr.value = unit.camera->control.hdr;
    else
        hdr.unavailable = Text::tr("This firmware does not have it.");

    switch (dialect) {
    case Dialect::Rev7: return {fps, autoGain, gain, autoExposure, exposure};
    case Dialect::Pod: return {fps, gain, exposure};
    case Dialect::Adad: return {fps, gain, autoExposure, exposure, hdr};
    }
    return {};
}

QList<Setting> resolutionSettings(const Unit &unit)
{
    Setting size{.key = key::resolution, .label = Text::tr("Resolution")};
    if (unit.camera)
        size.value = unit.camera->summary();
    if (unit.dialect == Dialect::Pod) {
        size.help = Text::tr("Width and height, such as 1024x544. The unit does not list those that it has.");
        return {size};
    }
    size.type = Type::Choice;
    Setting disparities{.key = key::disparities, .label = Text::tr("Disparities"), .type = Type::Choice};
    const auto offer = [](Setting &setting, const QVariant &value) {
        if (const Choice choice{value, value.toString()}; !setting.choices.contains(choice))
            setting.choices += choice;
    };
    for (const DeviceModes::Mode &mode : unit.modes.value_or(DeviceModes()).modes) {
        offer(size, Resolution{mode.width, mode.height}.summary());
        offer(disparities, qint64{mode.disparities});
    }
    if (unit.camera && unit.camera->disparities > 0)
        disparities.value = qint64{unit.camera->disparities};
    else
        disparities.unavailable = Text::tr("This firmware does not have it.");
    return grouped({size, disparities}, {}, unit.modes.has_value());
}

QList<Setting> lightSettings(const Unit &unit)
{
    QList<Setting> settings;
    for (int slot = 0; unit.leds && slot < Leds::slotCount(*unit.dialect); ++slot) {
        if (!unit.leds->has(slot))
            continue;
        settings += ranged(lightKey(slot), Text::tr("Light %1").arg(slot + 1), Type::Integer, 0, 100, u"%"_s);
        settings.last().value = qRound64(unit.leds->duty[slot] / dutyPerPercent);
        settings.last().slider = true;
    }
    settings += Setting{.key = key::flash,
                        .label = Text::tr("Flash"),
                        .type = Type::Switch,
                        .value = unit.leds ? QVariant(unit.leds->flash) : QVariant(),
                        .help = Text::tr("The lights are on only while an image is exposed.")};
    return settings;
}

} // namespace

QList<Setting> describeSettings(const Unit &unit, double spindleSpeed)
{
    if (!unit.dialect)
        return {};
    const bool isRev7 = unit.dialect == Dialect::Rev7;
    Setting spindle =
        ranged(key::spindleSpeed, Text::tr("Spindle speed"), Type::Decimal, -50, 50, Text::tr("rpm"));
    spindle.value = spindleSpeed;
    spindle.transient = true;
    spindle.help = Text::tr("Takes effect at once, and whenever the lidar is started.");
    Setting mtu = ranged(key::mtu, Text::tr("MTU"), Type::Integer, 1500, 9000, Text::tr("bytes"));
    mtu.value = unit.mtu ? QVariant(qint64{*unit.mtu}) : QVariant();
    mtu.help = Text::tr("It must not be above that of this computer's network interface.");

    QList<Setting> settings = grouped({spindle}, Text::tr("Lidar"), true);
    settings += grouped(exposureSettings(unit), Text::tr("Cameras"), isRev7 || unit.camera);
    if (!isRev7)
        settings += grouped(resolutionSettings(unit), Text::tr("Cameras"), unit.camera.has_value());
    settings += grouped(lightSettings(unit), Text::tr("Lights"), unit.leds.has_value());
    if (!isRev7)
        settings += grouped({mtu}, Text::tr("Network"), unit.dialect == Dialect::Pod || unit.mtu);
    return settings;
}

bool touchesControl(const Values &changes)
{
    return std::ranges::any_of(
        std::array{key::fps, key::gain, key::autoGain, key::exposure, key::autoExposure, key::hdr},
        [&](QLatin1StringView name) { return changes.contains(name); });
}

bool touchesLights(const Values &changes)
{
    return std::ranges::any_of(changes.keys(), [](const QString &name) { return name.startsWith(u"lights."); });
}

CameraControl controlWith(const Unit &unit, const Values &changes)
{
    CameraControl control = unit.control.value_or(CameraControl());
    if (!isSetUp(control)) {
        control.fps = CameraControl().fps;
        control.gain = CameraControl().gain;
    }
    control.fps = changes.value(key::fps, control.fps).toFloat();
    control.gain = changes.value(key::gain, control.gain).toFloat();
    control.exposure = changes.value(key::exposure, control.exposure).toUInt();
    control.hdr = changes.value(key::hdr, control.hdr).toBool();
    // A value that is given by hand would otherwise do nothing.
    control.autoGain = changes.value(key::autoGain, control.autoGain && !changes.contains(key::gain)).toBool();
    control.autoExposure =
        changes.value(key::autoExposure, control.autoExposure && !changes.contains(key::exposure)).toBool();
    return control;
}

Result<Resolution> resolutionWith(const CameraConfig &present, const Values &changes)
{
    static const QRegularExpression pattern(uR"(^([1-9]\d{0,3})x([1-9]\d{0,3})$)"_s);
    const QString text = changes.value(key::resolution, present.summary()).toString();
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch())
        return failure(Text::tr("\"%1\" is no resolution.").arg(printable(text)), {},
                       Text::tr("Write it as 1024x544."));
    return Resolution{match.captured(1).toUInt(), match.captured(2).toUInt(),
                      changes.value(key::disparities, present.disparities).toInt()};
}

Leds ledsWith(Leds present, const Values &changes)
{
    present.mask = 0;
    for (int slot = 0; slot < std::ssize(present.duty); ++slot) {
        if (!changes.contains(lightKey(slot)))
            continue;
        present.mask |= static_cast<quint8>(1 << slot);
        present.duty[slot] = static_cast<quint8>(qRound(changes[lightKey(slot)].toDouble() * dutyPerPercent));
    }
    present.flash = changes.value(key::flash, present.flash).toBool();
    return present;
}

} // namespace lidarscope::multisense
