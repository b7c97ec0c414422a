#include "protocols/devices/multisense/packet_types.h"

namespace lidarscope::multisense {
namespace {

Header readHeader(Wire &wire, Dialect dialect, Form form)
{
    Header header{.dialect = dialect, .isLong = form == Form::Incomplete || form == Form::Reassembled};
    header.layout(wire);
    return header;
}

bool holdsMessage(Form form)
{
    return form == Form::Single || form == Form::Reassembled;
}

std::optional<MessageView> wholeMessage(QByteArrayView bytes, Dialect dialect, Form form)
{
    Wire wire = Wire::reading(bytes);
    const Header header = readHeader(wire, dialect, form);
    return wire.ok() && holdsMessage(form) ? readMessage(header, bytes.sliced(wire.position())) : std::nullopt;
}

void dissectPacket(Wire &wire, Dialect dialect, Form form)
{
    wire.group({"header", Label::tr("Header")}, [&] {
        wire.note({"dialect", Label::tr("Dialect")}, dialectName(dialect),
                  {0, std::min<qsizetype>(1, wire.remaining())});
        readHeader(wire, dialect, form);
    });
    auto message = wholeMessage(wire.input(), dialect, form);
    if (message && dialect == Dialect::Adad) {
        wire.number({.key = "id", .label = Label::tr("Message id"), .hex = true}, message->id);
        wire.number({"version", Label::tr("Message version")}, message->format.version);
    }
    if (message)
        infoOf(message->topic()).body.layout(wire, message->format);
    if (QByteArrayView rest; wire.remaining() > 0)
        wire.bulk({"payload", message ? Label::tr("Further bytes") : Label::tr("Payload")}, rest,
                  wire.remaining());
}

QString nameOfId(Dialect dialect, quint16 id)
{
    const Topic topic = topicOf(dialect, id);
    return topic == Topic::Unknown ? hexNumber(id, dialect == Dialect::Adad ? 4 : 2)
                                   : QString::fromLatin1(infoOf(topic).name);
}

QString summarisePacket(QByteArrayView bytes, Dialect dialect, Form form)
{
    if (const auto message = wholeMessage(bytes, dialect, form)) {
        const Topic topic = message->topic();
        const QString summary = infoOf(topic).body.summarise(message->body, message->format);
        if (topic == Topic::Ack)
            return u"%1: %2"_s.arg(nameOfId(dialect, message->asAck().command), summary);
        return topic == Topic::Unknown ? nameOfId(dialect, message->id) : summary;
    }
    Wire wire = Wire::reading(bytes);
    const Header header = readHeader(wire, dialect, form);
    if (!wire.ok() || form == Form::Unreadable)
        return {};
    if (dialect == Dialect::Adad)
        return Text::tr("Message %1, from byte %2 of %3")
            .arg(header.sequence)
            .arg(header.offset)
            .arg(header.length);
    return Text::tr("%1, fragment %2 of %3")
        .arg(nameOfId(dialect, header.id))
        .arg(header.index + 1)
        .arg(header.count);
}

struct TypeEntry
{
    Dialect dialect{};
    Form form{};
    Topic topic{};
    PacketType type;
};

// A PacketType's functions take no context, and the bytes alone can fit both early dialects.
template <Dialect TheDialect, Form TheForm>
TypeEntry typeEntry(const char *name, Topic topic = Topic::Unknown)
{
    return {TheDialect,
            TheForm,
            topic,
            {name, [](Wire &wire) { dissectPacket(wire, TheDialect, TheForm); },
             [](QByteArrayView bytes) { return summarisePacket(bytes, TheDialect, TheForm); },
             TheForm == Form::Incomplete || TheForm == Form::Reassembled}};
}

template <Dialect... Each>
std::vector<TypeEntry> makeTypeEntries()
{
    std::vector<TypeEntry> entries{
        typeEntry<Each, Form::Fragment>("fragment")..., typeEntry<Each, Form::Surplus>("duplicate")...,
        typeEntry<Each, Form::Unreadable>("datagram")..., typeEntry<Each, Form::Incomplete>("incomplete")...};
    for (const TopicInfo &info : catalogue())
        entries.insert(entries.end(), {typeEntry<Each, Form::Single>(info.name, info.topic)...,
                                       typeEntry<Each, Form::Reassembled>(info.name, info.topic)...});
    return entries;
}

/// Fragments, which are most of the traffic, come first.
const std::vector<TypeEntry> &typeEntries()
{
    static const auto entries = makeTypeEntries<Dialect::Adad, Dialect::Pod, Dialect::Rev7>();
    return entries;
}

} // namespace

const PacketType &packetType(Dialect dialect, Form form, Topic topic)
{
    const auto found = std::ranges::find_if(typeEntries(), [&](const TypeEntry &entry) {
        return entry.dialect == dialect && entry.form == form && entry.topic == topic;
    });
    return found->type;
}

std::optional<MessageView> messageIn(const PacketType &type, QByteArrayView bytes)
{
    const auto found =
        std::ranges::find_if(typeEntries(), [&](const TypeEntry &entry) { return &entry.type == &type; });
    return found == typeEntries().end() ? std::nullopt : wholeMessage(bytes, found->dialect, found->form);
}

} // namespace lidarscope::multisense
