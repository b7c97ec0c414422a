#pragma once

#include "protocols/wire/wire.h"

namespace lidarscope {

/// A number that the wire holds as `Stored`, which is narrower than the member that keeps it.
template <typename Stored, typename Member>
void narrowNumber(Wire &wire, const FieldSpec &spec, Member &value)
{
    auto stored = static_cast<Stored>(value);
    wire.number(spec, stored);
    value = stored;
}

} // namespace lidarscope
