#include "tests/support/registry.h"

int main(int argc, char **argv)
{
    lidarscope::testing::leaveSystemBus();
    const QCoreApplication application(argc, argv);
    return lidarscope::testing::runRegisteredTest(QCoreApplication::arguments());
}
