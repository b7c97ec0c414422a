#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/every_kind.h"
#include "tests/support/expectations.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/profile_files.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QImage>
#include <QJsonArray>
#include <QRegularExpression>

namespace lidarscope::testing {

class CliCheckTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

    static QString resultOf(const Finished &run, const QString &key)
    {
        for (const auto criterion : run.json().value(u"criteria").toArray()) {
            if (criterion[u"key"] == key)
                return criterion[u"result"].toString();
        }
        return {};
    }

    static int colouredPixels(const QString &html)
    {
        const QString data = QRegularExpression(u"base64,([^\"]+)"_s).match(html).captured(1);
        const QImage picture = QImage::fromData(QByteArray::fromBase64(data.toLatin1()));
        int count = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x)
                count += picture.pixelColor(x, y).saturation() > 150 ? 1 : 0;
        }
        return count;
    }

private slots:
    void initTestCase() { qunsetenv("DISPLAY"); }

    void everyDemoPasses_data() { addKindRows(); }

    void everyDemoPasses()
    {
        QFETCH(QString, kind);
        const QString path = m_folder.path(kind + u".html"_s);
        const Finished run = cli(u"check % --json --duration 2 --report %"_s, {u"demo:"_s + kind, path});
        QVERIFY2(run.status == 0, run.output.constData());
        QCOMPARE(run.json().value(u"passed"), true);
        QCOMPARE(resultOf(run, u"rates"_s), u"pass");
        QCOMPARE(resultOf(run, u"profile"_s), u"not_applicable");
        const QString html = QString::fromUtf8(contentsOf(path));
        EXPECT_MENTION(html, u"The device passed the check.");
        QVERIFY(colouredPixels(html) > 500);
        QCOMPARE(html.count(u"src="_s), html.count(u"src=\"data:"_s));
        QVERIFY(!html.contains(u"href=") && !html.contains(u"Password") && !run.output.contains("password"));
    }

    void aFaultyDeviceFails_data()
    {
        QTest::addColumn<QString>("address");
        QTest::addColumn<QString>("failing");
        QTest::newRow("absent") << "rplidar:/dev/lidarscope-absent" << "connection";
        QTest::newRow("stalled") << "demo:gmapping?fault=stall" << "health";
        QTest::newRow("battery") << "demo:feima?fault=low-battery" << "findings";
        QTest::newRow("no data") << "demo:slambox?fault=no-data" << "rates";
        QTest::newRow("gaps") << "demo:gmapping?fault=drop" << "loss";
        QTest::newRow("fragments") << "demo:multisense?fault=loss" << "loss";
        QTest::newRow("damage") << "demo:slambox?fault=corrupt" << "errors";
    }

    void aFaultyDeviceFails()
    {
        QFETCH(QString, address);
        QFETCH(QString, failing);
        const Finished run = cli(u"check % --json --duration 3"_s, {address});
        EXPECT_STATUS(run, 1);
        QCOMPARE(run.json().value(u"passed"), false);
        QVERIFY2(resultOf(run, failing) == u"fail", run.output.constData());
    }

    void aBlindScannerFailsUnlessItsProfileAllowsIt()
    {
        const ServedEmulator device(u"gmapping"_s, Transport::Udp);
        const QString address = device.address(u"fan.no-return=0.1"_s);
        const Finished strict = cli(u"check % --json --duration 2"_s, {address});
        QCOMPARE(resultOf(strict, u"returns"_s), u"fail");
        QCOMPARE(resultOf(strict, u"blind_sectors"_s), u"fail");

        const QString path = profileFile(m_folder, u"gmapping"_s, {{u"fan.clockwise"_s, true}},
                                         {{u"min_returns_percent"_s, 0}, {u"max_blind_degrees"_s, 360}});
        const Finished lenient = cli(u"check % --json --duration 2 --profile %"_s, {address, path});
        QCOMPARE(resultOf(lenient, u"returns"_s), u"pass");
        QCOMPARE(resultOf(lenient, u"blind_sectors"_s), u"pass");
        QCOMPARE(resultOf(lenient, u"profile"_s), u"fail");
    }

    void textFromTheDeviceStaysText()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp, {.options = {{u"frame"_s, u"<img src=x>"_s}}});
        const QString path = m_folder.path(u"frame.html"_s);
        cli(u"check % --duration 2 --report %"_s, {device.address(), path});
        QVERIFY(contentsOf(path).contains("&lt;img src=x&gt;"));
        QVERIFY(!contentsOf(path).contains("<img src=x"));
    }

    void badInputIsRefusedBeforeTheWait()
    {
        const QString profile = profileFile(m_folder, u"slambox"_s, {}, {{u"max_pause"_s, 1}});
        const auto refusal = [](const QString &words, const QStringList &paths) {
            const Finished run = cli(words, paths);
            return u"%1 %2"_s.arg(run.status).arg(run.errors.contains(u"Watching") ? QString() : run.errors);
        };
        EXPECT_MENTION(refusal(u"check demo:slambox --duration 0"_s, {}), u"2 --duration cannot be");
        EXPECT_MENTION(refusal(u"check demo:slambox --profile %"_s, {profile}), u"1 The limits in the profile");
        EXPECT_MENTION(refusal(u"check demo:rplidar --profile %"_s, {profile}), u"1 The profile is for the kind");
        EXPECT_MENTION(refusal(u"check demo:slambox --profile % --report %"_s, {profile, profile}),
                       u"2 The report would");
        EXPECT_MENTION(refusal(u"check demo:slambox --report %"_s, {m_folder.path(u"no/such.html"_s)}),
                       u"cannot be written");
        EXPECT_MENTION(refusal(u"check %"_s, {keptRecording(u"rplidar"_s)}), u"holds too little");
    }
};

LIDARSCOPE_TEST(CliCheckTest)

} // namespace lidarscope::testing

#include "cli_check_test.moc"
