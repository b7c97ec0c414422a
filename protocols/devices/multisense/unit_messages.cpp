#include "protocols/devices/multisense/unit_messages.h"

#include "protocols/wire/narrow_number.h"

namespace lidarscope::multisense {
namespace {

constexpr NamedValue ackNames[] = {
    {0, Label::tr("OK")},
    {-1, Label::tr("Timed out")},
    {-2, Label::tr("Error")},
    {Ack::failed, Label::tr("Failed")},
    {Ack::unsupported, Label::tr("Unsupported")},
    {Ack::unknownCommand, Label::tr("Unknown command")},
    {-6, Label::tr("Exception")},
};

constexpr NamedValue hardwareNames[] = {
    {1, Label::tr("SL")}, {2, Label::tr("S7")}, {3, Label::tr("M")}, {4, Label::tr("S7S")}, {5, Label::tr("S21")},
};

constexpr NamedValue imagerNames[] = {
    {1, Label::tr("CMV2000 grey")},
    {2, Label::tr("CMV2000 colour")},
    {3, Label::tr("CMV4000 grey")},
    {4, Label::tr("CMV4000 colour")},
};

constexpr NamedValue lightNames[] = {
    {0, Label::tr("None")}, {1, Label::tr("Internal")}, {2, Label::tr("External")}};

void partFields(Wire &wire, DeviceInfo::Part &part, std::span<const NamedValue> typeNames = {})
{
    wire.countedText<quint16>({"name", Label::tr("Name")}, part.name);
    wire.number({.key = "type", .label = Label::tr("Type"), .names = typeNames}, part.type);
}

} // namespace

void Ack::layout(Wire &wire, Format format)
{
    const FieldSpec statusField{.key = "status", .label = Label::tr("Status"), .names = ackNames};
    if (format.isAdad()) {
        wire.number({.key = "command", .label = Label::tr("Command"), .hex = true}, command);
        wire.number(statusField, status);
    } else {
        narrowNumber<quint16>(wire, statusField, status);
    }
}

QString Ack::summary() const
{
    return status > 0 ? Text::tr("Error %1").arg(status) : nameOf(status, ackNames);
}

void Version::layout(Wire &wire, Format format)
{
    if (format.isAdad())
        wire.countedText<quint16>({"build_date", Label::tr("Build date")}, buildDate);
    wire.number({.key = "firmware", .label = Label::tr("Firmware"), .hex = true}, firmware);
    if (!format.isAdad())
        return;
    wire.number({.key = "hardware", .label = Label::tr("Hardware"), .hex = true}, hardware);
    wire.number({.key = "hardware_magic", .label = Label::tr("Hardware magic"), .hex = true}, hardwareMagic);
    wire.number({.key = "fpga_dna", .label = Label::tr("FPGA DNA"), .hex = true}, fpgaDna);
}

QString Version::summary() const
{
    return u"%1.%2"_s.arg(firmware >> 8).arg(firmware & 0xFF);
}

void UnitStatus::layout(Wire &wire, Format format)
{
    const auto flags = [&] {
        wire.packed(4,
                    {{{"general_ok", Label::tr("Unit OK")}, 1, &generalOk},
                     {{"laser_ok", Label::tr("Laser OK")}, 1, &laserOk},
                     {{"motor_ok", Label::tr("Motor OK")}, 1, &motorOk},
                     {{"cameras_ok", Label::tr("Cameras OK")}, 1, &camerasOk},
                     {{.key = "other_flags", .label = Label::tr("Other flags"), .hex = true}, 28, &otherFlags}});
    };
    uptime.layout(wire, format, {"uptime", Label::tr("Uptime")});
    if (!format.isRev7())
        flags();
    if (format.isAdad())
        wire.number({"supply_temperature", Label::tr("Power supply temperature"), "°C"}, supplyTemperature);
    wire.number({"fpga_temperature", Label::tr("FPGA temperature"), "°C"}, fpgaTemperature);
    if (format.isAdad() && format.version < 2)
        return;
    wire.number({"imager_temperature", Label::tr("Imager temperature"), "°C"}, imagerTemperature);
    if (format.isRev7())
        flags();
    if (!format.isAdad())
        return;
    wire.number({"right_imager_temperature", Label::tr("Right imager temperature"), "°C"}, rightImagerTemperature);
    wire.number({"input_voltage", Label::tr("Input voltage"), "V"}, inputVoltage);
    wire.number({"input_current", Label::tr("Input current"), "A"}, inputCurrent);
    wire.number({"fpga_power", Label::tr("FPGA power"), "W"}, fpgaPower);
    wire.number({"logic_power", Label::tr("Logic power"), "W"}, logicPower);
    wire.number({"imager_power", Label::tr("Imager power"), "W"}, imagerPower);
}

QString UnitStatus::summary() const
{
    return (generalOk ? Text::tr("OK, up for %1 s") : Text::tr("Not OK, up for %1 s")).arg(uptime.seconds);
}

void DeviceInfo::layout(Wire &wire, Format)
{
    wire.countedText<quint16>({"key", Label::tr("Key")}, key);
    wire.countedText<quint16>({"name", Label::tr("Name")}, name);
    wire.countedText<quint16>({"build_date", Label::tr("Date of manufacture")}, buildDate);
    wire.countedText<quint16>({"serial", Label::tr("Serial number")}, serial);
    wire.number({.key = "hardware", .label = Label::tr("Hardware"), .names = hardwareNames}, hardwareRevision);
    wire.number({"board_count", Label::tr("Number of boards")}, boardCount);
    wire.list({"boards", Label::tr("Boards")}, [&] {
        for (Part &board : std::span(boards).first(std::min<std::size_t>(boardCount, boards.size()))) {
            wire.group({}, [&] {
                wire.countedText<quint16>({"name", Label::tr("Name")}, board.name);
                wire.number({"revision", Label::tr("Revision")}, board.type);
            });
        }
    });
    wire.group({"imager", Label::tr("Imager")}, [&] {
        partFields(wire, imager, imagerNames);
        wire.number({"width", Label::tr("Width"), "px"}, imagerWidth);
        wire.number({"height", Label::tr("Height"), "px"}, imagerHeight);
    });
    wire.group({"lens", Label::tr("Lens")}, [&] {
        partFields(wire, lens);
        wire.number({"baseline", Label::tr("Baseline"), "m"}, baseline);
        wire.number({"focal_length", Label::tr("Focal length"), "m"}, focalLength);
        wire.number({"f_number", Label::tr("F-number")}, aperture);
    });
    wire.group({"lights", Label::tr("Lights")}, [&] {
        wire.number({.key = "type", .label = Label::tr("Type"), .names = lightNames}, lightType);
        wire.number({"count", Label::tr("Count")}, lightCount);
    });
    wire.group({"laser", Label::tr("Laser")}, [&] { partFields(wire, laser); });
    wire.group({"motor", Label::tr("Motor")}, [&] {
        partFields(wire, motor);
        wire.number({"gear_reduction", Label::tr("Gear reduction")}, gearReduction);
    });
}

void Leds::layout(Wire &wire, Format format)
{
    wire.number({.key = "mask", .label = Label::tr("LEDs"), .hex = true}, mask);
    wire.list({"duty", Label::tr("Duty")}, [&] {
        for (quint8 &each : std::span(duty).first(slotCount(format.dialect)))
            wire.number({}, each);
    });
    wire.flag({"flash", Label::tr("Flash")}, flash);
}

void Mtu::layout(Wire &wire, Format)
{
    wire.number({"mtu", Label::tr("MTU"), "B"}, bytes);
}

void MtuProbe::layout(Wire &wire, Format)
{
    wire.number({"size", Label::tr("Size"), "B"}, size);
    wire.bulk({"filler", Label::tr("Filler")}, filler, size);
}

void NetworkSetup::layout(Wire &wire, Format)
{
    wire.number({"interface", Label::tr("Interface")}, port);
    wire.countedText<quint16>({"address", Label::tr("Address")}, address);
    wire.countedText<quint16>({"gateway", Label::tr("Gateway")}, gateway);
    wire.countedText<quint16>({"netmask", Label::tr("Netmask")}, netmask);
}

void StreamControl::layout(Wire &wire, Format format)
{
    wire.number({.key = "change", .label = Label::tr("Streams to change"), .hex = true}, change);
    wire.number({.key = "values", .label = Label::tr("New values"), .hex = true}, values);
    if (format.version < 2)
        return;
    wire.number({.key = "change_high", .label = Label::tr("Streams to change, high"), .hex = true}, changeHigh);
    wire.number({.key = "values_high", .label = Label::tr("New values, high"), .hex = true}, valuesHigh);
}

QString StreamControl::summary() const
{
    return Text::tr("On %1, off %2").arg(hexNumber(change & values, 8), hexNumber(change & ~values, 8));
}

} // namespace lidarscope::multisense
