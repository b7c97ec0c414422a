#include "protocols/wire/filter/vocabulary.h"

#include "protocols/wire/filter/conditions.h"

namespace lidarscope {

void Vocabulary::learn(const Packet &packet)
{
    if (m_dissected.contains(packet.type))
        return;
    m_types.insert(packet.type);
    if (!packet.ok())
        return;
    m_dissected.insert(packet.type);
    for (const Field &field : packet.fields(Wire::Detail::Header)) {
        const bool isHidden = filtering::propertyNames().contains(field.key()) || field.key() == u"fields";
        learnField(field, isHidden ? filtering::fieldPrefix + field.key() : field.key());
    }
}

void Vocabulary::learnField(const Field &field, const QString &path)
{
    // A device may name its fields itself.
    constexpr qsizetype mostPaths = 4096;
    if (m_paths.size() >= mostPaths || path.size() > Filter::longestText ||
        !std::ranges::all_of(path, filtering::isWordCharacter))
        return;
    m_paths.insert(path);
    const qsizetype count = std::ssize(field.children);
    const bool isList = field.shape == Field::Shape::List;
    if (isList && (count == 3 || count == 4) && field.children.front().shape == Field::Shape::Value) {
        for (qsizetype axis = 0; axis < count; ++axis)
            m_paths.insert(path + u'.' + filtering::axisLetters.sliced(axis, 1));
    }
    for (const Field &child : field.children)
        learnField(child, isList ? path : path + u'.' + child.key());
}

bool Vocabulary::knowsField(const QString &key) const
{
    return m_paths.contains(key) || m_paths.contains(filtering::fieldPrefix + key);
}

Vocabulary::Completions Vocabulary::complete(const QString &typed) const
{
    using enum filtering::Token::Kind;
    qsizetype start = typed.size();
    while (start > 0 && filtering::isWordCharacter(typed[start - 1]))
        --start;
    const auto before = filtering::tokensOf(typed.first(start));
    if (!before)
        return {start};
    const auto back = [&](qsizetype steps) { return before->value(before->size() - 1 - steps); };

    QStringList words;
    if (back(1).kind == Relation) {
        if (back(2).text == u"direction")
            words = {u"in"_s, u"out"_s};
        for (const PacketType *type : m_types) {
            if (back(2).text == u"type")
                words += QString::fromLatin1(type->name);
        }
    } else if (back(1).kind == Word || back(1).kind == Quoted || back(1).kind == Close) {
        if (back(1).kind == Word && back(2).kind != Relation)
            words = {u"contains"_s};
    } else {
        words = filtering::propertyNames() + m_paths.values();
    }
    const QString begun = typed.sliced(start);
    words.removeIf([&](const QString &word) { return !word.startsWith(begun); });
    words.sort();
    words.removeDuplicates();
    return {start, words};
}

} // namespace lidarscope
