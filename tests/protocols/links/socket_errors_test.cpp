#include "protocols/links/socket_errors.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class SocketErrorsTest : public QObject
{
    Q_OBJECT

private slots:
    void suspectsThePermissionOnlyWhereThereIsOne_data()
    {
        using enum QAbstractSocket::SocketError;
        QTest::addColumn<int>("macOs");
        QTest::addColumn<QAbstractSocket::SocketError>("error");
        QTest::addColumn<QString>("host");
        QTest::addColumn<bool>("suspected");
        // Nothing is sent. A name keeps this computer's own subnets out of the verdict.
        QTest::newRow("macOS 15") << 15 << NetworkError << "lidar.example" << true;
        QTest::newRow("macOS 26") << 26 << NetworkError << "lidar.example" << true;
        QTest::newRow("macOS 14") << 14 << NetworkError << "lidar.example" << false;
        QTest::newRow("another system") << 0 << NetworkError << "lidar.example" << false;
        QTest::newRow("the host answered") << 15 << ConnectionRefusedError << "lidar.example" << false;
        QTest::newRow("loopback") << 15 << NetworkError << "127.0.0.1" << false;
    }

    void suspectsThePermissionOnlyWhereThereIsOne()
    {
        QFETCH(int, macOs);
        QFETCH(QAbstractSocket::SocketError, error);
        QFETCH(QString, host);
        QFETCH(bool, suspected);
        const QOperatingSystemVersion system = macOs > 0
                                                   ? QOperatingSystemVersion(QOperatingSystemVersion::MacOS, macOs)
                                                   : QOperatingSystemVersion(QOperatingSystemVersion::Windows, 15);
        const Error said = explainSocketError(error, u"No route to host"_s, {.location = host}, system);
        QCOMPARE(said.remedy.startsWith(u"Allow it in System Settings"), suspected);
        QCOMPARE(said.remedy.endsWith(u"the cable or WiFi."), error == QAbstractSocket::NetworkError);
    }
};

LIDARSCOPE_TEST(SocketErrorsTest)

} // namespace lidarscope::testing

#include "socket_errors_test.moc"
