#pragma once

#include "protocols/model/controls.h"

namespace lidarscope {

/// An emulator's option that takes one of `names`.
inline Setting namedOption(const QString &key, const QStringList &names)
{
    Setting option{.key = key, .type = Setting::Type::Choice};
    for (const QString &name : names)
        option.choices.append({name, name});
    return option;
}

} // namespace lidarscope
