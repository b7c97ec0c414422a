#include "app/workspace/session.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

class CloudWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QCOMPARE(chooseRenderer(RendererKind::Qt3d).kind, RendererKind::Qt3d); }

    void survivesTabSwitchesAndClosing_data() { addRendererRows(); }
    void survivesTabSwitchesAndClosing()
    {
        QFETCH(RendererKind, renderer);
        WindowRig rig(renderer);
        const auto showsPoints = [&] {
            return eventually([&] { return vividPixels(rig.cloudPicture()) > 1000; });
        };
        for (int round = 0; round < 2; ++round) {
            rig.open(u"demo:slambox?points=1000"_s);
            QVERIFY(showsPoints());
            rig.open(u"demo:slambox?points=1001"_s);
            QVERIFY(showsPoints());
            clickTab(rig.window, u"tabs"_s, u"Start"_s);
            clickTab(rig.window, u"tabs"_s, u"SLAMBOX demo"_s);
            QVERIFY(showsPoints());
            for (const int left : {1, 0}) {
                click(rig.window, u"tab.close"_s);
                QVERIFY(eventually([&] { return rig.window.findChildren<DeviceTab *>().size() == left; }));
                QVERIFY(left == 0 || showsPoints());
            }
        }
    }

    void theUserCanOverrideTheFrame()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox?frame=body"_s);
        MapSnapshot map;
        const QObject scope;
        connect(&tab.session(), &Session::updated, &scope,
                [&](const SessionUpdate &update) { map = update.map.value_or(map); });
        // The floor is at 0 in the world, and the sensor is carried 1.3 m above it.
        const auto floorComesTo = [&](double height) {
            return eventually(
                [&] { return !map.latestFrames.empty() && std::abs(map.bounds.min.z - height) < 0.05; });
        };
        QVERIFY(floorComesTo(0));
        choose(tab, u"cloud.frame"_s, u"Frame: world"_s);
        QVERIFY(floorComesTo(-1.3));
    }

    void buildsTheRealHallFromUdp()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const ServedEmulator device(u"slambox"_s, Transport::Udp,
                                    {.dataPath = referencePath(u"lidar3d/balm_seq"_s)});
        WindowRig rig;
        const DeviceTab &tab = rig.open(device.address());
        std::size_t points = 0;
        connect(&tab.session(), &Session::updated, this,
                [&](const SessionUpdate &update) { points = update.map ? update.map->pointCount() : points; });
        QVERIFY(eventually([&] { return points > 240'000; }));
        QVERIFY(vividPixels(rig.cloudPicture()) > 20'000);
        tab.session().disconnect(this);
    }
};

LIDARSCOPE_TEST(CloudWindowTest)

} // namespace lidarscope::testing

#include "cloud_window_test.moc"
