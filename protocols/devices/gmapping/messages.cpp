#include "protocols/devices/gmapping/messages.h"

namespace lidarscope::gmapping {
namespace {

enum class Length { Short, Bulk };

template <typename T>
void layOutArray(Wire &wire, const FieldSpec &spec, Array<T> &array, Variant variant, Length length)
{
    constexpr qsizetype elementSize = sizeof(T);
    auto count = static_cast<qint32>(array.elements.size());
    wire.number({"count", Label::tr("Count")}, count);
    if (!wire.isWriting() && (count < 0 || count > wire.remaining() / elementSize))
        wire.fail();
    if (!wire.ok())
        return;
    if (length == Length::Bulk && wire.isDissecting() && !wire.wantsSamples()) {
        QByteArrayView unread;
        wire.bulk(spec, unread, count * elementSize);
    } else {
        array.elements.resize(count);
        wire.list(spec, [&] {
            for (T &element : array.elements)
                wire.number({.unit = spec.unit}, element);
        });
    }
    if (variant.spare)
        wire.number({"spare", Label::tr("Spare element")}, array.spare);
}

} // namespace

Header Header::at(const QString &identifier, std::chrono::microseconds sinceEpoch)
{
    return {identifier, static_cast<qint32>(sinceEpoch / 1s), static_cast<qint32>((sinceEpoch % 1s).count())};
}

void Header::layout(Wire &wire, Variant variant)
{
    wire.setByteOrder(ByteOrder::Big);
    wire.text({"identifier", Label::tr("Identifier")}, identifier, identifierSize);
    if (!variant.stamped)
        return;
    wire.number({"seconds", Label::tr("Seconds"), "s"}, seconds);
    wire.number({"microseconds", Label::tr("Microseconds"), "µs"}, microseconds);
}

void Laser::layout(Wire &wire, Variant variant)
{
    header.layout(wire, variant);
    layOutArray(wire, {"ranges", Label::tr("Ranges"), "cm"}, ranges, variant, Length::Bulk);
}

Transform Odometry::pose() const
{
    return {{x / thousandths, y / thousandths, 0}, Quaternion::fromYaw(heading / thousandths)};
}

void Odometry::layout(Wire &wire, Variant variant)
{
    header.layout(wire, variant);
    wire.number({"counter", Label::tr("Counter")}, counter);
    wire.number({"x", Label::tr("Position x"), "mm"}, x);
    wire.number({"y", Label::tr("Position y"), "mm"}, y);
    wire.number({"heading", Label::tr("Heading"), "mrad"}, heading);
    wire.number({"speed", Label::tr("Travel speed"), "mm/s"}, speed);
    wire.number({"jog", Label::tr("Turn rate"), "mrad/s"}, jog);
    wire.number({"stall_left", Label::tr("Left stall")}, leftStall);
    wire.number({"stall_right", Label::tr("Right stall")}, rightStall);
}

void Synchronised::layout(Wire &wire, Variant variant)
{
    header.layout(wire, variant);
    wire.group({"laser", Label::tr("Laser")}, [&] { laser.layout(wire, variant); });
    wire.group({"odometry", Label::tr("Odometry")}, [&] { odometry.layout(wire, variant); });
}

void Command::layout(Wire &wire, Variant variant)
{
    header.layout(wire, variant);
    layOutArray(wire, {"arguments", Label::tr("Arguments")}, arguments, variant, Length::Short);
}

} // namespace lidarscope::gmapping
