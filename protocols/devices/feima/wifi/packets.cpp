#include "protocols/devices/feima/wifi/packets.h"

namespace lidarscope::feima_wifi {
namespace {

ByteRange rangeOf(const Line &line)
{
    return {line.offset, line.text.size()};
}

void dissectCommand(Wire &wire)
{
    QString text;
    wire.text({"command", Label::tr("Command")}, text, wire.remaining());
}

QString summariseCommand(QByteArrayView value)
{
    return QString::fromUtf8(value);
}

void dissectNetworks(Wire &wire)
{
    wire.list({"networks", Label::tr("Networks")}, [&] {
        for (const Line &line : wholeLines(wire.input())) {
            const auto network = parseNetwork(line.text);
            if (!network)
                continue;
            wire.group({}, [&] {
                wire.note({"ssid", Label::tr("Name")}, network->ssid, rangeOf(line));
                wire.note({"bssid", Label::tr("Access point")}, network->bssid, rangeOf(line));
                wire.note({"frequency", Label::tr("Frequency"), "MHz"}, network->frequency, rangeOf(line));
                wire.note({"signal", Label::tr("Signal"), "dBm"}, network->signal, rangeOf(line));
                wire.note({"flags", Label::tr("Flags")}, network->flags, rangeOf(line));
            });
        }
    });
}

QString summariseNetworks(QByteArrayView value)
{
    return Text::tr("Networks: %n", nullptr, static_cast<int>(parseNetworks(value).size()));
}

void dissectSaved(Wire &wire)
{
    wire.list({"networks", Label::tr("Networks")}, [&] {
        for (const Line &line : wholeLines(wire.input())) {
            const auto network = parseSavedNetwork(line.text);
            if (!network)
                continue;
            wire.group({}, [&] {
                wire.note({"id", Label::tr("Id")}, network->id, rangeOf(line));
                wire.note({"ssid", Label::tr("Name")}, network->ssid, rangeOf(line));
                wire.note({"bssid", Label::tr("Access point")}, network->bssid, rangeOf(line));
                wire.note({"flags", Label::tr("Flags")}, network->flags, rangeOf(line));
            });
        }
    });
}

QString summariseSaved(QByteArrayView value)
{
    return Text::tr("Saved networks: %n", nullptr, static_cast<int>(parseSavedNetworks(value).size()));
}

void dissectStatus(Wire &wire)
{
    for (const Line &line : wholeLines(wire.input())) {
        if (const auto field = parseStatusField(line.text)) {
            wire.note({}, field->second, rangeOf(line));
            wire.nameLast(field->first);
        }
    }
}

QString summariseStatus(QByteArrayView value)
{
    const auto status = parseStatus(value);
    return status ? status->summary() : status.error().seen;
}

const PacketType scanCommand{"6a02 scan", dissectCommand, summariseCommand};
const PacketType networkTable{"6a02 networks", dissectNetworks, summariseNetworks};
const PacketType statusLines{"6a03 status", dissectStatus, summariseStatus};
const PacketType credentialsCommand{"6a04 credentials", dissectCommand, summariseCommand};
const PacketType controlCommand{"6a05 control", dissectCommand, summariseCommand};
const PacketType savedTable{"6a06 saved", dissectSaved, summariseSaved};

const PacketType *typeOf(Characteristic characteristic, Direction direction)
{
    switch (characteristic) {
    case Characteristic::Scan: return direction == Direction::ToDevice ? &scanCommand : &networkTable;
    case Characteristic::Status: return &statusLines;
    case Characteristic::Credentials: return &credentialsCommand;
    case Characteristic::Control: return &controlCommand;
    case Characteristic::Saved: return &savedTable;
    }
    return &skippedBytes;
}

} // namespace

Packet packetOf(Characteristic characteristic, Direction direction, const QByteArray &value)
{
    return {.type = typeOf(characteristic, direction),
            .bytes = maskPasswords(value),
            .direction = direction,
            .fault = isCutShort(value) ? Fault::CutShort : Fault::None};
}

} // namespace lidarscope::feima_wifi
