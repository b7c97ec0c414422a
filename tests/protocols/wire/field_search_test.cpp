#include "tests/support/adapter_rig.h"
#include "tests/support/every_kind.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

/// What a filter needs of the packets of every kind of device.
class FieldSearchTest : public QObject
{
    Q_OBJECT

private slots:
    void aSearchFindsWhatTheWholeTreeHolds_data() { addKindRows(); }
    void aSearchFindsWhatTheWholeTreeHolds()
    {
        QFETCH(QString, kind);
        EmulatedRig rig = rigOnLoopback(kind);
        QVERIFY(measures(rig));
        QHash<const PacketType *, int> seen;
        for (const Packet &packet : std::as_const(rig.packets)) {
            if (++seen[packet.type] > 3)
                continue;
            const QJsonObject all = toJson(packet.fields(Wire::Detail::Header));
            for (const QString &key : all.keys())
                QCOMPARE(toJson(packet.fieldsNamed(key.toUtf8())), (QJsonObject{{key, all[key]}}));
            QVERIFY(packet.fieldsNamed("no_such_field").empty());
        }
        QVERIFY(seen.size() > 1);
    }
};

LIDARSCOPE_TEST(FieldSearchTest)

} // namespace lidarscope::testing

#include "field_search_test.moc"
