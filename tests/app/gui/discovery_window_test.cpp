#include "protocols/devices/device_services.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/discovery/service_browser.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/mdns/private_network.h"
#include "tests/support/mdns/zeroconf_peer.h"
#include "tests/support/registry.h"

#include <QTreeWidget>

namespace lidarscope::testing {

class DiscoveryWindowTest : public QObject
{
    Q_OBJECT

    static bool isMdnsPortFree()
    {
        return QUdpSocket().bind(QHostAddress::AnyIPv4, 5353, QUdpSocket::DontShareAddress);
    }

private slots:
    void initTestCase()
    {
        if (const Status ready = enterPrivateNetwork().and_then(ZeroconfPeer::isAvailable); !ready)
            QSKIP(qPrintable(problem(ready)));
    }

    void opensAnAnnouncedDeviceAndBrowsesOnlyMeanwhile()
    {
        const ServedEmulator device(u"feima"_s, Transport::Tcp);
        ServiceBrowser browser(serviceTypesOf(deviceKinds()));
        WindowRig rig(RendererKind::Software, {.browser = &browser});
        QVERIFY(isMdnsPortFree());
        click(rig.window, u"start.add"_s);
        QVERIFY(!isMdnsPortFree());
        {
            const ZeroconfPeer peer(u"publish 127.0.0.1 _slam._tcp SN123 %1 v2=%2"_s.arg(device.source.port)
                                        .arg(device.source.options.value(u"v2"_s)));
            auto *found = shown<QTreeWidget>(rig.window, u"add.found"_s);
            QCOMPARE(found->topLevelItem(0)->text(0), u"SN123"_s);
            clickRow(found, 0);
            QVERIFY(eventuallySays(rig.window, u"add.address"_s, u"feima://"_s + device.source.endpoint()));
        }
        click(rig.window, u"add.connect"_s);
        QVERIFY(eventuallySays(rig.window, u"status.state"_s, u"Streaming"_s));
        QVERIFY(isMdnsPortFree());
    }
};

LIDARSCOPE_TEST(DiscoveryWindowTest)

} // namespace lidarscope::testing

#include "discovery_window_test.moc"
