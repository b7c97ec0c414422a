#include "protocols/devices/kinds.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/inspector/hex_dialog.h"
#include "widgets/inspector/hex_view.h"
#include "widgets/inspector/inspector.h"
#include "widgets/scan/scan_plot.h"

#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTableView>

namespace lidarscope::testing {

class InspectorWindowTest : public QObject
{
    Q_OBJECT

    static bool holds(const Inspector &inspector, const char *type)
    {
        return std::ranges::any_of(inspector.log().packets(),
                                   [&](const Packet &packet) { return qstrcmp(packet.type->name, type) == 0; });
    }

    static HexDialog &openDialog(const DeviceTab &tab)
    {
        if (!eventuallySays(tab, u"status.state"_s, u"Streaming"_s))
            qFatal("The device never streamed");
        clickTool(tab, u"inspector.hex"_s);
        return *tab.findChild<HexDialog *>();
    }

private slots:
    void aClickInTheScanMarksItsBytes()
    {
        WindowRig rig;
        // Two metres ahead, then two to the right.
        const QByteArray dump = QByteArray::fromHex("a55a0500004081 3e0100401f 3e012d401f");
        const DeviceTab &tab = rig.open(rig.folder.save(u"dump.bin"_s, dump));
        QVERIFY(eventuallySays(tab, u"scan.count"_s, u"2 return"_s));
        auto *plot = tab.findChild<ScanPlot *>();
        plot->replot();
        QTest::mouseClick(plot, Qt::LeftButton, {}, pixelOf(*plot, {2, 0, 0}).toPoint());
        QCOMPARE(shown<QTableView>(tab, u"inspector.list"_s)->currentIndex().row(), 1);
        QCOMPARE(tab.findChild<HexView *>()->marked(), (ByteRange{0, 5}));
        QCOMPARE(tab.findChild<HexView *>()->markedBytes().toHex(), "3e0100401f");
    }

    void decodesPastedHexAndSendsAForm()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox"_s);
        const Inspector &traffic = *tab.findChild<Inspector *>();
        const HexDialog &dialog = openDialog(tab);
        auto *hex = shown<QPlainTextEdit>(dialog, u"hex.text"_s);
        hex->setPlainText(u"fa 5a 1g"_s);
        QVERIFY(eventuallySays(dialog, u"hex.notice"_s, u"is not hex"_s));
        hex->setPlainText(u"fa 5a 11 02 00 05 01 00 0e 10 00 37 16"_s);
        QVERIFY(eventually([&] { return holds(*dialog.findChild<Inspector *>(), "response_serial"); }));

        choose(dialog, u"hex.form"_s, u"save_pcd"_s);
        QVERIFY(hex->toPlainText().startsWith(u"fa 5a 30 02 00 02 01 00"));
        click(dialog, u"hex.send"_s);
        QVERIFY(eventuallySays(dialog, u"hex.notice"_s, u"Sent 10 B"_s));
        QVERIFY(eventually([&] { return holds(traffic, "save_pcd"); }));
    }

    void destructiveHexWaitsForAYes()
    {
        QList<QByteArray> sent;
        const Composer composer = findKind(u"rplidar"_s)->makeComposer({});
        HexDialog dialog(composer, {u"Data"_s},
                         [&](quint8, const QByteArray &bytes, const Completion &) { sent += bytes; });
        dialog.show();
        choose(dialog, u"hex.direction"_s, u"To"_s);
        shown<QPlainTextEdit>(dialog, u"hex.text"_s)->setPlainText(u"a5 40"_s);
        click(dialog, u"hex.send"_s);
        QVERIFY(dialog.findChild<QMessageBox *>()->text().contains(u"restarts"));
        QVERIFY(sent.isEmpty());
        click(dialog, u"confirm"_s);
        QCOMPARE(sent, QList{QByteArray::fromHex("a540")});
    }

    void aRobotCommandCannotBeSent()
    {
        WindowRig rig;
        const HexDialog &dialog = openDialog(rig.open(u"demo:gmapping"_s));
        choose(dialog, u"hex.form"_s, u"command"_s);
        QVERIFY(eventuallySays(dialog, u"hex.notice"_s, u"drive pad"_s));
        QVERIFY(!dialog.findChild<QWidget *>(u"hex.send"_s)->isEnabled());
    }
};

LIDARSCOPE_TEST(InspectorWindowTest)

} // namespace lidarscope::testing

#include "inspector_window_test.moc"
