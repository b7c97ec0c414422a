#include "protocols/files/captures/tcp_stream.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class TcpStreamTest : public QObject
{
    Q_OBJECT

private slots:
    void waitsForDataThatTheCloseHasOvertaken()
    {
        recording::TcpStream stream;
        QByteArray received;
        const auto sink = [&](const QByteArray &bytes, bool) { received += bytes; };
        stream.add({.payload = "head", .sequence = 0xfffffffe}, sink);
        stream.add({.sequence = 6, .closes = true}, sink);
        QVERIFY(!stream.hasClosed());
        stream.add({.payload = "body", .sequence = 2}, sink);
        QVERIFY(stream.hasClosed());
        QCOMPARE(received, "headbody");
    }
};

LIDARSCOPE_TEST(TcpStreamTest)

} // namespace lidarscope::testing

#include "tcp_stream_test.moc"
