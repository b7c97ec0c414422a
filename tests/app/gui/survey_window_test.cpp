#include "app/workspace/session.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QLineEdit>
#include <QTreeWidget>

namespace lidarscope::testing {

class SurveyWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void runsAJobWithAControlPoint()
    {
        const ServedEmulator scanner(u"feima"_s, Transport::Tcp,
                                     {.options = {{u"job"_s, u"idle"_s}, {u"stage"_s, u"1"_s}}});
        WindowRig rig;
        const DeviceTab &tab = rig.open(scanner.address());
        click(tab, u"header.play"_s);
        QVERIFY(eventuallySays(tab, u"status.state"_s, u"Streaming"_s));
        QVERIFY(eventually(
            [&] { return findShown(tab, u"cloud.colour"_s)->property("currentText") == u"Own colours"_s; }));

        const auto markerPixels = [&] { return pixelsOf(rig.cloudPicture(), QColor(0xe8, 0x38, 0xc8)).count; };
        QCOMPARE(markerPixels(), 0);
        clickTab(tab, u"side"_s, u"Control points"_s);
        click(tab, u"action.record-point-with-name"_s);
        typeInto(tab, u"name"_s, u"Gate"_s);
        click(tab, u"send"_s);
        auto *list = shown<QTreeWidget>(tab, u"markers.list"_s);
        const auto lists = [&](const QString &name) {
            return eventually(
                [&] { return list->topLevelItemCount() == 1 && list->topLevelItem(0)->text(0) == name; });
        };
        QVERIFY(lists(u"Gate"_s));
        QVERIFY(markerPixels() > 20);

        clickRow(list, 0);
        click(tab, u"action.set-record-point-name"_s);
        typeInto(tab, u"name"_s, u"Door"_s);
        click(tab, u"send"_s);
        QVERIFY(lists(u"Door"_s));
        click(tab, u"action.remove-record-point"_s);
        click(tab, u"confirm"_s);
        QVERIFY(eventually([&] { return list->topLevelItemCount() == 0; }));

        const auto isTold = [&](const QString &text) {
            return eventually([&] {
                return std::ranges::any_of(tab.status().findings, [&](const Finding &finding) {
                    return finding.message.text().contains(text);
                });
            });
        };
        click(tab, u"header.stop"_s);
        QVERIFY(isTold(u"power"_s));
        QVERIFY(isTold(u"The job is saved"_s));
    }

    void aPasswordIsTypedUnseenAndKeptNowhere()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:feima"_s);
        QByteArray traffic;
        const QObject scope;
        connect(&tab.session(), &Session::updated, &scope, [&](const SessionUpdate &update) {
            for (const Packet &packet : update.packets.packets())
                traffic += packet.bytes.left(2000);
        });
        clickTab(tab, u"side"_s, u"Settings"_s);
        typeInto(tab, u"rtk.password"_s, u"hunter2hunter2"_s);
        QCOMPARE(shown<QLineEdit>(tab, u"rtk.password"_s)->echoMode(), QLineEdit::Password);
        click(tab, u"settings.apply"_s);
        QVERIFY(eventually([&] { return !tab.hasUnappliedEdits(); }));
        QCOMPARE(shown<QLineEdit>(tab, u"rtk.password"_s)->text(), QString());
        QVERIFY(traffic.contains("set_ntrip_mes"));
        QVERIFY(!traffic.contains("hunter2"));
    }
};

LIDARSCOPE_TEST(SurveyWindowTest)

} // namespace lidarscope::testing

#include "survey_window_test.moc"
