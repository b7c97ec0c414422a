#pragma once

#include "tests/support/samples/lanes.h"

namespace lidarscope::testing {

/// Noise that is made to cost one framer as much as it can.
struct FalseHeaders
{
    Lane lane;
    QString name;
    /// Sets the framer up, as the descriptor of a stream does.
    QByteArray lead;
    /// Is repeated. Where it is empty, the noise is random.
    QByteArray pattern;

    /// About `size` bytes, as they would arrive.
    QByteArrayList reads(qsizetype size) const;
};

/// Random bytes for every lane, and the worst that is known for each framer.
QList<FalseHeaders> falseHeaders();

} // namespace lidarscope::testing
