#include "protocols/devices/kinds.h"
#include "tests/app/workspace/measured.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QFileInfo>

namespace lidarscope::testing {

class CliRecordTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

    QString path() const { return m_folder.path(u"out.pcapng"_s); }
private slots:
    void init() { QFile::remove(path()); }

    void recordsForTheOtherCommands()
    {
        const Finished recorded = cli(u"record demo:rplidar -o % --duration 1"_s, {path()});
        EXPECT_STATUS(recorded, 0);
        const QJsonObject info = cli(u"info % --json"_s, {path()}).json();
        QCOMPARE(info[u"kind"].toString(), u"rplidar"_s);
        QCOMPARE(info[u"serial"], cli(u"info demo:rplidar --json"_s).json().value(u"serial"));
        QVERIFY(info[u"duration"].toDouble() >= 1);
        QCOMPARE(info[u"packets"].toInteger(), cli(u"decode %"_s, {path()}).jsonLines().size());
        const Finished exported = cli(u"export % -o %"_s, {path(), m_folder.path(u"out.csv"_s)});
        EXPECT_STATUS(exported, 0);
    }

    void keepsAnEarlierFileIfThereIsNoDevice()
    {
        writeFile(path(), "earlier");
        QCOMPARE(cli(u"record % -o %"_s, {u"rplidar:"_s + m_folder.path(u"no-port"_s), path()}).status, 1);
        QCOMPARE(contentsOf(path()), "earlier");
        QCOMPARE(cli(u"record demo:rplidar"_s).status, 2);
    }

    void writesAsItGoesAndOpensAfterAKill()
    {
        // Too few bytes to fill its buffer of 1 MiB, so that only the clock can make it write.
        Program recorder({u"record"_s, u"demo:slambox?points=10"_s, u"-o"_s, path()});
        QVERIFY(eventually([&] { return QFileInfo(path()).size() > 20'000; }));
        recorder.kill();
        recorder.waitForFinished();
        QVERIFY(QFileInfo(path()).size() < 1 << 20);
        const Replayed replayed(path());
        QCOMPARE(replayed.error, QString());
        QVERIFY(!replayed.digests.isEmpty());
    }

    void keepsWhatWasWrittenWhenTheDiskIsFull()
    {
        if (!isInstalled(u"bash"_s))
            QSKIP("bash is not installed");
        const Finished full =
            runTool(u"bash"_s, {u"-c"_s, u"trap '' XFSZ; ulimit -f 200; exec \"$@\""_s, u"bash"_s, builtProgram(),
                                u"record"_s, u"demo:slambox"_s, u"-o"_s, path()});
        EXPECT_STATUS(full, 1);
        EXPECT_MENTION(full.errors, u"what was written is kept");
        QCOMPARE(QFileInfo(path()).size(), 200 << 10);
        QVERIFY(!Replayed(path()).digests.isEmpty());
    }

    void tsharkReadsTheSameTraffic_data()
    {
        QTest::addColumn<QString>("address");
        for (const DeviceKind &kind : deviceKinds())
            QTest::newRow(qPrintable(kind.id)) << u"demo:"_s + kind.id;
        QTest::newRow("large records") << u"demo:feima?points=20000"_s;
    }
    void tsharkReadsTheSameTraffic()
    {
        if (!isInstalled(u"tshark"_s))
            QSKIP("tshark is not installed");
        const QFETCH(QString, address);
        const Finished recorded = cli(u"record % -o % --duration 0.3"_s, {address, path()});
        EXPECT_STATUS(recorded, 0);
        const QString fields =
            u"-n -T fields -e frame.interface_name -e frame.packet_flags_direction -e data.data "
            "-e frame.time_epoch -r"_s;
        const Finished read = runTool(u"tshark"_s, fields.split(u' ') << path());
        EXPECT_STATUS(read, 0);
        using Lanes = std::map<std::pair<QString, int>, QByteArray>;
        Lanes theirs;
        const QByteArrayList rows = read.output.trimmed().split('\n');
        for (const QByteArray &row : rows) {
            const QByteArrayList cells = row.split('\t');
            theirs[{QString::fromUtf8(cells.value(0)), cells.value(1).toInt(nullptr, 0)}] +=
                QByteArray::fromHex(cells.value(2));
        }
        const Replayed replayed(path());
        Lanes ours;
        for (const Packet &packet : replayed.packets) {
            if (!packet.type->reassembled)
                ours[{replayed.status.channels[packet.channel],
                      packet.direction == Direction::ToDevice ? 2 : 1}] += packet.bytes;
        }
        QVERIFY(ours.size() >= 2 && ours == theirs);
        QCOMPARE(rows.first().split('\t').last().replace(".", "").chopped(3).toLongLong(),
                 replayed.packets.first().time.time_since_epoch().count());
    }

    void opensWhatDumpcapCaptures_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("device");
        for (const DeviceKind &kind : deviceKinds())
            QTest::newRow(qPrintable(kind.id)) << kind.id << u"lo"_s;
        QTest::newRow("cooked") << u"slambox"_s << u"any"_s;
    }
    void opensWhatDumpcapCaptures()
    {
        const QFETCH(QString, kind);
        const QFETCH(QString, device);
        if (!isInstalled(u"dumpcap"_s) || !isInstalled(u"ip"_s))
            QSKIP("dumpcap or ip is not installed");
        QStringList isolated{u"--map-root-user"_s, u"--net"_s, u"--pid"_s, u"--kill-child"_s};
#ifdef LIDARSCOPE_SANITIZE
        // LeakSanitizer finds its threads in /proc.
        isolated += u"--mount-proc"_s;
#endif
        if (const Finished tried = runTool(u"unshare"_s, isolated + QStringList{u"true"_s}); tried.status != 0)
            QSKIP(qPrintable(u"No network namespace can be made: "_s + tried.errors));
        const ScratchFolder folder;
        const Finished visited =
            runTool(u"unshare"_s, isolated + QStringList{QFINDTESTDATA("support/capture-run"), builtProgram(),
                                                         kind, device, folder.path()});
        EXPECT_STATUS(visited, 0);
        const Replayed recorded(folder.path(u"recording.pcapng"_s));
        const Replayed captured(folder.path(u"capture.pcapng"_s));
        QCOMPARE(captured.error, QString());
        QCOMPARE(captured.source.kind, kind);
        QCOMPARE(captured.status.detail(u"serial"_s), recorded.status.detail(u"serial"_s));
        // The capture also has what the host did not stay for, so the last may be more complete there.
        QVERIFY(recorded.digests.size() > 3);
        for (const QString &digest : recorded.digests.first(std::min<qsizetype>(recorded.digests.size() - 2, 10)))
            QVERIFY2(captured.digests.contains(digest), qPrintable(digest));
    }
};

LIDARSCOPE_TEST(CliRecordTest)

} // namespace lidarscope::testing

#include "cli_record_test.moc"
