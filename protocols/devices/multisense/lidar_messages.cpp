#include "protocols/devices/multisense/lidar_messages.h"

namespace lidarscope::multisense {
namespace {

constexpr quint32 rev7Entries = 4324;
/// Well above what any dialect sends.
constexpr quint32 mostEntries = 16384;

void entryFields(Wire &wire, const FieldSpec &spec, QByteArrayView &entries, qsizetype count)
{
    const qsizetype start = wire.position();
    if (wire.wantsSamples() && wire.remaining() >= count * 4) {
        wire.list(spec, [&] {
            quint32 entry = 0;
            for (qsizetype index = 0; index < count; ++index)
                wire.number({.unit = spec.unit}, entry);
        });
        return;
    }
    wire.bulk({spec.key, spec.label}, entries, count * 4);
    if (QByteArray unused; wire.isWriting())
        wire.bytes({}, unused, start + count * 4 - wire.position());
}

} // namespace

void LidarScan::layout(Wire &wire, Format format)
{
    const FieldSpec countField{"count", Label::tr("Points")};
    wire.number({"counter", Label::tr("Scan counter")}, counter);
    start.layout(wire, format, {"start_time", Label::tr("Start time")});
    end.layout(wire, format, {"end_time", Label::tr("End time")});
    wire.number({"start_angle", Label::tr("Spindle angle at the start"), "µrad"}, startAngle);
    wire.number({"end_angle", Label::tr("Spindle angle at the end"), "µrad"}, endAngle);
    if (!format.isRev7())
        wire.number(countField, count);
    const quint32 entries = format.isRev7() ? rev7Entries : std::min(count, mostEntries);
    entryFields(wire, {"ranges", Label::tr("Ranges"), "mm"}, ranges, entries);
    entryFields(wire, {"intensities", Label::tr("Intensities")}, intensities, entries);
    if (format.isRev7())
        wire.number(countField, count);
    if (count > entries)
        wire.fail();
}

QString LidarScan::summary() const
{
    return Text::tr("Scan %1, %n point(s)", nullptr, static_cast<int>(count)).arg(counter);
}

void MotorSpeed::layout(Wire &wire, Format)
{
    wire.number({"rpm", Label::tr("Speed"), "rpm"}, rpm);
}

QString MotorSpeed::summary() const
{
    return Text::tr("%1 rpm").arg(rpm);
}

void LidarCalibration::layout(Wire &wire, Format)
{
    wire.numbers({"laser_to_spindle", Label::tr("Laser to spindle")}, laserToSpindle);
    wire.numbers({"camera_to_spindle_fixed", Label::tr("Spindle to camera")}, spindleToCamera);
}

} // namespace lidarscope::multisense
