#include "protocols/devices/feima/json.h"
#include "protocols/devices/feima/message_framer.h"
#include "protocols/devices/feima/messages.h"
#include "tests/support/framing.h"
#include "tests/support/registry.h"

namespace lidarscope::feima {

using namespace testing;

class FeimaMessagesTest : public QObject
{
    Q_OBJECT

    /// The JSON in this file is written with single quotes.
    static QByteArray json(const char *text) { return QByteArray(text).replace('\'', '"'); }
    static QByteArray ok(const char *body) { return "HTTP/1.1 200 OK\r\nServer: x\r\n\r\n" + json(body); }

    static Packet framed(const QByteArray &bytes,
                         const std::shared_ptr<PasswordMask> &mask = std::make_shared<PasswordMask>())
    {
        const Framers framers = bytes.startsWith("HTTP") ? makeHttpFramers(mask) : makeRpcFramers(mask);
        return framesOf(*framers.fromDevice, bytes, bytes.size()).first();
    }

private slots:
    void takesEveryEnvelope_data()
    {
        using enum Reply::Kind;
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Reply::Kind>("kind");
        QTest::addColumn<QString>("content");
        QTest::newRow("data") << ok("{'status':0,'message':null,'data':{'a':1}}") << Done << "{\"a\":1}";
        QTest::newRow("empty message") << ok("{'status':0,'message':'','data':true}") << Done << "true";
        QTest::newRow("result") << ok("{'status':0,'message':null,'result':[1]}") << Done << "[1]";
        QTest::newRow("no envelope") << ok("{'timezone':'UTC'}") << Done << "{\"timezone\":\"UTC\"}";
        QTest::newRow("envelope only") << ok("{'status':0}") << Done << "";
        QTest::newRow("no body") << ok("") << Done << "";
        QTest::newRow("failure") << ok("{'status':1,'message':'busy','data':null}") << Refused << "busy";
        QTest::newRow("unsupported") << ok("{'status':1,'message':'Not supported'}") << NoSuchMethod
                                     << "Not supported";
        QTest::newRow("404") << QByteArray("HTTP/1.1 404 Not Found\r\n\r\nno") << NoSuchMethod << "HTTP 404";
        QTest::newRow("500") << json("HTTP/1.0 500 Oops\r\n\r\n{'message':'disk'}") << Refused << "disk";
        QTest::newRow("html") << ok("<html>") << Unreadable << "It is not JSON, or is too large.";
        QTest::newRow("rpc") << json("{'id':2,'result':{'status':1}}") << Done << "{\"status\":1}";
        QTest::newRow("rpc, enveloped") << json("{'id':2,'result':{'status':0,'data':5}}") << Done << "5";
        QTest::newRow("rpc, null error") << json("{'id':2,'result':5,'error':null}") << Done << "5";
        QTest::newRow("rpc error") << json("{'id':2,'error':{'code':-1,'message':'no'}}") << Refused << "no";
        QTest::newRow("rpc, no method") << json("{'id':2,'error':{'code':-32601}}") << NoSuchMethod << "";
    }

    void takesEveryEnvelope()
    {
        QFETCH(QByteArray, bytes);
        const Reply reply = bytes.startsWith("HTTP") ? readHttpReply(bytes) : readRpcReply(bytes);
        QTEST(reply.kind, "kind");
        QTEST(reply.isDone() ? textOf(reply.result) : reply.reason, "content");
        QVERIFY(fieldsLieInside(framed(bytes)));
    }

    void pointsAtTheBytesOfEachValue()
    {
        const Packet packet = framed(ok(R"({ 'a\'}' : [ -1.5e3, {'b':'\u00e9\\'}, [] ], 'c':null})"));
        const Fields fields = packet.fields(Wire::Detail::Header);
        const Field &list = fields.at(1).children.at(0);
        const auto bytesOf = [&](const Field &field) {
            return packet.bytes.mid(field.range.offset, field.range.length);
        };
        QCOMPARE(list.key(), u"a\"}"_s);
        QCOMPARE(bytesOf(list.children.at(0)), "-1.5e3");
        QCOMPARE(bytesOf(list.children.at(1).children.at(0)), json(R"('\u00e9\\')"));
        QCOMPARE(toJson(fields).value(u"body"), parseJson(splitHttp(packet.bytes).body).value());
    }

    void boundsSizeAndNesting()
    {
        const auto nested = [](int levels) {
            return json("{'id':1,'result':") + QByteArray(levels, '[') + QByteArray(levels, ']') + '}';
        };
        QVERIFY(framed(nested(deepestJson - 1)).ok());
        QCOMPARE(framed(nested(deepestJson)).fault, Fault::TooLarge);
        QCOMPARE(framed(nested(100'000)).fault, Fault::TooLarge);
        const Packet huge = framed(json("{'id':1,'result':'") + QByteArray(largestJson, 'x') + json("'}"));
        QCOMPARE(huge.fault, Fault::TooLarge);
        QVERIFY(huge.bytes.size() < 1000);
        for (const char *text : {"{'id':1", "1,2", "[]", "{}", "{'id':1}]x["})
            QCOMPARE(framed(json(text)).fault, Fault::Malformed);
    }

    void masksPasswords_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("reply") << ok("{'status':0,'data':{'username':'ann','password':'hunter2'}}");
        QTest::newRow("first") << json("{'id':1,'result':{'Password' : 'hunter2','username':'ann'}}");
        QTest::newRow("quotes inside") << json(R"({'id':1,'result':{'password':'a\',\'hunter2'}})");
        QTest::newRow("escaped key") << json(R"({'id':1,'result':{'p\u0061ssword':'hunter2'}})");
        QTest::newRow("twice") << json("{'id':1,'result':{'pwd':'hunter2','pwd':['hunter2']}}");
        QTest::newRow("damaged key") << json("{'id':1,'result':{'username':'ann','p#ssword':'hunter2'}}");
        QTest::newRow("JSON in a string") << json(R"({'id':1,'result':'{\'password\':\'hunter2\'}'})");
        QTest::newRow("quoted request") << ok("{'status':1,'message':'bad /rtk/set_ntrip_mes?pwd=hunter2'}");
        QTest::newRow("error page") << QByteArray(
            "HTTP/1.1 404 No\r\nLocation: /x?pwd=hunter2\r\n\r\nGET /x?pwd=hunter2");
        QTest::newRow("head lost") << json("ord':'hunter2','username':'ann'}}");
        QTest::newRow("too large") << json("{'password':'hunter2','x':'") + QByteArray(largestJson, 'x') +
                                          json("'}");
    }

    void masksPasswords()
    {
        QFETCH(QByteArray, bytes);
        const Packet packet = framed(bytes);
        QVERIFY2(!packet.bytes.contains("hunter"), packet.bytes.constData());
        QCOMPARE(framed(packet.bytes).bytes, packet.bytes);
    }

    void masksAReplyThatIsCutOrDamagedAnywhere()
    {
        const QByteArray whole = json("{'id':1,'result':{'username':'ann','password':'QQQQQQ','port':1}}");
        QCOMPARE(framed(whole).bytes, QByteArray(whole).replace("QQQQQQ", "(hidden)"));
        const auto mask = std::make_shared<PasswordMask>();
        mask->noteRequest(rpcRequest(1, u"/rtk/get_ntrip_settings"_s));
        for (qsizetype at = 1; at < whole.size(); ++at) {
            for (const QByteArray &bytes : {whole.left(at), whole.mid(at), QByteArray(whole).remove(at, 1),
                                            QByteArray(whole).replace(at, 1, "\"")})
                QVERIFY2(!framed(bytes, mask).bytes.contains('Q'), bytes.constData());
        }
    }

    void tellsWhetherThePasswordIsTheOneSent()
    {
        const auto mask = std::make_shared<PasswordMask>();
        mask->setExpected(u"a b"_s);
        QCOMPARE(mask->maskJson(json("{'password':'a b'}")), json("{'password':'(as-sent)'}"));
        QCOMPARE(mask->maskJson(json("{'password':'a c'}")), json("{'password':'(hidden)'}"));
        QCOMPARE(mask->maskJson(json("{'message':'no a b, no a%20b'}")),
                 json("{'message':'no (hidden), no (hidden)'}"));
    }
};

LIDARSCOPE_TEST(FeimaMessagesTest)

} // namespace lidarscope::feima

#include "feima_messages_test.moc"
