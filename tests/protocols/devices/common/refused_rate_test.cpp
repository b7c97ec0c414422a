#include "protocols/devices/address.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/serial_link.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

/// A baud rate that the port refuses is never taken for the device's.
class RefusedRateTest : public QObject
{
    Q_OBJECT

    /// A port that starts at the device's rate, and stays where it is when it is asked for one other.
    class FussyLink : public SerialLink
    {
    public:
        FussyLink(const QString &path, int initial, int refused) : SerialLink(path), m_refused(refused)
        {
            SerialLink::setBaudRate(initial);
        }

        bool setBaudRate(int rate) override { return rate != m_refused && SerialLink::setBaudRate(rate); }

    private:
        int m_refused;
    };

    static ServedEmulator deviceOfRow()
    {
        const QFETCH_GLOBAL(QString, kind);
        const QFETCH_GLOBAL(QString, model);
        const QFETCH_GLOBAL(QString, fault);
        return {kind, Transport::Serial, {{{u"model"_s, model}}, {fault}}};
    }

    static std::unique_ptr<Link> linkOfRow(const Source &source)
    {
        const QFETCH_GLOBAL(int, rate);
        const QFETCH_GLOBAL(int, refused);
        return std::make_unique<FussyLink>(source.location, rate, refused);
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("refused");
        // Each refuses the rate that is tried first, at which the device would then seem to answer.
        QTest::newRow("rplidar") << "rplidar" << "s1" << "already-streaming" << 256000 << 115200;
        QTest::newRow("slambox") << "slambox" << "" << "low-baud" << 115200 << 921600;
    }

    void theAdapterSkipsIt()
    {
        const QFETCH_GLOBAL(int, rate);
        const ServedEmulator device = deviceOfRow();
        AdapterRig rig(device.source, linkOfRow);
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(rig.status().detail(u"baud"_s), QString::number(rate));
    }

    void theDetectorSkipsIt()
    {
        const QFETCH_GLOBAL(int, rate);
        const ServedEmulator device = deviceOfRow();
        Adapter detector(detectingKind(deviceKinds()),
                         {parseSource(u"auto:"_s + device.source.location).value(), linkOfRow});
        QCOMPARE(problem(outcomeOf([&](Completion done) { detector.connectToDevice(std::move(done)); })),
                 QString());
        QCOMPARE(detector.source().kind, device.source.kind);
        QCOMPARE(detector.source().baudRate(), rate);
    }
};

LIDARSCOPE_TEST(RefusedRateTest)

} // namespace lidarscope::testing

#include "refused_rate_test.moc"
