#include "protocols/devices/slambox/messages.h"

#include "protocols/wire/narrow_number.h"

namespace lidarscope::slambox {
namespace {

constexpr NamedValue modeNames[] = {
    {0x0101, Label::tr("Odometry")},
    {0x0102, Label::tr("Point cloud")},
    {0x1001, Label::tr("Request MAVLink settings")},
    {0x1002, Label::tr("Request serial settings")},
    {0x1003, Label::tr("Request Ethernet settings")},
    {0x1010, Label::tr("Request LiDAR type")},
    {0x1101, Label::tr("MAVLink settings")},
    {0x1102, Label::tr("Serial settings")},
    {0x1103, Label::tr("Ethernet settings")},
    {0x1110, Label::tr("LiDAR type")},
    {0x2001, Label::tr("Set MAVLink")},
    {0x2002, Label::tr("Set serial")},
    {0x2003, Label::tr("Set Ethernet")},
    {0x2010, Label::tr("Set LiDAR type")},
    {0x3001, Label::tr("Restart odometry")},
    {0x3002, Label::tr("Save PCD")},
    {0xA000, Label::tr("Acknowledgement")},
    {0xA001, Label::tr("Ping")},
};

constexpr NamedValue lidarTypeNames[] = {
    {1, Label::tr("Livox MID-360")},  {2, Label::tr("Ouster OS0-32")}, {3, Label::tr("Ouster OS0-64")},
    {4, Label::tr("Ouster OS0-128")}, {5, Label::tr("Livox Avia")},    {6, Label::tr("Unitree L1")},
    {7, Label::tr("Velodyne Puck")},  {8, Label::tr("SOSLab ML-X")},   {0, Label::tr("pmd flexx2")},
};

constexpr NamedValue ackStatusNames[] = {
    {0, Label::tr("OK")}, {1, Label::tr("Failed")}, {2, Label::tr("Unknown mode")}};

void vectorField(Wire &wire, const FieldSpec &spec, std::span<float> components)
{
    static constexpr FieldSpec axes[] = {
        {"x", Label::tr("x")}, {"y", Label::tr("y")}, {"z", Label::tr("z")}, {"w", Label::tr("w")}};
    wire.group(spec, [&] {
        for (std::size_t axis = 0; axis < components.size(); ++axis)
            wire.number({axes[axis].key, axes[axis].label, spec.unit}, components[axis]);
    });
}

} // namespace

void modeField(Wire &wire, const char *key, Label label, Mode &mode)
{
    wire.setByteOrder(ByteOrder::Big);
    wire.number({.key = key, .label = label, .names = modeNames, .hex = true}, mode);
}

QString modeName(Mode mode)
{
    return nameOf(static_cast<quint16>(mode), modeNames);
}

std::optional<Section> sectionOf(Mode mode, Verb verb)
{
    const auto found =
        std::ranges::find(sections, mode, [verb](Section section) { return modeOf(verb, section); });
    return found == sections.end() ? std::nullopt : std::optional(*found);
}

std::span<const NamedValue> lidarTypes()
{
    return lidarTypeNames;
}

void SectionConfig::layout(Wire &wire, Section section)
{
    if (section == Section::Lidar) {
        narrowNumber<quint8>(
            wire, {.key = "lidar_type", .label = Label::tr("LiDAR type"), .names = lidarTypeNames}, value);
        return;
    }
    wire.setByteOrder(ByteOrder::Big);
    wire.flag({"enabled", Label::tr("Enabled")}, enabled);
    wire.number(section == Section::Ethernet ? FieldSpec{"port", Label::tr("UDP port")}
                                             : FieldSpec{"baudrate", Label::tr("Baud rate")},
                value);
}

void Stamp::layout(Wire &wire)
{
    wire.setByteOrder(ByteOrder::Big);
    wire.number({"timestamp_sec", Label::tr("Time, seconds"), "s"}, seconds);
    wire.number({"timestamp_nsec", Label::tr("Time, nanoseconds"), "ns"}, nanoseconds);
}

void Odometry::layout(Wire &wire)
{
    stamp.layout(wire);
    wire.setByteOrder(ByteOrder::Little);
    vectorField(wire, {"position", Label::tr("Position"), "m"}, position);
    vectorField(wire, {"orientation", Label::tr("Orientation")}, orientation);
    wire.numbers({"pose_covariance", Label::tr("Pose covariance")}, poseCovariance);
    vectorField(wire, {"twist_linear", Label::tr("Linear velocity"), "m/s"}, linearVelocity);
    vectorField(wire, {"twist_angular", Label::tr("Angular velocity"), "rad/s"}, angularVelocity);
    wire.numbers({"twist_covariance", Label::tr("Velocity covariance")}, twistCovariance);
}

void SavePcd::layout(Wire &wire)
{
    wire.flag({"save", Label::tr("Save the file")}, save, Wire::TrueWhen::ExactlyOne);
    wire.flag({"reset", Label::tr("Clear the buffer")}, reset, Wire::TrueWhen::ExactlyOne);
}

void Ack::layout(Wire &wire)
{
    modeField(wire, "requested_mode", Label::tr("Answers"), mode);
    wire.number({.key = "status", .label = Label::tr("Status"), .names = ackStatusNames}, status);
}

QString Ack::summary() const
{
    return u"%1: %2"_s.arg(modeName(mode), nameOf(static_cast<quint8>(status), ackStatusNames));
}

} // namespace lidarscope::slambox
