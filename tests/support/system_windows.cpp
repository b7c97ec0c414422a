#include "tests/support/system.h"

#include <QTest>

namespace lidarscope::testing {

void skipWithoutPosix()
{
    // Windows is built with Qt 6.8, but lint reads this file with an older one.
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    const QTest::ThrowOnSkipEnabler leaveTheTestFunction;
#endif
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
