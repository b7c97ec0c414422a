#pragma once

#include "protocols/base/text.h"

#include <QTest>

namespace lidarscope::testing {

/// The path of the recording of that kind in tests/recordings.
inline QString keptRecording(const QString &kind)
{
    return QFINDTESTDATA(u"recordings/v1-%1.pcapng"_s.arg(kind));
}

} // namespace lidarscope::testing
