#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/links/udp_link.h"
#include "tests/support/expectations.h"
#include "tests/support/loopback.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QRegularExpression>

namespace lidarscope::testing {

class UdpLinkTest : public QObject
{
    Q_OBJECT

    /// It is open once it has been made.
    struct Client
    {
        explicit Client(const Source &source) : link(source)
        {
            bool isOpen = false;
            const QObject opening;
            connect(&link, &Link::opened, &opening, [&] { isOpen = true; });
            connect(&link, &Link::received, [this](const QByteArray &bytes) { received += bytes; });
            connect(&link, &Link::failed, [this](const Error &error) { problem = error.text(); });
            link.open();
            QVERIFY(eventually([&] { return isOpen; }));
        }

        QByteArrayList received;
        QString problem;
        UdpLink link;
    };

private slots:
    void namesARefusal_data()
    {
        QTest::addColumn<int>("datagrams");
        QTest::newRow("seen by reading") << 1;
        QTest::newRow("seen by the next sending") << 2;
    }

    void namesARefusal()
    {
        QFETCH(int, datagrams);
        Client client({.transport = Transport::Udp, .location = u"127.0.0.1"_s, .port = freePort()});
        for (int count = 0; count < datagrams; ++count)
            client.link.send("anyone?");
        QVERIFY(eventually([&] { return !client.problem.isEmpty(); }));
        EXPECT_MENTION(client.problem, u"refused the connection");
    }

    void carriesDatagramsOfEverySize()
    {
        const DevicePortPtr echo = listenOnSocket(Transport::Udp, {}, 0).value();
        connect(echo.get(), &DevicePort::received, echo.get(),
                [&](const QByteArray &bytes) { echo->send(bytes == "large" ? QByteArray(65'507, 'x') : bytes); });
        Client client(echo->address());
        for (const char *request : {"", "large", "small"})
            client.link.send(request);
        QVERIFY(eventually([&] { return client.received.size() == 3; }));
        QCOMPARE(client.received, (QByteArrayList{"", QByteArray(65'507, 'x'), "small"}));
        QCOMPARE(client.problem, QString());
    }

    void anEmulatorSaysWhatItCannotSend()
    {
        const DevicePortPtr port = listenOnSocket(Transport::Udp, {}, 0).value();
        connect(port.get(), &DevicePort::received, port.get(), [&] {
            port->send(QByteArray(70'000, 'x'));
            port->send("next");
        });
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression(u"cannot send 70000 bytes"_s));
        Client client(port->address());
        client.link.send({});
        QVERIFY(eventually([&] { return client.received == QByteArrayList{"next"}; }));
    }
};

LIDARSCOPE_TEST(UdpLinkTest)

} // namespace lidarscope::testing

#include "udp_link_test.moc"
