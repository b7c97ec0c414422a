#include "protocols/devices/rplidar/emulator.h"
#include "tests/support/every_kind.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class StoppingTest : public QObject
{
    Q_OBJECT

    struct Waiting : Connection
    {
        Waiting(ConnectionSetup setup, QStringList &steps) : Connection(std::move(setup)), m_steps(&steps) {}
        ~Waiting() override { *m_steps += u"connection gone"_s; }
        Q_DISABLE_COPY_MOVE(Waiting)

        Step handshake() override
        {
            const auto ending = qScopeGuard([steps = m_steps] { *steps += u"exchange gone"_s; });
            *m_steps += u"waiting"_s;
            co_await conversation().until([] { return false; }, 1h);
            co_return Outcome();
        }

    private:
        QStringList *m_steps;
    };

private slots:
    void destroysAnExchangeBeforeItsConnection()
    {
        QStringList steps;
        DeviceKind kind = findKind(u"slambox"_s).value();
        kind.makeConnection = [&](ConnectionSetup setup) {
            return std::make_unique<Waiting>(std::move(setup), steps);
        };
        {
            Adapter adapter(kind, {{kind.id, Transport::Demo}});
            adapter.start();
            QVERIFY(eventually([&] { return !steps.isEmpty(); }));
        }
        QCOMPARE(steps, (QStringList{u"waiting"_s, u"exchange gone"_s, u"connection gone"_s}));
    }

    void aSecondStopDoesNotCutTheFirstShort()
    {
        EmulatedRig rig(u"rplidar"_s, Transport::Tcp, {.options = {{u"model"_s, u"a2"_s}}});
        auto &lidar = rig.as<rplidar::RplidarEmulator>();
        QVERIFY(measures(rig));
        QVERIFY(lidar.motorSpeed() > 0);
        const qsizetype sent = rig.sent().size();
        rig.adapter->stop({});
        QVERIFY(eventually([&] { return rig.sent().size() > sent; }));
        QCOMPARE(problem(rig.disconnect()), QString());
        QCOMPARE(rig.status().state, DeviceState::Disconnected);
        QVERIFY(eventually([&] { return !lidar.isScanning() && lidar.motorSpeed() == 0; }));
    }

    void stopsFromASlotDuringTheHandshake_data() { addKindRows(); }
    void stopsFromASlotDuringTheHandshake()
    {
        QFETCH(const QString, kind);
        for (const Direction direction : {Direction::ToDevice, Direction::FromDevice}) {
            EmulatedRig rig = rigOnLoopback(kind);
            bool hasAsked = false;
            bool hasStopped = false;
            QObject::connect(rig.adapter.get(), &Adapter::packetSeen, [&](const Packet &packet) {
                if (packet.direction == direction && !std::exchange(hasAsked, true))
                    rig.adapter->stop([&](const Result<Outcome> &) { hasStopped = true; });
            });
            rig.adapter->connectToDevice();
            QVERIFY(eventually([&] { return hasStopped; }));
            QCOMPARE(rig.status().state, DeviceState::Disconnected);
            QCOMPARE(problem(rig.connect()), QString());
        }
    }

    /// The sanitizers see what a suspended exchange touches as it is destroyed.
    void isDestroyedAtAnyPointOfTheHandshake_data() { addKindRows(); }
    void isDestroyedAtAnyPointOfTheHandshake()
    {
        QFETCH(const QString, kind);
        const ServedEmulator device(kind, findKind(kind)->network.first().transport);
        bool wasConnected = false;
        for (qsizetype packets = 1; !wasConnected; packets += 1 + packets / 2) {
            AdapterRig rig(device.address());
            rig.adapter->start();
            QVERIFY(eventually([&] { return rig.packets.size() >= packets || rig.status().isConnected(); }));
            wasConnected = rig.status().isConnected();
            const qsizetype reported = rig.packets.size() + rig.events.size();
            rig.adapter.reset();
            QCOMPARE(rig.packets.size() + rig.events.size(), reported);
        }
    }
};

LIDARSCOPE_TEST(StoppingTest)

} // namespace lidarscope::testing

#include "stopping_test.moc"
