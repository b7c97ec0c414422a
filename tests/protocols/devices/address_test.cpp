#include "protocols/devices/address.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class AddressTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAndWritesBack_data()
    {
        QTest::addColumn<QString>("address");
        QTest::addColumn<Transport>("transport");
        QTest::addColumn<QString>("written");
        QTest::newRow("serial") << "rplidar:/dev/ttyUSB0" << Transport::Serial << "rplidar:/dev/ttyUSB0";
        QTest::newRow("baud") << "slambox:COM3?baud=921600" << Transport::Serial << "slambox:COM3?baud=921600";
        QTest::newRow("default port") << "slambox://localhost" << Transport::Udp << "slambox://localhost:21580";
        QTest::newRow("tcp") << "rplidar+tcp://127.0.0.1" << Transport::Tcp << "rplidar+tcp://127.0.0.1:20108";
        QTest::newRow("ipv6") << "rplidar+udp://[::1]" << Transport::Udp << "rplidar+udp://[::1]:8089";
        QTest::newRow("demo") << "demo:RPLIDAR?model=S2" << Transport::Demo << "demo:rplidar?model=s2";
        QTest::newRow("drive letter") << "C:\\dump.bin" << Transport::File << "C:\\dump.bin";
    }

    void readsAndWritesBack()
    {
        QFETCH(QString, address);
        const auto source = parseSource(address);
        QCOMPARE(problem(source), QString());
        QTEST(source->transport, "transport");
        QTEST(formatSource(*source), "written");
    }

    void namesWhatIsWrong_data()
    {
        QTest::addColumn<QString>("address");
        QTest::addColumn<QString>("mention");
        QTest::newRow("kind") << "velodyne:/dev/ttyS0" << "no kind of device";
        QTest::newRow("scheme") << "rplidar://localhost" << "rplidar+tcp://";
        QTest::newRow("port") << "slambox://localhost:70000" << "1 to 65535";
        QTest::newRow("no host") << "slambox://" << "HOST";
        QTest::newRow("no path") << "rplidar:" << "no serial port";
        QTest::newRow("baud") << "rplidar:COM3?baud=fast" << "whole number";
        QTest::newRow("option") << "rplidar:COM3?buad=115200" << "baud";
    }

    void namesWhatIsWrong()
    {
        QFETCH(QString, address);
        QFETCH(QString, mention);
        EXPECT_MENTION(problem(parseSource(address)), mention);
    }
};

LIDARSCOPE_TEST(AddressTest)

} // namespace lidarscope::testing

#include "address_test.moc"
