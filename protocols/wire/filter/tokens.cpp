#include "protocols/wire/filter/tokens.h"

namespace lidarscope::filtering {
namespace {

struct Spelling
{
    QStringView text;
    Token::Kind kind;
    Relation relation = Relation::Equal;
};

// Each stands before any that is its beginning.
constexpr Spelling spellings[] = {
    {u"==", Token::Kind::Relation, Relation::Equal},
    {u"!=", Token::Kind::Relation, Relation::Unequal},
    {u"<=", Token::Kind::Relation, Relation::AtMost},
    {u">=", Token::Kind::Relation, Relation::AtLeast},
    {u"<", Token::Kind::Relation, Relation::Less},
    {u">", Token::Kind::Relation, Relation::Greater},
    {u"contains", Token::Kind::Relation, Relation::Contains},
    {u"&&", Token::Kind::And},
    {u"and", Token::Kind::And},
    {u"||", Token::Kind::Or},
    {u"or", Token::Kind::Or},
    {u"!", Token::Kind::Not},
    {u"not", Token::Kind::Not},
    {u"(", Token::Kind::Open},
    {u")", Token::Kind::Close},
};

tl::expected<Token, FilterError> quotedAt(const QString &text, qsizetype start)
{
    QString content;
    for (qsizetype at = start + 1; at < text.size(); ++at) {
        if (text[at] == text[start])
            return Token{Token::Kind::Quoted, content, start, at + 1 - start};
        if (text[at] == u'\\' && at + 1 < text.size())
            ++at;
        content += text[at];
    }
    return tl::unexpected(FilterError{start, text.size() - start, Text::tr("This quote is never closed.")});
}

tl::expected<Token, FilterError> tokenAt(const QString &text, qsizetype start)
{
    const QStringView rest = QStringView(text).sliced(start);
    if (rest.front() == u'"' || rest.front() == u'\'')
        return quotedAt(text, start);
    const QStringView word = rest.first(std::ranges::find_if_not(rest, isWordCharacter) - rest.begin());
    for (const auto &[spelling, kind, relation] : spellings) {
        if (word.isEmpty() ? rest.startsWith(spelling) : word == spelling)
            return Token{kind, spelling.toString(), start, spelling.size(), relation};
    }
    if (!word.isEmpty())
        return Token{Token::Kind::Word, word.toString(), start, word.size()};
    const QString stray(rest.front());
    return tl::unexpected(FilterError{start, 1,
                                      u"=&|"_s.contains(stray)
                                          ? Text::tr("Write %1 in place of %2.").arg(stray + stray, stray)
                                          : Text::tr("\"%1\" may stand only in quotes.").arg(printable(stray))});
}

} // namespace

bool isWordCharacter(QChar character)
{
    return character.isLetterOrNumber() || QStringView(u"_.:+-/").contains(character);
}

tl::expected<QList<Token>, FilterError> tokensOf(const QString &text)
{
    QList<Token> tokens;
    for (qsizetype at = 0; at < text.size();) {
        if (text[at].isSpace()) {
            ++at;
            continue;
        }
        const auto token = tokenAt(text, at);
        if (!token)
            return tl::unexpected(token.error());
        tokens.append(*token);
        at += token->length;
    }
    tokens.append(Token{.position = text.size()});
    return tokens;
}

} // namespace lidarscope::filtering
