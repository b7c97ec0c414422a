#include "protocols/wire/filter/filter.h"

#include "protocols/wire/filter/conditions.h"

namespace lidarscope {
namespace filtering {
namespace {

class Parser
{
public:
    explicit Parser(QList<Token> tokens) : m_tokens(std::move(tokens)) {}

    Parsed whole()
    {
        Parsed test = chain(Token::Kind::Or, 0);
        if (!test || next().kind == Token::Kind::End)
            return test;
        return next().error(next().kind == Token::Kind::Close ? Text::tr("This bracket was never opened.")
                                                              : Text::tr("&& or || must stand before this."));
    }

    const QStringList &fieldKeys() const { return m_fieldKeys; }

private:
    const Token &next() const { return m_tokens[m_position]; }

    bool skip(Token::Kind kind)
    {
        const bool found = next().kind == kind;
        m_position += found ? 1 : 0;
        return found;
    }

    /// The terms that `joint`, And or Or, stands between.
    Parsed chain(Token::Kind joint, int depth)
    {
        const bool anySuffices = joint == Token::Kind::Or;
        std::vector<Filter::Test> terms;
        do {
            Parsed found = anySuffices ? chain(Token::Kind::And, depth) : term(depth);
            if (!found)
                return found;
            terms.push_back(std::move(*found));
        } while (skip(joint));
        if (terms.size() == 1)
            return terms.front();
        return [terms = std::move(terms), anySuffices](const Packet &packet) {
            const auto holds = [&](const Filter::Test &test) { return test(packet); };
            return anySuffices ? std::ranges::any_of(terms, holds) : std::ranges::all_of(terms, holds);
        };
    }

    Parsed term(int depth)
    {
        const Token first = next();
        if (depth > Filter::deepestNesting)
            return first.error(Text::tr("This is nested more than %1 deep.").arg(Filter::deepestNesting));
        if (skip(Token::Kind::Not)) {
            Parsed inner = term(depth + 1);
            if (!inner)
                return inner;
            return [test = std::move(*inner)](const Packet &packet) { return !test(packet); };
        }
        if (!skip(Token::Kind::Open))
            return condition();
        Parsed inner = chain(Token::Kind::Or, depth + 1);
        if (!inner || skip(Token::Kind::Close))
            return inner;
        return next().kind == Token::Kind::End ? first.error(Text::tr("This bracket is never closed."))
                                               : next().error(Text::tr("&& or || must stand before this."));
    }

    Parsed condition()
    {
        const Token name = next();
        if (!skip(Token::Kind::Word) || !(name.text.front().isLetter() || name.text.front() == u'_'))
            return name.error(Text::tr("A name must stand here, such as type or that of a field."));
        m_fieldKeys += pathOf(name.text).mid(0, 1);
        const Token relation = next();
        if (!skip(Token::Kind::Relation))
            return presenceOf(name);
        const Token value = next();
        if (!skip(Token::Kind::Word) && !skip(Token::Kind::Quoted))
            return value.error(Text::tr("A value must follow %1.").arg(relation.text));
        return comparisonOf(name, relation, value);
    }

    QList<Token> m_tokens;
    qsizetype m_position = 0;
    QStringList m_fieldKeys;
};

} // namespace
} // namespace filtering

tl::expected<Filter, FilterError> Filter::parse(const QString &text)
{
    if (text.size() > longestText)
        return tl::unexpected(FilterError{longestText, text.size() - longestText,
                                          Text::tr("A filter has at most %1 characters.").arg(longestText)});
    const auto tokens = filtering::tokensOf(text);
    if (!tokens)
        return tl::unexpected(tokens.error());
    Filter filter;
    if (tokens->size() == 1)
        return filter;
    filtering::Parser parser(*tokens);
    auto test = parser.whole();
    if (!test)
        return tl::unexpected(test.error());
    filter.m_test = std::make_shared<const Test>(std::move(*test));
    filter.m_fieldKeys = parser.fieldKeys();
    return filter;
}

} // namespace lidarscope
