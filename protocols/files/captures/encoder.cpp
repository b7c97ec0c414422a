#include "protocols/files/captures/encoder.h"

#include "protocols/base/bytes.h"
#include "protocols/files/captures/pcapng.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace lidarscope::recording {
namespace {

/// Wireshark refuses a file with a packet of more than twice this.
constexpr qsizetype largestPiece = 128 << 10;

void pad(QByteArray &bytes)
{
    bytes.append(padded(bytes.size()) - bytes.size(), '\0');
}

void appendOption(QByteArray &body, quint16 code, QByteArrayView value)
{
    appendNumber(body, code);
    appendNumber(body, static_cast<quint16>(value.size()));
    body.append(value);
    pad(body);
}

void appendBlock(QByteArray &output, quint32 type, QByteArray body)
{
    appendOption(body, option::end, {});
    const auto length = static_cast<quint32>(body.size() + 12);
    appendNumber(output, type);
    appendNumber(output, length);
    output.append(body);
    appendNumber(output, length);
}

QByteArray sectionBody(const Preamble &preamble)
{
    QJsonObject options;
    for (const auto &[key, value] : preamble.options.asKeyValueRange())
        options.insert(key, value);
    const QJsonObject description{{u"lidarscope"_s, formatVersion},
                                  {u"kind"_s, preamble.kind},
                                  {u"options"_s, options},
                                  {u"events"_s, true}};
    constexpr qint64 unknownLength = -1;
    QByteArray body;
    appendNumber(body, byteOrderMagic);
    appendNumber<quint16>(body, 1);
    appendNumber<quint16>(body, 0);
    appendNumber(body, unknownLength);
    appendOption(body, option::comment, QJsonDocument(description).toJson(QJsonDocument::Compact));
    appendOption(body, option::application, "Lidarscope");
    return body;
}

} // namespace

Preamble Preamble::of(const Adapter &adapter, const DeviceKind &kind)
{
    Preamble preamble{.kind = kind.id};
    const Controls controls = adapter.controls();
    for (const Setting &known : kind.addressOptions) {
        // An option that is also a setting may have been changed since the address was given.
        const Setting *setting = findByKey(controls.settings, known.key);
        const QString value = setting && setting->value.isValid() ? setting->value.toString()
                                                                  : adapter.source().options.value(known.key);
        if (!value.isEmpty())
            preamble.options.insert(known.key, value);
    }
    for (const QString &name : adapter.status().channels)
        preamble.channels.append({name, adapter.isByteStream(static_cast<quint8>(preamble.channels.size()))});
    return preamble;
}

Encoder::Encoder(const Preamble &preamble) : m_channels(preamble.channels)
{
    appendBlock(m_output, block::section, sectionBody(preamble));
    for (const Preamble::ChannelInfo &channel : preamble.channels) {
        constexpr quint32 noLengthLimit = 0;
        QByteArray body;
        appendNumber<quint32>(body, link::upperPdu);
        appendNumber(body, noLengthLimit);
        appendOption(body, option::interfaceName, channel.name.toUtf8());
        appendBlock(m_output, block::interfaceDescription, body);
    }
    for (const Traffic &traffic : preamble.context)
        encode(traffic);
}

void Encoder::add(const Packet &packet)
{
    if (packet.type->reassembled)
        return;
    if (m_open && packet.direction == Direction::FromDevice && m_open->direction == packet.direction &&
        m_open->channel == packet.channel && m_open->time == packet.time &&
        m_channels.value(packet.channel).isByteStream &&
        m_open->bytes.size() + packet.bytes.size() <= largestPiece) {
        m_open->bytes += packet.bytes;
        return;
    }
    closeOpenTraffic();
    m_open = Traffic{packet.time, packet.bytes, packet.direction, packet.channel};
}

void Encoder::add(const Event &event)
{
    closeOpenTraffic();
    encode(event, false);
}

QByteArray Encoder::take()
{
    closeOpenTraffic();
    return std::exchange(m_output, {});
}

void Encoder::closeOpenTraffic()
{
    if (const auto open = std::exchange(m_open, std::nullopt))
        encode(*open);
}

void Encoder::encode(const Event &event, bool isContext)
{
    QJsonObject stored = event.toStoredJson();
    if (isContext)
        stored.insert(u"context"_s, true);
    const QByteArray json = QJsonDocument(stored).toJson(QJsonDocument::Compact);
    QByteArray body;
    appendNumber(body, static_cast<quint32>(json.size()));
    pad(body.append(json));
    appendBlock(m_output, block::event, std::move(body));
}

void Encoder::encode(const Traffic &traffic)
{
    if (traffic.event) {
        encode(*traffic.event, traffic.isContext);
        return;
    }
    const auto time = static_cast<quint64>(traffic.time.time_since_epoch().count());
    QByteArray flags;
    appendNumber(flags, traffic.direction == Direction::FromDevice ? inboundFlag : outboundFlag);
    // An empty datagram gets a block too.
    for (qsizetype at = 0; at == 0 || at < traffic.bytes.size(); at += largestPiece) {
        const QByteArray piece = traffic.bytes.mid(at, largestPiece);
        const auto length = static_cast<quint32>(pduHeader.size() + piece.size());
        QByteArray body;
        for (const quint32 field : {quint32{traffic.channel}, static_cast<quint32>(time >> 32),
                                    static_cast<quint32>(time), length, length})
            appendNumber(body, field);
        body.append(pduHeader).append(piece);
        pad(body);
        appendOption(body, option::packetFlags, flags);
        if (traffic.isContext)
            appendOption(body, option::comment, contextComment);
        if (at + piece.size() < traffic.bytes.size())
            appendOption(body, option::comment, continuesComment);
        appendBlock(m_output, block::enhancedPacket, std::move(body));
    }
}

} // namespace lidarscope::recording
