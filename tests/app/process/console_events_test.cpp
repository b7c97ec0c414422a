#include "app/process/console_events.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class ConsoleEventsTest : public QObject
{
    Q_OBJECT

private slots:
    /// The numbers are those of Microsoft's HandlerRoutine.
    void everyEventOfWindowsStopsTheDevices()
    {
        using enum ConsoleReaction;
        QCOMPARE(reactionTo(ConsoleEvent{0}, false), Stop);
        QCOMPARE(reactionTo(ConsoleEvent{0}, true), EndAtOnce);
        for (const bool isStopping : {false, true}) {
            QCOMPARE(reactionTo(ConsoleEvent{1}, isStopping), Stop);
            for (const quint8 lastChance : std::to_array<quint8>({2, 5, 6}))
                QCOMPARE(reactionTo(ConsoleEvent{lastChance}, isStopping), StopAndWait);
        }
    }
};

LIDARSCOPE_TEST(ConsoleEventsTest)

} // namespace lidarscope::testing

#include "console_events_test.moc"
