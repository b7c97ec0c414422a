#include "tests/support/system.h"

#include <QTest>

namespace lidarscope::testing {

void skipWithoutPosix()
{
    const QTest::ThrowOnSkipEnabler leaveTheTestFunction;
    QSKIP("Windows has no pseudo-terminals, and no signal to stop another program with.");
}

void replaceProcess(const QStringList &) {}

bool runAsOrdinaryUser(const std::function<void()> &)
{
    return false;
}

bool capMemory(quint64)
{
    return false;
}

} // namespace lidarscope::testing
