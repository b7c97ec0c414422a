#include "protocols/files/captures/web_splitter.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class WebSplitterTest : public QObject
{
    Q_OBJECT

private slots:
    void splitsWebMessagesHoweverTheyArrive()
    {
        // The frames are the examples of RFC 6455: masked, in two fragments, and a ping.
        const QByteArray input =
            "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n{}"
            "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n[\r\n1\r\n]\r\n0\r\n\r\n"
            "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\n\r\n" +
            QByteArray::fromHex("8185 37fa213d 7f9f4d5158  0103 48656c  8905 48656c6c6f  8002 6c6f");
        for (const qsizetype piece : {qsizetype{1}, qsizetype{7}, input.size()}) {
            recording::WebSplitter splitter;
            QByteArrayList found;
            for (qsizetype at = 0; at < input.size(); at += piece) {
                for (const auto &message : splitter.feed(input.mid(at, piece)))
                    found += message.isWebSocket ? message.bytes : message.bytes.right(3);
            }
            QCOMPARE(found, QByteArrayList({"\n{}", "\n[]", "Hello", "Hello"}));
        }
    }
};

LIDARSCOPE_TEST(WebSplitterTest)

} // namespace lidarscope::testing

#include "web_splitter_test.moc"
