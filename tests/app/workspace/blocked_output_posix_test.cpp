#include "protocols/devices/slambox/frames.h"
#include "tests/app/workspace/watched.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/gmapping_by_hand.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lidarscope::testing {

/// Whatever is written may block for ever, and the device must not notice.
class BlockedOutputTest : public QObject
{
    Q_OBJECT

    struct UnreadPipe
    {
        UnreadPipe()
        {
            mkfifo(QFile::encodeName(path).constData(), 0600);
            descriptor = open(QFile::encodeName(path).constData(), O_RDWR | O_CLOEXEC);
        }
        ~UnreadPipe() { close(descriptor); }
        Q_DISABLE_COPY_MOVE(UnreadPipe)

        bool isFull() const
        {
            pollfd room{descriptor, POLLOUT, 0};
            return poll(&room, 1, 0) == 0;
        }

        ScratchFolder folder;
        QString path = folder.path(u"pipe"_s);
        int descriptor = -1;
    };

private slots:
    void initTestCase() { std::signal(SIGPIPE, SIG_IGN); }

    void aStalledDiskDoesNotHoldARobotsStop()
    {
        using namespace gmapping::by_hand;
        Server robot(header("O", 0) + pose(1));
        Watched watched(robot.address());
        const UnreadPipe disk;
        QVERIFY(watched.reaches(DeviceState::Streaming));
        watched.session.startRecording(disk.path);
        watched.session.tellAdapter([](Adapter &adapter) { adapter.armDrive(true); });
        Motion motion = Motion::Forward;
        QTimer pad;
        pad.callOnTimeout([&] {
            watched.session.tellAdapter([motion](Adapter &adapter) { adapter.drive(motion); });
            robot.send(robot.greeting);
            for (int scan = 0; scan < 10; ++scan)
                robot.send(header("L", 0) + ranges(QList<qint16>(721, 100)));
        });
        pad.start(DrivePad::repeatInterval);
        const auto lastSpeedIs = [&](qint32 speed) {
            return !robot.commands().isEmpty() && robot.commands().last().endsWith(big<qint32>({2, speed, 0}));
        };
        QVERIFY(eventually([&] { return disk.isFull() && lastSpeedIs(200); }));
        // By then the writer has tried again, however the last write ended.
        const qsizetype commands = robot.commands().size();
        QVERIFY(eventually([&] { return robot.commands().size() > commands + 5 && lastSpeedIs(200); }));
        motion = Motion::Stop;
        QVERIFY(eventually([&] { return lastSpeedIs(0); }));
        QVERIFY(disk.isFull());
    }

    void aFullPipeDoesNotStopThePings()
    {
        const ServedEmulator box(u"slambox"_s, Transport::Udp);
        QUdpSocket relay;
        QVERIFY(relay.bind(QHostAddress::LocalHost));
        int pings = 0;
        quint16 clientPort = 0;
        connect(&relay, &QUdpSocket::readyRead, [&] {
            while (relay.hasPendingDatagrams()) {
                const QNetworkDatagram datagram = relay.receiveDatagram();
                const bool isFromBox = datagram.senderPort() == box.source.port;
                clientPort = isFromBox ? clientPort : static_cast<quint16>(datagram.senderPort());
                pings += datagram.data() == slambox::frame(slambox::Mode::Ping, {}) ? 1 : 0;
                relay.writeDatagram(datagram.data(), QHostAddress::LocalHost,
                                    isFromBox ? clientPort : box.source.port);
            }
        });
        const UnreadPipe output;
        QProcess program;
        program.setStandardOutputFile(output.path);
        program.start(builtProgram(), {u"decode"_s, u"slambox://127.0.0.1:%1"_s.arg(relay.localPort())});
        QVERIFY(eventually([&] { return output.isFull(); }));
        pings = 0;
        QVERIFY(eventually([&] { return pings >= 4; }));
        program.kill();
        program.waitForFinished();
    }
};

LIDARSCOPE_TEST(BlockedOutputTest)

} // namespace lidarscope::testing

#include "blocked_output_posix_test.moc"
