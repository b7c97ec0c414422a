#include "protocols/devices/slambox/frames.h"

#include "protocols/devices/slambox/cloud_message.h"

namespace lidarscope::slambox {
namespace {

struct FrameHeader
{
    Mode mode{};
    quint16 length = 0;

    void layout(Wire &wire)
    {
        quint16 sync = 0xFA5A;
        wire.setByteOrder(ByteOrder::Big);
        wire.number({.key = "sync", .label = Label::tr("Sync"), .hex = true}, sync);
        modeField(wire, "mode", Label::tr("Mode"), mode);
        wire.number({"length", Label::tr("Payload length"), "B"}, length);
    }
};

std::optional<Section> sectionCarriedBy(Mode mode)
{
    const auto response = sectionOf(mode, Verb::Response);
    return response ? response : sectionOf(mode, Verb::Set);
}

void dissectFrame(Wire &wire)
{
    FrameHeader header;
    header.layout(wire);
    if (!wire.ok())
        return;
    QByteArray payload;
    if (const auto section = sectionCarriedBy(header.mode))
        SectionConfig().layout(wire, *section);
    else if (header.mode == Mode::Odometry)
        dissectAs<Odometry>(wire);
    else if (header.mode == Mode::PointCloud)
        dissectCloud(wire, header.length);
    else if (header.mode == Mode::SavePcd)
        dissectAs<SavePcd>(wire);
    else if (header.mode == Mode::Ack)
        dissectAs<Ack>(wire);
    else if (header.length > 0)
        wire.bytes({"payload", Label::tr("Payload")}, payload, header.length);

    if (wire.input().size() != headerSize + header.length + checksumSize)
        return;
    const ByteRange place{headerSize + header.length, checksumSize};
    const auto found = bigAt<quint16>(wire.input(), place.offset);
    const quint16 expected = checksumOf(wire.input().first(place.offset).sliced(syncBytes.size()));
    wire.note({.key = "checksum", .label = Label::tr("Checksum"), .hex = true}, found, place);
    if (found != expected)
        wire.note({.key = "expected_checksum", .label = Label::tr("Checksum should be"), .hex = true}, expected,
                  place);
}

QString summariseConfig(Section section, const SectionConfig &config)
{
    if (section == Section::Lidar)
        return nameOf(config.value, lidarTypes());
    const QString state = config.enabled ? Text::tr("On") : Text::tr("Off");
    return (section == Section::Ethernet ? Text::tr("%1, port %2") : Text::tr("%1, %2 baud"))
        .arg(state)
        .arg(config.value);
}

QString summariseFrame(QByteArrayView bytes)
{
    if (bytes.size() < headerSize)
        return {};
    const Mode mode = modeOfFrame(bytes);
    const QByteArrayView payload = payloadOf(bytes);
    if (const auto section = sectionCarriedBy(mode)) {
        const auto config = configOf(bytes, *section);
        return config ? summariseConfig(*section, *config) : QString();
    }
    if (mode == Mode::PointCloud)
        return summariseCloud(payload);
    if (const auto odometry = mode == Mode::Odometry ? decode<Odometry>(payload) : std::nullopt) {
        const auto &[x, y, z] = odometry->position;
        return Text::tr("x %1, y %2, z %3 m").arg(x, 0, 'f', 2).arg(y, 0, 'f', 2).arg(z, 0, 'f', 2);
    }
    if (const auto ack = mode == Mode::Ack ? decode<Ack>(payload) : std::nullopt)
        return ack->summary();
    return modeName(mode);
}

constexpr MessageType message(Mode mode, const char *name, std::optional<qsizetype> payloadSize)
{
    return {mode, payloadSize, {name, dissectFrame, summariseFrame}};
}

constexpr MessageType messageTypes[] = {
    message(Mode::PointCloud, "pointcloud", std::nullopt),
    message(Mode::Odometry, "odometry", Odometry::size),
    message(Mode::RequestMavlink, "request_mavlink", 0),
    message(Mode::RequestSerial, "request_serial", 0),
    message(Mode::RequestEthernet, "request_ethernet", 0),
    message(Mode::RequestLidar, "request_lidar", 0),
    message(Mode::ResponseMavlink, "response_mavlink", 5),
    message(Mode::ResponseSerial, "response_serial", 5),
    message(Mode::ResponseEthernet, "response_ethernet", 5),
    message(Mode::ResponseLidar, "response_lidar", 1),
    message(Mode::SetMavlink, "set_mavlink", 5),
    message(Mode::SetSerial, "set_serial", 5),
    message(Mode::SetEthernet, "set_ethernet", 5),
    message(Mode::SetLidar, "set_lidar", 1),
    message(Mode::RestartLio, "restart_lio", 0),
    message(Mode::SavePcd, "save_pcd", 2),
    message(Mode::Ack, "ack", 3),
    message(Mode::Ping, "ping", 0),
};

} // namespace

const PacketType unknownMessage{"unknown", dissectFrame, summariseFrame};

quint16 checksumOf(QByteArrayView covered)
{
    // Each column of the whole rows is summed by itself, which vectorises, and then weighted by its place.
    constexpr qsizetype columns = 64;
    std::array<quint8, columns> firsts{};
    std::array<quint8, columns> seconds{};
    for (; covered.size() >= columns; covered = covered.sliced(columns)) {
        for (qsizetype column = 0; column < columns; ++column) {
            seconds[column] += firsts[column];
            firsts[column] += byteAt(covered, column);
        }
    }
    quint8 first = 0;
    quint8 second = 0;
    for (qsizetype column = 0; column < columns; ++column) {
        first += firsts[column];
        second += static_cast<quint8>(columns * seconds[column] + (columns - column) * firsts[column]);
    }
    for (const char byte : covered) {
        first += static_cast<quint8>(byte);
        second += first;
    }
    return static_cast<quint16>(first << 8 | second);
}

QByteArray frame(Mode mode, const QByteArray &payload)
{
    Q_ASSERT(payload.size() <= largestPayload);
    QByteArray bytes = encode(FrameHeader{mode, static_cast<quint16>(payload.size())}) + payload;
    appendNumber(bytes, checksumOf(QByteArrayView(bytes).sliced(syncBytes.size())), ByteOrder::Big);
    return bytes;
}

QByteArray configFrame(Verb verb, Section section, SectionConfig config)
{
    return frame(modeOf(verb, section), encode(config, section));
}

Mode modeOfFrame(QByteArrayView frame)
{
    return static_cast<Mode>(bigAt<quint16>(frame, 2));
}

QByteArrayView payloadOf(QByteArrayView frame)
{
    return frame.sliced(headerSize, std::min<qsizetype>(bigAt<quint16>(frame, 4), frame.size() - headerSize));
}

std::optional<SectionConfig> configOf(QByteArrayView frame, Section section)
{
    return decode<SectionConfig>(payloadOf(frame), section);
}

const MessageType *messageType(Mode mode)
{
    const auto *found = std::ranges::find(messageTypes, mode, &MessageType::mode);
    return found == std::end(messageTypes) ? nullptr : found;
}

} // namespace lidarscope::slambox
