#include "tests/support/registry.h"
#include "widgets/style/theme.h"

#include <QApplication>

int main(int argc, char **argv)
{
    lidarscope::testing::leaveSystemBus();
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    lidarscope::applyTheme(lidarscope::Theme::Dark);
    return lidarscope::testing::runRegisteredTest(QCoreApplication::arguments());
}
