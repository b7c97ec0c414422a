#pragma once

#include <QTest>

#include <memory>

namespace lidarscope::testing {

using MakeTest = std::unique_ptr<QObject> (*)();

bool registerTest(const char *sourceFile, MakeTest make);
/// Gives this process, and those that it starts, a system bus address at which only a MockBluez will listen.
/// It must come before the application: libdbus reads the address once, and Qt's desktop theme already uses D-Bus.
void leaveSystemBus();
/// Runs the class from the file that the first argument names. Qt Test gets the other arguments.
int runRegisteredTest(QStringList arguments);

} // namespace lidarscope::testing

/// Once in each *_test.cpp, after the class.
#define LIDARSCOPE_TEST(Class)                                                                                    \
    const bool registered##Class = lidarscope::testing::registerTest(                                             \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
