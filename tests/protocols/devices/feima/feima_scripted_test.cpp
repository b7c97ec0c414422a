#include "tests/protocols/devices/feima/record_bytes.h"
#include "tests/protocols/devices/feima/scripted_scanner.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/hand_made.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::feima {

using namespace testing;

/// The adapter against servers that share no code with it.
class FeimaScriptedTest : public QObject
{
    Q_OBJECT

    static bool finds(const AdapterRig &rig, const QString &words)
    {
        return eventually([&] { return rig.findings().contains(words); });
    }

    static bool carriesOn(AdapterRig &rig)
    {
        return rig.run(u"get-serial-number"_s).value_or(Outcome()).message.contains(u"SN1");
    }

private slots:
    void carriesOnAfterABadMessage_data()
    {
        QTest::addColumn<QByteArray>("message");
        QTest::addColumn<QString>("mention");
        QTest::newRow("bad JSON") << QByteArray("{'jsonrpc':'2.0','id':") << "not the JSON";
        QTest::newRow("unknown id") << QByteArray("{'id':4711,'result':{'serialNo':'X'}}") << "unknown id (4711)";
        QTest::newRow("id of another type") << QByteArray("{'id':[1],'result':1}") << "unknown id ([1])";
        QTest::newRow("answered twice") << QByteArray("{'id':1,'result':{'serialNo':'X'}}") << "late or twice";
        QTest::newRow("deep") << QByteArray(50'000, '[') << "too deeply nested";
        QTest::newRow("large") << '[' + QByteArray(1 << 20, ' ') + ']' << "too large";
        QTest::newRow("absurd") << QByteArray(5 << 20, ' ') << "larger than";
    }

    void carriesOnAfterABadMessage()
    {
        QFETCH(QByteArray, message);
        QFETCH(QString, mention);
        ScriptedScanner scanner;
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        scanner.push(message);
        QVERIFY2(finds(rig, mention), qPrintable(rig.findings()));
        QCOMPARE(rig.status().detail(u"serial"_s), u"SN1"_s);
        QVERIFY(carriesOn(rig));
    }

    void reopensTheSocketAfterAMessagePastTheLimit()
    {
        ScriptedScanner scanner;
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        const auto callsOver = [&](const QByteArray &way) {
            scanner.calls.clear();
            return carriesOn(rig) && scanner.count(way + " /slam/get_serial_number") > 0;
        };
        const QWebSocket *first = scanner.socket;
        scanner.push(QByteArray(4 << 20, ' '));
        QVERIFY(finds(rig, u"too large"_s));
        QVERIFY(callsOver("ws"));

        scanner.push(QByteArray((4 << 20) + 1, ' '));
        QVERIFY(finds(rig, u"larger than the 4096 KiB"_s));
        QVERIFY(eventually([&] { return first->state() == QAbstractSocket::UnconnectedState; }));
        QVERIFY(callsOver("http"));
        QVERIFY(eventually([&] { return !rig.status().finding(u"no-websocket"_s); }));
        QVERIFY(callsOver("ws"));
    }

    void ignoresALateReply()
    {
        ScriptedScanner scanner;
        scanner.results["/slam/get_version"] = "{'sdk':'0.6.6','mcu':3}";
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        scanner.ignored += "/slam/get_version";
        QCOMPARE(problem(rig.run(u"get-version"_s)), QString());
        QVERIFY(scanner.calls.contains("http /slam/get_version"));

        scanner.push("{'id':" + QByteArray::number(scanner.ignoredId) + ",'result':{'version':'late'}}");
        QVERIFY(finds(rig, u"came late"_s));
        QCOMPARE(rig.status().detail(u"firmware"_s), u"mcu 3, sdk 0.6.6"_s);
        QVERIFY(carriesOn(rig));
    }

    void readsEveryFormOfHttpReply_data()
    {
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<QString>("mention");
        const QByteArray head = "HTTP/1.1 200 OK\r\n";
        const QByteArray chunked = head + "transfer-encoding: Chunked\r\n\r\n";
        QTest::newRow("chunked") << chunked + "b;x=y\r\n{'status':0\r\nD\r\n,'data':true}\r\n0\r\n\r\n"
                                 << "answered: true";
        QTest::newRow("until closed") << head + "\r\n{'status':0,'data':true}" << "answered: true";
        QTest::newRow("refused") << httpOk("{'status':1,'message':'busy'}") << "It says: \"busy\"";
        QTest::newRow("cut") << head + "Content-Length: 90\r\n\r\n{'status':0," << "could not be read";
        QTest::newRow("absurd length") << head + "Content-Length: 99999999999\r\n\r\n{}" << "larger than";
        QTest::newRow("absurd chunk") << chunked + "7fffffffffffffff\r\n{}" << "could not be read";
        QTest::newRow("endless") << head + "\r\n" + QByteArray(2 << 20, ' ') << "larger than";
        QTest::newRow("not HTTP") << QByteArray("SSH-2.0-OpenSSH\r\n") << "not HTTP";
        QTest::newRow("nothing") << QByteArray("") << "closed the connection";
    }

    void readsEveryFormOfHttpReply()
    {
        QFETCH(QByteArray, reply);
        QFETCH(QString, mention);
        ScriptedScanner scanner;
        scanner.httpReplies["/slam/exists_timezone"] = reply;
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        const auto result = rig.run(u"exists-timezone"_s, {{u"timezone"_s, u"a+b &/é"_s}});
        const QString said = result ? result->message : problem(result);
        EXPECT_MENTION(said, mention);
        QVERIFY(scanner.calls.contains("http /slam/exists_timezone?timezone=a%2Bb%20%26%2F%C3%A9"));
        QVERIFY(carriesOn(rig));
    }

    void sendsAnOrderOnlyOnce()
    {
        ScriptedScanner scanner;
        for (const char *path : {"/slam/restart", "/slam2000/control_by_type", "/slam2000/format_storage"}) {
            scanner.httpReplies[path] = "";
            scanner.ignored += path;
        }
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        connect(scanner.socket, &QWebSocket::textMessageReceived, this, [&](const QString &text) {
            if (text.contains(u"format"))
                scanner.socket->close();
        });
        QVERIFY(problem(rig.run(u"format-storage"_s)).contains(u"may or may not"));
        QVERIFY(!rig.run(u"restart"_s).value().confirmed);
        QVERIFY(!rig.run(u"control-by-type"_s).value().confirmed);
        QVERIFY(carriesOn(rig));
        QCOMPARE(scanner.count("format_storage"), 1);
        QCOMPARE(scanner.count("http /slam/restart"), 1);
        QCOMPARE(scanner.count("http /slam2000/control_by_type?action_type=25&param=10"), 1);
    }

    void fallsBackToHttpWhenTheSocketIsDeaf()
    {
        ScriptedScanner scanner;
        scanner.ignored += "/slam/get_serial_number";
        scanner.results["/slam/start_work"] = "{'status':0}";
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        QVERIFY(problem(rig.run(u"start-work"_s)).contains(u"refused"));
        QVERIFY(!rig.status().progress);
        scanner.results["/slam/start_work"] = "{'status':1}";
        QCOMPARE(problem(rig.run(u"start-work"_s)), QString());
        QCOMPARE(scanner.count("http /slam/start_work"), 2);
        QVERIFY(rig.status().progress.value().label.contains(u"Warming up"));
    }

    void doesNotTakeAnyWebServerForAScanner()
    {
        ScriptedScanner server;
        server.results.clear();
        server.acceptsWebSocket = false;
        AdapterRig rig(server.address());
        QVERIFY(problem(rig.connect()).contains(u"not this protocol"));
    }

    void takesNotificationsUnderEveryName()
    {
        ScriptedScanner scanner;
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.stream()), QString());
        int percent = 10;
        for (const QByteArray name : {"OnDeviceStatus", "OnMappingStatus", "onDeviceStatus"}) {
            scanner.push(
                "{'jsonrpc':'2.0','method':'" + name +
                "','params':{'id':29,'mission_id':2,'state':5,'progress':" + QByteArray::number(++percent) + "}}");
            QVERIFY(eventually([&] { return rig.status().progress == Progress{u"Saving the map"_s, percent}; }));
        }
        scanner.push("{'method':'OnDeviceStatus','params':{'rsoc':0,'voltage':0}}");
        scanner.push("{'method':'onDeviceStatus','params':{'code_command':512}}");
        QVERIFY(finds(rig, u"Less than 10 GB"_s));
        QCOMPARE(rig.status().health, Health::Error);
        QVERIFY(!rig.status().reading(u"battery"_s));
        scanner.push("{'method':'OnDeviceStatus','params':{'rsoc':9,'voltage':11}}");
        QVERIFY(finds(rig, u"down to 9%"_s));

        ScriptedScanner::clientOf(scanner.version2)->write(frameBytes({}, 42));
        QVERIFY(eventually([&] { return !rig.poses.isEmpty(); }));
        scanner.push("{'method':'OnSlamRecordPoint','params':{'mark_idex':3,'time':0,'local_info':'string'}}");
        QVERIFY(eventually([&] { return !rig.status().markers.isEmpty(); }));
        QCOMPARE(rig.status().markers[0].key, u"3"_s);
        QCOMPARE(rig.status().markers[0].position.value().x, 42.0);
    }

    void saysWhetherAPasswordReadsBack_data()
    {
        QTest::addColumn<QByteArray>("held");
        QTest::addColumn<QString>("said");
        QTest::newRow("same") << QByteArray("hunter2 &") << "";
        QTest::newRow("other") << QByteArray("hunter3") << "reads back otherwise: rtk.password.";
        QTest::newRow("withheld") << QByteArray("******") << "rtk.password, which could not be read back";
    }

    void saysWhetherAPasswordReadsBack()
    {
        QFETCH(QByteArray, held);
        QFETCH(QString, said);
        ScriptedScanner scanner;
        const QByteArray account = "{'mount_point':'M','username':'ann','password':'" + held + "'}";
        scanner.results["/rtk/get_ntrip_settings"] = scanner.results["/rtk/set_ntrip_mes"] = account;
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.connect()), QString());
        const auto result = rig.apply({{u"rtk.password"_s, u"hunter2 &"_s}, {u"rtk.user"_s, u"ann"_s}});
        const QString text = result ? result->message : problem(result);
        EXPECT_MENTION(text, said);
        QCOMPARE(result && result->confirmed, said.isEmpty());
        QVERIFY(scanner.calls.contains("http /rtk/set_ntrip_mes?pwd=hunter2%20%26&user=ann"));
        QVERIFY(!rig.setting(u"rtk.password"_s).isValid());
        for (const Packet &packet : std::as_const(rig.packets))
            QVERIFY2(!packet.bytes.contains("hunter"), packet.bytes.constData());
    }

    void carriesOnAfterAnAbsurdRecordAndALostStream()
    {
        ScriptedScanner scanner;
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.stream()), QString());
        const QByteArray frame = frameBytes(colouredPointBytes(1, 2, 3));
        QByteArray absurd = frame;
        putAt<quint32>(absurd, 66, 0xFFFFFFF0);
        QTcpSocket *stream = ScriptedScanner::clientOf(scanner.version2);
        stream->write(absurd + frame);
        QVERIFY(eventually([&] { return rig.clouds.size() == 1; }));
        QVERIFY(finds(rig, u"size past the limit"_s));

        stream->close();
        ScriptedScanner::clientOf(scanner.version2)->write(frame);
        QVERIFY(eventually([&] { return rig.clouds.size() == 2; }));
        QVERIFY(!scanner.clouds.hasPendingConnections());
    }

    void keepsARecordThroughAStall()
    {
        const QByteArray frame = frameBytes(colouredPointBytes(1, 2, 3));
        const auto rig =
            replayed(u"feima"_s, {{Timestamp(1s), frame + frame.left(75)}, {Timestamp(3s), frame.mid(75)}});
        QCOMPARE(rig->clouds.size(), 2);
    }

    void fallsBackToVersion1()
    {
        ScriptedScanner scanner;
        ScriptedScanner::shut(scanner.version2);
        AdapterRig rig(scanner.address());
        QCOMPARE(problem(rig.stream()), QString());
        ScriptedScanner::clientOf(scanner.poses)->write(posesBytes(true, 2));
        QVERIFY(eventually([&] { return rig.poses.size() == 2; }));
        ScriptedScanner::clientOf(scanner.clouds)->write(cloudBytes(true, plainPointBytes(1, 2, 3)));
        QVERIFY(eventually([&] { return !rig.clouds.isEmpty(); }));
        QCOMPARE(rig.clouds[0]->sensorPose->position.x, 0.75);
        QCOMPARE(rig.status().detail(u"stream"_s), u"Version 1, aligned"_s);
    }
};

LIDARSCOPE_TEST(FeimaScriptedTest)

} // namespace lidarscope::feima

#include "feima_scripted_test.moc"
