#include "tests/support/registry.h"

#include "app/language/language.h"

#include <QFileInfo>
#include <QLocale>
#include <QUuid>

namespace lidarscope::testing {
namespace {

QMap<QString, MakeTest> &registeredTests()
{
    static QMap<QString, MakeTest> tests;
    return tests;
}

} // namespace

bool registerTest(const char *sourceFile, MakeTest make)
{
    registeredTests().insert(QFileInfo(QString::fromUtf8(sourceFile)).baseName(), make);
    return true;
}

void leaveSystemBus()
{
    qputenv("DBUS_SYSTEM_BUS_ADDRESS",
            "unix:abstract=lidarscope-" + QUuid::createUuid().toByteArray(QUuid::Id128));
}

int runRegisteredTest(QStringList arguments)
{
    const MakeTest make = arguments.size() > 1 ? registeredTests().value(arguments.takeAt(1)) : nullptr;
    if (!make) {
        qWarning().noquote() << "Name one of:" << registeredTests().keys().join(u' ');
        return 2;
    }
    QLocale::setDefault(QLocale::c());
    const Translation translation(english);
    return QTest::qExec(make().get(), arguments);
}

} // namespace lidarscope::testing
