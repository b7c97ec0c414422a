#include "protocols/devices/slambox/framer.h"
#include "tests/support/framing.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/inspector/hex_view.h"
#include "widgets/inspector/inspector.h"
#include "widgets/inspector/packet_list_model.h"
#include "widgets/style/theme.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTableView>
#include <QTreeWidget>

namespace lidarscope::testing {

class InspectorTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Inspector> m_inspector;
    QTableView *m_list = nullptr;
    QTreeView *m_tree = nullptr;
    HexView *m_hex = nullptr;
    quint64 m_count = 0;

    void deliver(const QByteArray &bytes, Direction direction = Direction::FromDevice)
    {
        slambox::SlamboxFramer framer(direction);
        PacketLog log;
        for (Packet packet : framesOf(framer, bytes, bytes.size())) {
            packet.id = PacketId{++m_count};
            packet.direction = direction;
            log.append(packet);
        }
        m_inspector->append(log);
    }

    bool lists(int rows) const
    {
        return eventually([&] { return m_list->model()->rowCount() == rows; });
    }

    QString cell(int row, int column) const { return m_list->model()->index(row, column).data().toString(); }

    static QByteArray serialSettings() { return QByteArray::fromHex("fa5a1102000501000e10003716"); }

    static QByteArray ping() { return slambox::frame(slambox::Mode::Ping); }

    void enter(const QString &name, const QString &text)
    {
        auto *edit = shown<QLineEdit>(*m_inspector, name);
        edit->setText(text);
        QTest::keyClick(edit, Qt::Key_Return);
    }

private slots:
    void init()
    {
        m_inspector = std::make_unique<Inspector>();
        showAt(*m_inspector, {1300, 400});
        QVERIFY(QTest::qWaitForWindowActive(m_inspector.get(), patienceMs));
        m_list = shown<QTableView>(*m_inspector, u"inspector.list"_s);
        m_tree = shown<QTreeView>(*m_inspector, u"inspector.fields"_s);
        m_hex = m_inspector->findChild<HexView *>();
        new QAbstractItemModelTester(m_list->model(), m_list);
        new QAbstractItemModelTester(m_tree->model(), m_tree);
    }

    void cleanup() { m_inspector.reset(); }

    void listsBothDirectionsAndDamage()
    {
        deliver(QByteArray::fromHex("fa5a100200001246"), Direction::ToDevice);
        deliver(serialSettings() + QByteArray::fromHex("0102 fa5aa0010000a184"));
        QVERIFY(lists(4));
        QCOMPARE(cell(0, PacketListModel::Way), u"→ out");
        QCOMPARE(cell(1, PacketListModel::Summary), u"On, 921600 baud");
        QCOMPARE(cell(2, PacketListModel::FaultName), u"Not a packet");
        QCOMPARE(cell(3, PacketListModel::FaultName), u"Wrong checksum");
    }

    void aFieldMarksItsBytes()
    {
        deliver(serialSettings());
        QVERIFY(lists(1));
        clickRow(m_tree, 4);
        QCOMPARE(m_tree->currentIndex().data().toString(), u"Baud rate");
        QCOMPARE(m_hex->markedBytes().toHex(), "000e1000");
        const QImage picture = m_hex->viewport()->grab().toImage();
        for (int offset = 0; offset < 13; ++offset)
            QCOMPARE(pixelsOf(picture.copy(m_hex->hexCell(offset).adjusted(1, 1, -1, -1)), darkColours.selection)
                             .count > 60,
                     offset >= 7 && offset < 11);
    }

    void aByteFindsItsField()
    {
        deliver(slambox::frame(slambox::Mode::Odometry, encode(slambox::Odometry{.position = {1, -2.5F, 3}})));
        QVERIFY(lists(1));
        QTest::mouseClick(m_hex->viewport(), Qt::LeftButton, {}, m_hex->hexCell(20).center());
        const QModelIndex found = m_tree->currentIndex();
        QCOMPARE(found.parent().data().toString(), u"Position");
        QCOMPARE(found.siblingAtColumn(1).data().toString(), u"-2.5 m");
        QVERIFY(m_tree->isExpanded(found.parent()));
        clickTool(*m_inspector, u"inspector.copy"_s);
        QCOMPARE(QGuiApplication::clipboard()->text(), u"00 00 20 c0");
    }

    void followsUntilAPacketIsChosen()
    {
        deliver(serialSettings().repeated(3));
        QVERIFY(lists(3));
        QCOMPARE(m_list->currentIndex().row(), 2);
        clickRow(m_list, 0);
        deliver(serialSettings());
        QVERIFY(lists(4));
        QCOMPARE(m_list->currentIndex().row(), 0);
        QTest::keySequence(m_list, QKeySequence::Copy);
        QVERIFY(QGuiApplication::clipboard()->text().endsWith(u"fa 5a 11 02 00 05 01 00 0e 10 00 37 16"));
        clickTool(*m_inspector, u"inspector.follow"_s);
        QCOMPARE(m_list->currentIndex().row(), 3);
    }

    void aPauseLosesNothing()
    {
        clickTool(*m_inspector, u"inspector.pause"_s);
        deliver(serialSettings().repeated(5));
        QVERIFY(eventuallySays(*m_inspector, u"inspector.count"_s, u"0 listed  ·  5 waiting"_s));
        clickTool(*m_inspector, u"inspector.pause"_s);
        QCOMPARE(m_list->model()->rowCount(), 5);
    }

    void dropsTheOldestPastItsBoundAndSaysSo()
    {
        deliver(ping() + serialSettings().repeated(PacketLog::mostPackets - 2) + ping());
        QVERIFY(lists(PacketLog::mostPackets));
        enter(u"inspector.filter"_s, u"!baudrate"_s);
        // The filter is still at work, and events are being served.
        QVERIFY(m_inspector->findChild<PacketListModel *>()->isFiltering());
        QVERIFY(lists(2));
        deliver(serialSettings().repeated(7));
        QVERIFY(
            eventuallySays(*m_inspector, u"inspector.count"_s, u"1 of 1000000 listed  ·  7 older ones dropped"_s));
        QCOMPARE(cell(0, PacketListModel::Type), u"ping");
        m_inspector->reveal({PacketId{m_count - 7 - PacketLog::mostPackets + 1}});
        QVERIFY(eventuallySays(*m_inspector, u"inspector.note"_s, u"has left the list"_s));
    }

    void aFilterAlsoHoldsForLaterPackets()
    {
        deliver(serialSettings() + ping());
        QVERIFY(lists(2));
        typeInto(*m_inspector, u"inspector.filter"_s, u"type == ping"_s);
        QVERIFY(lists(1));
        deliver(ping() + serialSettings());
        QVERIFY(eventuallySays(*m_inspector, u"inspector.count"_s, u"2 of 4 listed"_s));
        enter(u"inspector.filter"_s, u"type = ping"_s);
        QVERIFY(eventuallySays(*m_inspector, u"inspector.note"_s, u"Column 6: Write =="_s));
        QCOMPARE(m_list->model()->rowCount(), 2);
        enter(u"inspector.filter"_s, u"boudrate > 1"_s);
        QVERIFY(eventuallySays(*m_inspector, u"inspector.note"_s, u"\"boudrate\" is not among"_s));
    }

    void completesAName()
    {
        deliver(serialSettings());
        auto *edit = shown<QLineEdit>(*m_inspector, u"inspector.filter"_s);
        edit->setFocus();
        QTest::keyClicks(edit, u"ok && bau"_s);
        QWidget *popup = QApplication::activePopupWidget();
        QVERIFY(popup);
        QTest::keyClick(popup, Qt::Key_Down);
        QTest::keyClick(popup, Qt::Key_Return);
        QCOMPARE(edit->text(), u"ok && baudrate");
    }

    void findsRoundTheListBothWays()
    {
        deliver(ping() + serialSettings() + ping() + ping() + serialSettings());
        QVERIFY(lists(5));
        const auto reaches = [&](int row) {
            return eventually([&] { return m_list->currentIndex().row() == row; });
        };
        enter(u"inspector.find"_s, u"type == ping"_s);
        QVERIFY(reaches(0));
        QTest::keyClick(m_list, Qt::Key_F3);
        QVERIFY(reaches(2));
        QTest::keyClick(m_list, Qt::Key_F3, Qt::ShiftModifier);
        QVERIFY(reaches(0));
        enter(u"inspector.find"_s, u"!ok"_s);
        QVERIFY(eventuallySays(*m_inspector, u"inspector.note"_s, u"No packet"_s));
    }

    void countsByType()
    {
        PacketLog log;
        for (int index = 0; index < 50; ++index)
            log.append({.time = Timestamp(index * 100ms),
                        .bytes = QByteArray(200, 'x'),
                        .fault = index < 3 ? Fault::Noise : Fault::None});
        m_inspector->append(log);
        clickTool(*m_inspector, u"inspector.showTypes"_s);
        const QTreeWidgetItem *row = shown<QTreeWidget>(*m_inspector, u"inspector.types"_s)->topLevelItem(0);
        QStringList cells;
        for (int column = 0; column < row->columnCount(); ++column)
            cells += row->text(column);
        QCOMPARE(cells.join(u' '), u"skipped 50 10.0 2.0 3");
    }

    void revealsReadsAndCopiesBytes()
    {
        deliver(slambox::frame(slambox::Mode::Odometry, encode(slambox::Odometry{.position = {1, -2.5F, 3}})));
        const PacketId id{m_count};
        clickTool(*m_inspector, u"inspector.pause"_s);
        enter(u"inspector.filter"_s, u"!ok"_s);
        m_inspector->reveal({id, {18, 4}});
        QVERIFY(eventuallySays(*m_inspector, u"inspector.note"_s, u"cleared"_s));
        QVERIFY(eventuallySays(
            *m_inspector, u"inspector.reading"_s,
            u"Little-endian: unsigned 3223322624, signed -1071644672, float -2.5  ·  Big-endian: unsigned 8384, signed 8384"_s));
        const auto copied = [&](const QString &name) {
            m_inspector->findChild<QAction *>(name)->trigger();
            return QGuiApplication::clipboard()->text();
        };
        QCOMPARE(copied(u"inspector.copyHex"_s), u"00 00 20 c0");
        QCOMPARE(copied(u"inspector.copyArray"_s),
                 u"const unsigned char bytes[4] = {\n    0x00, 0x00, 0x20, 0xc0,\n};\n");
        QVERIFY(copied(u"inspector.copyJson"_s).contains(u"\"y\": -2.5"));
        m_inspector->reveal({id});
        QVERIFY(eventuallySays(*m_inspector, u"inspector.note"_s, u"compressed"_s));
    }
};

LIDARSCOPE_TEST(InspectorTest)

} // namespace lidarscope::testing

#include "inspector_test.moc"
