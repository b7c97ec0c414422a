#include "app/profile/apply_profile.h"
#include "protocols/devices/kinds.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/profile_files.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/slambox_store.h"
#include "tests/support/waiting.h"

#include <QJsonArray>

namespace lidarscope::testing {

class ProfileApplyTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

    /// "key=state" for each setting, or the error.
    static QString applied(AdapterRig &rig, const Values &settings)
    {
        std::optional<Result<Comparison>> result;
        applyProfile(*rig.adapter, {rig.adapter->source().kind, settings},
                     [&](const Result<Comparison> &reported) { result = reported; });
        if (!eventually([&] { return result.has_value(); }))
            qFatal("Applying never ended");
        QStringList states;
        for (const ComparedSetting &row : result->value_or(Comparison()))
            states += row.setting.key + u'=' + row.stateKey();
        return problem(*result) + states.join(u' ');
    }

private slots:
    void everyKindTakesBackWhatItSaved()
    {
        for (const DeviceKind &kind : deviceKinds()) {
            const QStringList paths{u"demo:"_s + kind.id, m_folder.path(kind.id + u".json"_s)};
            const Finished saved = cli(u"config save % %"_s, paths);
            EXPECT_STATUS(saved, 0);
            QVERIFY(!contentsOf(paths.last()).contains("password"));
            const Finished compared = cli(u"config diff % %"_s, paths);
            EXPECT_STATUS(compared, 0);
            QVERIFY(compared.output.contains(" same\n"));
        }
    }

    void diffAndApplyTellEachSetting()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp);
        const QStringList paths{device.address(), QFINDTESTDATA("profiles/v1-slambox.json")};
        const auto rowsOf = [](const Finished &run) { return QJsonDocument::fromJson(run.output).array(); };
        const auto row = [](const QString &key, const QJsonValue &wanted, const QJsonValue &held,
                            const QString &result) {
            return QJsonObject{
                {u"key"_s, key}, {u"profile"_s, wanted}, {u"device"_s, held}, {u"result"_s, result}};
        };
        const Finished before = cli(u"config diff % % --json"_s, paths);
        EXPECT_STATUS(before, 1);
        QVERIFY(rowsOf(before).contains(row(u"mavlink.enabled"_s, true, false, u"different"_s)));

        const Finished run = cli(u"config apply % % --json"_s, paths);
        EXPECT_STATUS(run, 0);
        QVERIFY(rowsOf(run).contains(row(u"mavlink.enabled"_s, true, true, u"applied"_s)));
        QVERIFY(rowsOf(run).contains(row(u"serial.baud"_s, 921600, 921600, u"same"_s)));
        QCOMPARE(stored(device, slambox::Section::Mavlink), (slambox::SectionConfig{true, 57600}));
        QCOMPARE(cli(u"config diff % %"_s, paths).status, 0);
    }

    void oneBadValueStopsAll()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp);
        const QString path = profileFile(
            m_folder, u"slambox"_s, {{u"mavlink.enabled"_s, true}, {u"serial.baud"_s, 7}, {u"lidar.typo"_s, 1}});
        const Finished run = cli(u"config apply % %"_s, {device.address(), path});
        EXPECT_STATUS(run, 1);
        for (const QString &part : {u"serial.baud cannot be"_s, u"lidar.typo"_s, u"Nothing was changed"_s})
            EXPECT_MENTION(run.errors, part);
        QVERIFY(!stored(device, slambox::Section::Mavlink).enabled);
    }

    void refusesAnotherKindAndPasswords()
    {
        const QString path = profileFile(m_folder, u"feima"_s, {{u"rtk.password"_s, u"hunter2"_s}});
        const Finished other = cli(u"config apply demo:slambox %"_s, {path});
        EXPECT_STATUS(other, 1);
        EXPECT_MENTION(other.errors, u"for the kind \"feima\"");
        const Finished secret = cli(u"config apply demo:feima %"_s, {path});
        EXPECT_STATUS(secret, 1);
        EXPECT_MENTION(secret.errors, u"rtk.password is a password");
        QVERIFY(!secret.errors.contains(u"hunter2") && secret.output.isEmpty());
    }

    void theLinkMovesLastAndOnlyWithYes()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Serial);
        const quint32 portBefore = stored(device, slambox::Section::Ethernet).value;
        bool movedEarly = false;
        connect(&device.as<PortEmulator>(), &PortEmulator::requestReceived, this, [&] {
            movedEarly |= stored(device, slambox::Section::Serial).value != 921600 &&
                          stored(device, slambox::Section::Ethernet).value == portBefore;
        });
        const QStringList paths{
            device.address(),
            profileFile(m_folder, u"slambox"_s, {{u"serial.baud"_s, 460800}, {u"ethernet.port"_s, 4000}})};
        const Finished refused = cli(u"config apply % %"_s, paths);
        EXPECT_STATUS(refused, 2);
        QCOMPARE(stored(device, slambox::Section::Ethernet).value, portBefore);

        const Finished agreed = cli(u"config apply % % --yes"_s, paths);
        EXPECT_STATUS(agreed, 0);
        QCOMPARE(stored(device, slambox::Section::Serial).value, 460800U);
        QCOMPARE(stored(device, slambox::Section::Ethernet).value, 4000U);
        QVERIFY(!movedEarly);
    }

    void aFailureKeepsTheLinkWhereItIs()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Serial, {.faults = {u"ignore-writes"_s}});
        AdapterRig rig(device.address());
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(
            applied(rig, {{u"serial.enabled"_s, true}, {u"serial.baud"_s, 460800}, {u"ethernet.port"_s, 4000}}),
            u"serial.enabled=same serial.baud=not_tried ethernet.port=failed");
    }

    void aFailureHalfWaySaysWhatWasApplied()
    {
        const Finished run =
            cli(u"config apply demo:multisense?dialect=adad&fault=no-jumbo %"_s,
                {profileFile(m_folder, u"multisense"_s,
                             {{u"lidar.rpm"_s, 7}, {u"lights.1"_s, 40}, {u"network.mtu"_s, 8000}})});
        EXPECT_STATUS(run, 1);
        for (const QString &part : {u"Applied: lights.1."_s, u"not read back: lidar.rpm."_s,
                                    u"Failed: network.mtu. A test packet of 8000 bytes"_s})
            EXPECT_MENTION(run.errors, part);
    }

    void aLostLinkLeavesTheWriteUnknown()
    {
        auto device = std::make_optional<ServedEmulator>(u"slambox"_s, Transport::Serial);
        AdapterRig rig(device->address());
        QCOMPARE(problem(rig.connect()), QString());
        device.reset();
        QCOMPARE(applied(rig, {{u"mavlink.enabled"_s, true}, {u"lidar.type"_s, 5}}),
                 u"mavlink.enabled=unknown lidar.type=not_tried");
    }

    void aSettingThatAnotherTurnsOffIsPutBack()
    {
        const ServedEmulator device(u"multisense"_s, Transport::Udp, {.options = {{u"dialect"_s, u"adad"_s}}});
        AdapterRig rig(device.address());
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(problem(rig.apply({{u"camera.auto_exposure"_s, true}})), QString());
        QCOMPARE(applied(rig, {{u"camera.auto_exposure"_s, true}, {u"camera.exposure"_s, 1234}}),
                 u"camera.auto_exposure=applied camera.exposure=applied");
        QCOMPARE(rig.setting(u"camera.auto_exposure"_s), true);
    }
};

LIDARSCOPE_TEST(ProfileApplyTest)

} // namespace lidarscope::testing

#include "profile_apply_test.moc"
