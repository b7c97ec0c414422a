#pragma once

#include "protocols/base/text.h"

#include <QStringList>

#include <tl/expected.hpp>

namespace lidarscope {

/// Something that went wrong, in whole sentences that a user can act on.
struct Error
{
    QString seen;
    QString cause;
    QString remedy;

    QString text() const
    {
        QStringList parts{seen, cause, remedy};
        parts.removeAll(QString());
        return parts.join(u' ');
    }
    bool operator==(const Error &) const = default;
};

template <typename T>
using Result = tl::expected<T, Error>;
using Status = Result<void>;

inline tl::unexpected<Error> failure(Error error)
{
    return tl::unexpected<Error>(std::move(error));
}

inline tl::unexpected<Error> failure(QString seen, QString cause = {}, QString remedy = {})
{
    return failure(Error{std::move(seen), std::move(cause), std::move(remedy)});
}

} // namespace lidarscope
