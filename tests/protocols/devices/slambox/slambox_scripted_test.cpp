#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scripted_device.h"
#include "tests/support/waiting.h"

namespace lidarscope::slambox {
namespace {

using namespace testing;

constexpr const char *pingHex = "fa5aa0010000a183";
constexpr const char *pingAckHex = "fa5aa0000003a00100444e";

} // namespace

class SlamboxScriptedTest : public QObject
{
    Q_OBJECT

private slots:
    void talksToLiteralBytes()
    {
        ScriptedDevice device(u"slambox"_s, Transport::Udp,
                              {{pingHex, pingAckHex},
                               {"fa5a100100001143", "fa5a1101000500000e10003509"},
                               {"fa5a100200001246", "fa5a1102000501000e10003716"},
                               {"fa5a100300001349", "fa5a11030005010000544cbac8"},
                               {"fa5a101000002070", "fa5a1110000105279c"},
                               {"fa5a3002000201003532", "fa5aa0000003300200d500"},
                               {"fa5a3002000200013531", "fa5aa0000003300201d601"},
                               {"fa5a3001000031c3", ""}});
        AdapterRig rig(device.address());
        QCOMPARE(problem(rig.connect()), QString());
        QStringList values;
        for (const Setting &setting : rig.adapter->controls().settings)
            values += setting.value.toString();
        QCOMPARE(values.join(u' '), u"false 921600 5 true 921600 true 21580");
        QCOMPARE(problem(rig.run(u"save-pcd"_s)), QString());
        QVERIFY(problem(rig.run(u"save-pcd"_s, {{u"save"_s, false}, {u"reset"_s, true}})).contains(u"refused"));
        QVERIFY(problem(rig.run(u"restart-lio"_s)).contains(u"did not acknowledge"));
        QCOMPARE(device.heard.count("fa5a3001000031c3"), 1);

        QVERIFY(eventually([&] { return rig.findings().contains(u"sends no data"); }));
        QVERIFY(eventually([&] { return device.heard.count(pingHex) >= 4; }));
        device.script.clear();
        QVERIFY(eventually([&] { return rig.findings().contains(u"stopped answering"); }));
        QVERIFY(!rig.findings().contains(u"sends no data"));
    }

    void staysWithADeviceThatAnswersOnlyPings()
    {
        ScriptedDevice device(u"slambox"_s, Transport::Udp, {{pingHex, pingAckHex}});
        AdapterRig rig(device.address());
        QCOMPARE(problem(rig.connect()), QString());
        QVERIFY(eventually([&] { return device.heard.size() >= 2; }));
        QCOMPARE(rig.status().state, DeviceState::Ready);
        QVERIFY(!rig.setting(u"lidar.type"_s).isValid());
    }

    void takesNoEchoForADevice()
    {
        ScriptedDevice echo(u"slambox"_s, Transport::Serial, {{pingHex, pingHex}});
        QVERIFY(problem(AdapterRig(echo.address() + u"?baud=921600"_s).connect()).contains(u"not this protocol"));
    }
};

LIDARSCOPE_TEST(SlamboxScriptedTest)

} // namespace lidarscope::slambox

#include "slambox_scripted_test.moc"
