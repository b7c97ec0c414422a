#include "protocols/wire/packet.h"

namespace lidarscope {
namespace {

struct FaultWords
{
    Label name;
    /// In English, as JSON has it.
    const char *explanation = "";
};

FaultWords wordsFor(Fault fault)
{
    switch (fault) {
    case Fault::None: break;
    case Fault::Noise:
        return {Label::tr("Not a packet"),
                QT_TRANSLATE_NOOP("lidarscope::Text", "These bytes belong to no packet of this protocol.")};
    case Fault::CutShort:
        return {
            Label::tr("Cut short"),
            QT_TRANSLATE_NOOP("lidarscope::Text", "The packet is cut short: some of its bytes never arrived.")};
    case Fault::Checksum:
        return {Label::tr("Wrong checksum"),
                QT_TRANSLATE_NOOP("lidarscope::Text",
                                  "The checksum does not match: the packet was damaged on its way.")};
    case Fault::Length:
        return {Label::tr("Wrong length"),
                QT_TRANSLATE_NOOP("lidarscope::Text",
                                  "The length does not fit this type of packet or what it holds.")};
    case Fault::TooLarge:
        return {Label::tr("Too large"),
                QT_TRANSLATE_NOOP("lidarscope::Text",
                                  "The packet declares a size past the limit that Lidarscope accepts.")};
    case Fault::Malformed:
        return {Label::tr("Malformed"),
                QT_TRANSLATE_NOOP("lidarscope::Text",
                                  "The packet arrived whole, but its contents break the rules of the protocol.")};
    case Fault::Compression:
        return {
            Label::tr("Bad compression"),
            QT_TRANSLATE_NOOP("lidarscope::Text", "The compressed data does not inflate to its declared size.")};
    case Fault::Doubtful:
        return {Label::tr("Doubtful"),
                QT_TRANSLATE_NOOP("lidarscope::Text",
                                  "Bytes were lost or damaged here. These samples have no checksum "
                                  "and do not agree with their neighbours, so they are left out.")};
    case Fault::FragmentsMissing:
        return {Label::tr("Fragments missing"),
                QT_TRANSLATE_NOOP("lidarscope::Text",
                                  "Some fragments of this message never arrived, so it is left out.")};
    case Fault::Unexpected:
        return {Label::tr("Unexpected"),
                QT_TRANSLATE_NOOP(
                    "lidarscope::Text",
                    "This answers no request that is waiting: it is late, or meant for another program.")};
    }
    return {};
}

void dissectSkipped(Wire &wire)
{
    QByteArray bytes;
    wire.bytes({"bytes", Label::tr("Bytes")}, bytes, wire.remaining());
}

QString summariseSkipped(QByteArrayView bytes)
{
    return Text::tr("Skipped %n B", nullptr, static_cast<int>(bytes.size()));
}

void dissectText(Wire &wire)
{
    QString text;
    wire.text({"text", Label::tr("Text")}, text, wire.remaining());
}

QString summariseText(QByteArrayView bytes)
{
    return QString::fromUtf8(bytes).trimmed();
}

} // namespace

const PacketType skippedBytes{"skipped", dissectSkipped, summariseSkipped};
const PacketType textLine{"text", dissectText, summariseText};

QString faultName(Fault fault)
{
    return wordsFor(fault).name.text();
}

QString faultExplanation(Fault fault)
{
    return Text::tr(wordsFor(fault).explanation);
}

QString Packet::summary() const
{
    return type->summarise ? printable(type->summarise(bytes)) : QString();
}

Fields Packet::fields(Wire::Detail detail) const
{
    Fields result;
    Wire wire = Wire::dissecting(bytes, result, detail);
    type->dissect(wire);
    return result;
}

Fields Packet::fieldsNamed(const QByteArray &key) const
{
    Fields result;
    Wire wire = Wire::searching(bytes, result, key.constData());
    type->dissect(wire);
    std::erase_if(result, [&](const Field &field) { return !field.hasKey(key); });
    return result;
}

QJsonObject Packet::toJson() const
{
    QJsonObject object{
        {u"offset"_s, offset},
        {u"length"_s, bytes.size()},
        {u"direction"_s, direction == Direction::FromDevice ? u"in"_s : u"out"_s},
        {u"type"_s, QString::fromLatin1(type->name)},
        {u"ok"_s, ok()},
        {u"fields"_s, lidarscope::toJson(fields(Wire::Detail::Header))},
    };
    if (!ok())
        object.insert(u"error"_s, QString::fromUtf8(wordsFor(fault).explanation));
    return object;
}

} // namespace lidarscope
