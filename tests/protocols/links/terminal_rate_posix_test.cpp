#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/links/terminal_rate.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class TerminalRateTest : public QObject
{
    Q_OBJECT

private slots:
    void setsARateThatTheOtherEndSees()
    {
        const DevicePortPtr device = openPseudoTerminal().value();
        QSerialPort port(device->address().location);
        QVERIFY(port.open(QIODevice::ReadWrite));
        for (const int rate : {921'600, 1'000'000}) {
            QVERIFY(setTerminalRate(port, rate));
            QCOMPARE(device->line().baudRate, rate);
        }
        port.close();
        QVERIFY(!setTerminalRate(port, 921'600));
    }
};

LIDARSCOPE_TEST(TerminalRateTest)

} // namespace lidarscope::testing

#include "terminal_rate_posix_test.moc"
