#include "protocols/links/port_follower.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class SerialPortsTest : public QObject
{
    Q_OBJECT

    /// All have one USB identity.
    static QList<SerialPortEntry> listed(const QString &paths)
    {
        QList<SerialPortEntry> ports;
        for (const QString &path : paths.split(u' '))
            ports.append({path, {}, UsbIdentity{0x10C4, 0xEA60, u"A1"_s}});
        return withoutDialInPorts(ports);
    }

private slots:
    void listsAPortOfMacOsOnce()
    {
        QStringList paths;
        for (const SerialPortEntry &port :
             listed(u"/dev/cu.usbserial-1 /dev/tty.usbserial-1 /dev/tty.alone /dev/ttyUSB0 COM3"_s))
            paths += port.path;
        QCOMPARE(paths.join(u' '), u"/dev/cu.usbserial-1 /dev/tty.alone /dev/ttyUSB0 COM3"_s);
    }

    void followsAnAdapterOnMacOs_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("call-out") << "/dev/cu.usbserial-1";
        QTest::newRow("dial-in") << "/dev/tty.usbserial-1";
    }

    void followsAnAdapterOnMacOs()
    {
        QFETCH(QString, path);
        QString ports = u"/dev/cu.usbserial-1 /dev/tty.usbserial-1"_s;
        PortFollower follower([&] { return listed(ports); });
        follower.noteConnection(path);
        QCOMPARE(follower.locate(path).value_or(QString()), path);
        ports = u"/dev/cu.usbserial-2 /dev/tty.usbserial-2"_s;
        QCOMPARE(follower.locate(path).value_or(QString()), u"/dev/cu.usbserial-2"_s);
    }
};

LIDARSCOPE_TEST(SerialPortsTest)

} // namespace lidarscope::testing

#include "serial_ports_test.moc"
