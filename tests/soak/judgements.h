#pragma once

#include "tests/soak/figures.h"

namespace lidarscope::soak {

struct Judgement
{
    QString name;
    bool holds = false;
    /// The figures behind it.
    QString grounds;
};

/// It needs at least four rounds, and judges growth over their second half.
QList<Judgement> judge(const Figures &figures);

} // namespace lidarscope::soak
