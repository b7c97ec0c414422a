#pragma once

#include "protocols/base/output_file.h"

namespace lidarscope {

/// The file appears whole, or not at all.
inline Status writeWholeFile(const QString &path, const QByteArray &bytes)
{
    OutputFile file(path);
    return file.write(bytes).and_then([&] { return file.commit(); });
}

} // namespace lidarscope
