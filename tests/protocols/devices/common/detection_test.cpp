#include "protocols/devices/address.h"
#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/make_link.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/system.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

class DetectionTest : public QObject
{
    Q_OBJECT

    /// The address that was found, less the port, or the error. `sent` gets the hex of each write.
    static QString detect(const QString &path, QStringList *sent = nullptr)
    {
        Adapter detector(detectingKind(deviceKinds()), {parseSource(u"auto:"_s + path).value(), makeLink});
        connect(&detector, &Adapter::packetSeen, [sent](const Packet &packet) {
            if (sent && packet.direction == Direction::ToDevice)
                *sent += QString::fromLatin1(packet.bytes.toHex());
        });
        const auto result = outcomeOf([&](Completion done) { detector.connectToDevice(std::move(done)); });
        return result ? formatSource(detector.source()).remove(path) : problem(result);
    }

private slots:
    void findsKindAndRate_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("found");
        QTest::newRow("a1") << "a1" << "" << "rplidar:?baud=115200";
        QTest::newRow("s2") << "s2" << "" << "rplidar:?baud=1000000";
        QTest::newRow("scanning") << "s1" << "already-streaming" << "rplidar:?baud=256000";
        QTest::newRow("slambox") << "" << "" << "slambox:?baud=921600";
        QTest::newRow("slambox at the wake-up rate") << "" << "low-baud" << "slambox:?baud=115200";
        QTest::newRow("slambox at another rate") << "" << "other-baud" << "slambox:?baud=1500000";
    }

    void findsKindAndRate()
    {
        QFETCH(QString, model);
        QFETCH(QString, fault);
        QFETCH(QString, found);
        const ServedEmulator served(found.section(u':', 0, 0), Transport::Serial,
                                    {{{u"model"_s, model}}, {fault}});
        QStringList sent;
        QCOMPARE(detect(served.source.location, &sent), found);
        QCOMPARE(sent.isEmpty(), fault == u"already-streaming");
    }

    void knowsEachStreamByListening()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const DeviceKind rplidar = findKind(u"rplidar"_s).value();
        const DeviceKind slambox = findKind(u"slambox"_s).value();
        for (const QString &name : u"standard express ultra dense ultradense hq"_s.split(u' ')) {
            const QByteArray middle = referenceFile(u"rplidar/%1_a.bin"_s.arg(name)).sliced(1001, 4000);
            QVERIFY2(rplidar.serialProbe.value().recognises(middle), qPrintable(name));
            QVERIFY2(!slambox.serialProbe.value().recognises(middle), qPrintable(name));
        }
    }

    void sendsOnlyHarmlessQueries()
    {
        skipWithoutPosix();
        // It echoes, as a modem or a shell does, and must not be taken for a device.
        const DevicePortPtr port = openPseudoTerminal().value();
        QByteArray arrived;
        connect(port.get(), &DevicePort::received, [&](const QByteArray &bytes) {
            arrived += bytes;
            port->send(bytes);
        });
        const QString message = detect(port->address().location);
        EXPECT_MENTION(message, u"Bytes do arrive");
        const QByteArray getInfo = "a550";
        const QByteArray wakeAndPing = QByteArray("fa5aa0010000a183").repeated(2);
        const QByteArray likeliest = getInfo + wakeAndPing;
        const QByteArray expected = likeliest + getInfo.repeated(3) + wakeAndPing.repeated(14) + likeliest;
        QVERIFY(eventually([&] { return arrived.size() >= expected.size() / 2; }));
        QCOMPARE(arrived.toHex(), expected);
    }

    void explainsWhyNothingWasFound()
    {
        QVERIFY(detect(u"/no/such/port"_s).contains(u"no serial port at /no/such/port"));
        const ServedEmulator served(u"rplidar"_s, Transport::Serial, {.faults = {u"silent"_s}});
        QVERIFY(detect(served.source.location + u"?baud=115200"_s).contains(u"Nothing arrives at all"));
    }
};

LIDARSCOPE_TEST(DetectionTest)

} // namespace lidarscope::testing

#include "detection_test.moc"
