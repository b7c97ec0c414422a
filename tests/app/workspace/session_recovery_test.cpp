#include "protocols/devices/address.h"
#include "tests/app/workspace/watched.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/system.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

class SessionRecoveryTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsMapAndRecordingWhileUnplugged()
    {
        const ScratchFolder folder;
        const QString path = folder.path(u"trip.pcapng"_s);
        const ServedEmulator served(u"slambox"_s, Transport::Serial, {.faults = {u"unplugged"_s}});
        Watched tab(served.address());
        tab.session.startRecording(path);
        QVERIFY(tab.reaches(DeviceState::Unreachable));
        QVERIFY(tab.recording.isRunning);
        const std::size_t pointsBefore = tab.pointCounts.value(tab.pointCounts.size() - 1);
        QVERIFY(pointsBefore > 0);

        QVERIFY(tab.reaches(DeviceState::Streaming));
        QVERIFY(eventually([&] { return tab.pointCounts.last() > pointsBefore + 1000; }));
        QVERIFY(std::ranges::is_sorted(tab.pointCounts));
        const quint64 received = tab.state.status.received.packets;
        tab.session.stopRecording();
        QVERIFY(eventually([&] { return !tab.recording.isRunning; }));
        const Finished run = cli(u"decode % --filter type==response_lidar"_s, {path});
        EXPECT_STATUS(run, 0);
        // One for each time that it connected.
        QVERIFY(run.jsonLines().size() >= 2);
        QVERIFY(cli(u"info % --json"_s, {path}).json()[u"packets"].toInteger() >= static_cast<qint64>(received));
    }

    void opensTheDeviceThatItDetects()
    {
        const ServedEmulator served(u"rplidar"_s, Transport::Serial, {{{u"model"_s, u"s1"_s}}});
        const Watched tab(u"auto:"_s + served.source.location);
        QVERIFY(tab.reaches(DeviceState::Streaming));
        QCOMPARE(formatSource(tab.state.source), served.address(u"baud=256000"_s));
        QVERIFY(std::ranges::adjacent_find(tab.ids, std::greater_equal()) == tab.ids.end());
    }

    void theCommandLineSaysWhatTheTabDoes_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<int>("status");
        QTest::newRow("missing") << "missing-port" << 1;
        QTest::newRow("lasting") << "low-baud" << 0;
    }

    void theCommandLineSaysWhatTheTabDoes()
    {
        QFETCH(QString, fault);
        QFETCH(int, status);
        skipWithoutPosix();
        Program emulator({u"emulate"_s, u"rplidar"_s, u"--pty"_s, u"--fault"_s, fault});
        const QString address = emulator.firstLine();
        const Finished run =
            cli(u"decode % --duration 3"_s, {QString(address).replace(u"rplidar:"_s, u"auto:"_s)});
        EXPECT_STATUS(run, status);
        const Watched tab(address);
        QVERIFY(eventually([&] { return !tab.state.status.findings.isEmpty(); }));
        EXPECT_MENTION(run.errors, tab.state.status.findings.first().message.text());
    }
};

LIDARSCOPE_TEST(SessionRecoveryTest)

} // namespace lidarscope::testing

#include "session_recovery_test.moc"
