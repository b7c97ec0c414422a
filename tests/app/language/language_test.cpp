#include "app/language/language.h"
#include "protocols/wire/packet.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class LanguageTest : public QObject
{
    Q_OBJECT

private slots:
    void theSystemsFirstKnownLanguageWins_data()
    {
        QTest::addColumn<QString>("preferred");
        QTest::addColumn<QString>("code");
        QTest::newRow("another country") << "de-AT" << "de";
        QTest::newRow("second choice") << "fr-FR ko-KR de-DE" << "ko";
        QTest::newRow("English first") << "en-GB de-DE" << "en";
        QTest::newRow("by script") << "zh-Hans-SG" << "zh_CN";
        QTest::newRow("another script") << "zh-TW" << "en";
        QTest::newRow("none") << "C" << "en";
    }

    void theSystemsFirstKnownLanguageWins()
    {
        QFETCH(QString, preferred);
        QFETCH(QString, code);
        QCOMPARE(firstKnownLanguage(preferred.split(u' ')).code, code);
    }

    void anUnknownCodeIsRefused()
    {
        EXPECT_MENTION(problem(parseLanguage(u"fr"_s)), u"Choose from: en, de, zh_CN, ko.");
        QVERIFY(!parseLanguage({}));
        QVERIFY(!parseLanguage(u"system"_s));
    }

    void englishHasItsPlurals()
    {
        QCOMPARE(Text::tr("%n beam(s)", nullptr, 1), u"1 beam"_s);
        QCOMPARE(Text::tr("%n beam(s)", nullptr, 181), u"181 beams"_s);
    }

    void eachKindOfTextIsTranslated_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QStringList>("texts");
        QTest::newRow("German") << "de" << u"Prüfsumme falsch|Getrennt|1 Strahl|Baudrate|Abbrechen"_s.split(u'|');
        QTest::newRow("Chinese") << "zh_CN" << u"校验和错误|已断开|1 条光束|波特率|取消"_s.split(u'|');
        QTest::newRow("Korean") << "ko" << u"체크섬 오류|연결 해제됨|빔 1개|보드레이트|취소"_s.split(u'|');
    }

    void eachKindOfTextIsTranslated()
    {
        QFETCH(QString, code);
        QFETCH(QStringList, texts);
        const Translation translation(*parseLanguage(code));
        const ServedEmulator slambox(u"slambox"_s, Transport::Udp);
        AdapterRig rig(slambox.address());
        QCOMPARE(problem(rig.connect()), QString());
        const Controls controls = rig.adapter->controls();
        const auto baud = std::ranges::find(controls.settings, u"serial.baud"_s, &Setting::key);
        QVERIFY(baud != controls.settings.end());
        QCOMPARE((QStringList{faultName(Fault::Checksum), stateName(DeviceState::Disconnected),
                              Text::tr("%n beam(s)", nullptr, 1), baud->label,
                              QCoreApplication::translate("QPlatformTheme", "Cancel")}),
                 texts);
    }

    void theCommandLineIsTranslatedWhenAsked()
    {
        const Finished missing = cli(u"--language de info rplidar:/no/such/port"_s);
        EXPECT_STATUS(missing, 1);
        EXPECT_MENTION(missing.errors, u"Unter /no/such/port gibt es keinen seriellen Port.");
        EXPECT_MENTION(cli(u"--language de info rplidar:/no/such/port --json"_s).errors, u"no serial port");
        QCOMPARE(cli(u"--language fr info demo:rplidar"_s).status, 2);
        QCOMPARE(cli(u"--language"_s).status, 2);
    }
};

LIDARSCOPE_TEST(LanguageTest)

} // namespace lidarscope::testing

#include "language_test.moc"
