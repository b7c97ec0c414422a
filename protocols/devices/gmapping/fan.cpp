#include "protocols/devices/gmapping/fan.h"

#include "protocols/devices/gmapping/messages.h"
#include "protocols/devices/gmapping/settings.h"

namespace lidarscope::gmapping {

QList<Setting> Fan::settings() const
{
    const QList<Setting> all{
        {.key = u"fan.centre"_s,
         .label = Text::tr("Middle beam"),
         .type = Setting::Type::Decimal,
         .value = centre,
         .unit = u"°"_s,
         .minimum = -180,
         .maximum = 180,
         .decimals = 1,
         .help = Text::tr("Where the middle beam points: 0 is straight ahead, 90 is to the left.")},
        {.key = u"fan.step"_s,
         .label = Text::tr("Beam spacing"),
         .type = Setting::Type::Decimal,
         .value = step,
         .unit = u"°"_s,
         .maximum = 45,
         .decimals = 4,
         .help = Text::tr("The angle between two beams. With 0, it is inferred from their count."),
         .unsetLabel = Text::tr("Automatic")},
        {.key = u"fan.clockwise"_s,
         .label = Text::tr("Clockwise"),
         .type = Setting::Type::Switch,
         .value = clockwise,
         .help = Text::tr("Turn this on if the scan is mirrored, as it is from a laser mounted upside down.")},
        {.key = u"fan.no-return"_s,
         .label = Text::tr("No return from"),
         .type = Setting::Type::Decimal,
         .value = noReturn,
         .unit = Text::tr("m"),
         .minimum = 0.1,
         .maximum = 328,
         .decimals = 2,
         .help = Text::tr("A range of this or more means that the beam hit nothing.")},
    };
    return transientGroup(Text::tr("Laser"), all);
}

void Fan::apply(const Values &values)
{
    centre = values.value(u"fan.centre"_s, centre).toDouble();
    step = values.value(u"fan.step"_s, step).toDouble();
    clockwise = values.value(u"fan.clockwise"_s, clockwise).toBool();
    noReturn = values.value(u"fan.no-return"_s, noReturn).toDouble();
}

double Fan::stepFor(std::size_t beams) const
{
    return step > 0 ? step : usualBeamStep(beams);
}

double Fan::angleOf(std::size_t beam, std::size_t beams) const
{
    const std::size_t middle = beams / 2;
    const double turned = (static_cast<double>(beam) - static_cast<double>(middle)) * stepFor(beams);
    return radians(centre + (clockwise ? -turned : turned));
}

std::vector<ScanSample> Fan::samplesOf(std::span<const qint16> centimetres, PointOrigin first) const
{
    std::vector<ScanSample> samples;
    samples.reserve(centimetres.size());
    for (const qint16 reported : centimetres) {
        const double range = reported / centimetresPerMetre;
        samples.push_back({.angle = static_cast<float>(angleOf(samples.size(), centimetres.size())),
                           .range = range > 0 && range < noReturn ? static_cast<float>(range) : 0,
                           .packet = first.packet,
                           .bytes = first.bytes});
        first.bytes.offset += first.bytes.length;
    }
    return samples;
}

} // namespace lidarscope::gmapping
