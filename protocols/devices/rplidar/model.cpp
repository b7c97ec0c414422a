#include "protocols/devices/rplidar/model.h"

namespace lidarscope::rplidar {
namespace {

int seriesOf(quint8 model)
{
    return model >> 4;
}

} // namespace

QString modelName(quint8 model)
{
    struct Family
    {
        int firstSeries;
        int firstNumber;
        char16_t letter;
    };
    static constexpr Family families[] = {{12, 1, u'M'}, {9, 1, u'T'}, {6, 1, u'S'}, {4, 1, u'C'}, {0, 0, u'A'}};
    const Family &family =
        *std::ranges::find_if(families, [&](const Family &each) { return seriesOf(model) >= each.firstSeries; });
    return u"%1%2M%3"_s.arg(QChar(family.letter))
        .arg(seriesOf(model) - family.firstSeries + family.firstNumber)
        .arg(model & 0x0F);
}

MotorControl motorControlOf(quint8 model)
{
    if (seriesOf(model) <= 1)
        return MotorControl::Dtr;
    return seriesOf(model) <= 5 ? MotorControl::Pwm : MotorControl::Rpm;
}

bool listsItsModes(const DeviceInfo &info)
{
    return seriesOf(info.model) >= 4 || info.firmware >= Firmware{1, 24};
}

bool hasExpressMode(const DeviceInfo &info)
{
    return seriesOf(info.model) >= 4 || info.firmware >= Firmware{1, 17};
}

QList<ScanMode> fallbackModes(const DeviceInfo &info, const std::optional<SampleTimes> &times)
{
    constexpr double assumedRange = 16;
    const SampleTimes known = times.value_or(SampleTimes{476, 476});
    QList<ScanMode> modes{
        {0, u"Standard"_s, static_cast<double>(known.standard), assumedRange, ReplyType::Standard}};
    // Such firmware takes mode 0 to mean express.
    if (hasExpressMode(info))
        modes.append({0, u"Express"_s, static_cast<double>(known.express), assumedRange, ReplyType::Express});
    return modes;
}

} // namespace lidarscope::rplidar
