#include "protocols/links/socket_buffers.h"
#include "tests/support/registry.h"

#include <QUdpSocket>

namespace lidarscope::testing {

class SocketBuffersTest : public QObject
{
    Q_OBJECT

private slots:
    void halvesARequestThatIsRefused_data()
    {
        QTest::addColumn<int>("limit");
        QTest::addColumn<int>("granted");
        QTest::newRow("all") << (16 << 20) << (16 << 20);
        QTest::newRow("8 MiB") << (8 << 20) << (8 << 20);
        QTest::newRow("8 MiB less the overhead") << 7'456'540 << (4 << 20);
        QTest::newRow("never less than before") << 800'000 << 786'896;
    }

    /// As macOS does.
    void halvesARequestThatIsRefused()
    {
        QFETCH(int, limit);
        int size = 786'896;
        const auto request = [&](int wanted) { return size = wanted <= limit ? wanted : size; };
        QTEST(negotiateBufferSize(size, 16 << 20, request), "granted");
        QTEST(size, "granted");
    }

    /// As Linux does, which also doubles the size for its own bookkeeping.
    void keepsARequestThatIsReduced()
    {
        QList<int> asked;
        const auto request = [&](int wanted) { return 2 * std::min(asked.emplace_back(wanted), 212'992); };
        QCOMPARE(negotiateBufferSize(212'992, 16 << 20, request), 425'984);
        QCOMPARE(asked, QList{16 << 20});
    }

    void enlargesTheBuffersOfARealSocket()
    {
        QUdpSocket socket;
        QVERIFY(socket.bind(QHostAddress::LocalHost));
        for (const auto buffer :
             {QUdpSocket::SendBufferSizeSocketOption, QUdpSocket::ReceiveBufferSizeSocketOption}) {
            socket.setSocketOption(buffer, 9216);
            const int granted = resizeBuffer(socket, buffer, 1 << 30);
            QVERIFY(granted > 65'535);
            QCOMPARE(socket.socketOption(buffer).toInt(), granted);
        }
    }
};

LIDARSCOPE_TEST(SocketBuffersTest)

} // namespace lidarscope::testing

#include "socket_buffers_test.moc"
