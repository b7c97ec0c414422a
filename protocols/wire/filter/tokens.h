#pragma once

#include "protocols/wire/filter/filter.h"

namespace lidarscope::filtering {

enum class Relation : quint8 { Equal, Unequal, Less, AtMost, Greater, AtLeast, Contains };

struct Token
{
    enum class Kind : quint8 { Word, Quoted, Relation, And, Or, Not, Open, Close, End };

    Kind kind = Kind::End;
    /// Without its quotes and escapes.
    QString text;
    qsizetype position = 0;
    qsizetype length = 0;
    Relation relation = Relation::Equal;

    tl::unexpected<FilterError> error(const QString &problem) const
    {
        return tl::unexpected(FilterError{position, length, problem});
    }
};

bool isWordCharacter(QChar character);
/// The last token is always an End.
tl::expected<QList<Token>, FilterError> tokensOf(const QString &text);

} // namespace lidarscope::filtering
