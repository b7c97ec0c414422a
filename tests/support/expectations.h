#pragma once

#include "protocols/base/result.h"

#include <QTest>

namespace lidarscope::testing {

/// The error's text, or nothing: `QCOMPARE(problem(result), QString())` shows why a step failed.
template <typename T>
QString problem(const Result<T> &result)
{
    return result ? QString() : result.error().text();
}

/// Shows `text` if `part` is not in it.
inline bool mentions(const QString &text, QStringView part)
{
    const bool found = text.contains(part);
    if (!found)
        qWarning().noquote() << part << "is not in:" << text;
    return found;
}

} // namespace lidarscope::testing

#define EXPECT_MENTION(text, part) QVERIFY(lidarscope::testing::mentions(text, part))
