#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/forms/drive_pad.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace lidarscope::testing {

class DrivePadTest : public QObject
{
    Q_OBJECT

    static DrivePad described(bool armed)
    {
        return {armed, u"Mind <b>the</b> robot"_s, {u"00"_s, u"01"_s, u"02"_s, u"03"_s, u"04"_s}};
    }

    template <typename Widget>
    Widget *withText(const QString &text) const
    {
        const auto all = m_form->findChildren<Widget *>();
        const auto found = std::ranges::find(all, text, &Widget::text);
        return found == all.end() ? nullptr : *found;
    }

    void clickArm() { QTest::mouseClick(m_form->findChild<QCheckBox *>(), Qt::LeftButton, {}, {6, 10}); }
    void press(Qt::Key key) { QTest::keyPress(m_window->windowHandle(), key); }
    void release(Qt::Key key) { QTest::keyRelease(m_window->windowHandle(), key); }

    void arm()
    {
        clickArm();
        m_form->setPad(described(true));
    }

    /// Runs the event loop for longer than a repeat would take.
    static void outlastRepeats()
    {
        QTimer timer;
        timer.setSingleShot(true);
        timer.start(DrivePad::repeatInterval * 3);
        QVERIFY(eventually([&] { return !timer.isActive(); }));
    }

    std::unique_ptr<QWidget> m_window;
    DrivePadForm *m_form = nullptr;
    QList<Motion> m_motions;
    QList<bool> m_armings;

private slots:
    void init()
    {
        m_motions.clear();
        m_armings.clear();
        m_window = std::make_unique<QWidget>();
        m_form = new DrivePadForm;
        auto *layout = new QVBoxLayout(m_window.get());
        layout->addWidget(new QLineEdit);
        layout->addWidget(m_form);
        m_form->setPad(described(false));
        connect(m_form, &DrivePadForm::motionRequested, this, [this](Motion motion) { m_motions += motion; });
        connect(m_form, &DrivePadForm::armRequested, this, [this](bool armed) { m_armings += armed; });
        m_window->show();
        m_window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(m_window.get(), patienceMs));
    }

    void cleanup() { m_window.reset(); }

    void showsTheWarningAndEveryCommand()
    {
        QCOMPARE(withText<QLabel>(described(false).warning)->textFormat(), Qt::PlainText);
        for (const QString &preview : described(false).previews)
            QVERIFY(withText<QLabel>(preview)->isVisible());
    }

    void doesNothingUntilArmingIsConfirmed()
    {
        clickArm();
        QCOMPARE(m_armings, QList{true});
        QVERIFY(!m_form->findChild<QCheckBox *>()->isChecked());
        QVERIFY(m_form->hasFocus());
        press(Qt::Key_Up);
        QTest::mousePress(withText<QToolButton>(u"Left"_s), Qt::LeftButton);
        QVERIFY(m_motions.isEmpty());
    }

    void drivesWhileHeld_data()
    {
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<Motion>("motion");
        QTest::newRow("Forward") << Qt::Key_Up << Motion::Forward;
        QTest::newRow("Backward") << Qt::Key_Down << Motion::Backward;
        QTest::newRow("Left") << Qt::Key_Left << Motion::Left;
        QTest::newRow("Right") << Qt::Key_Right << Motion::Right;
    }

    void drivesWhileHeld()
    {
        QFETCH(Qt::Key, key);
        QFETCH(Motion, motion);
        arm();
        auto *button = withText<QToolButton>(QString::fromLatin1(QTest::currentDataTag()));
        QTest::mouseClick(button, Qt::LeftButton);
        QCOMPARE(m_motions.first(), motion);
        QCOMPARE(m_motions.last(), Motion::Stop);

        m_motions.clear();
        QLabel *preview = withText<QLabel>(described(true).previews.at(static_cast<std::size_t>(motion)));
        const auto ground = [&] { return preview->grab().toImage().pixelColor(preview->width() - 1, 0); };
        press(key);
        QVERIFY(eventually([&] { return m_motions.size() >= 3; }));
        QCOMPARE(m_motions.count(motion), m_motions.size());
        QCOMPARE(ground().rgb(), m_form->palette().color(QPalette::Highlight).rgb());
        release(key);
        QCOMPARE(m_motions.last(), Motion::Stop);
        QCOMPARE(ground().rgb(), m_form->palette().color(QPalette::Window).rgb());
    }

    void stops_data()
    {
        QTest::addColumn<std::function<void()>>("cause");
        const auto row = [](const char *tag, const std::function<void()> &cause) { QTest::newRow(tag) << cause; };
        row("release", [this] { release(Qt::Key_Up); });
        row("another key", [this] { press(Qt::Key_Escape); });
        row("focus loss", [this] { QTest::mouseClick(m_window->findChild<QLineEdit *>(), Qt::LeftButton); });
        row("hidden", [this] { m_window->hide(); });
        row("disabled", [this] { m_form->setEnabled(false); });
        row("disarmed here", [this] { clickArm(); });
        row("disarmed by the device", [this] { m_form->setPad(described(false)); });
        row("destroyed", [this] { m_window.reset(); });
        row("another window", [] {
            QWidget other;
            other.show();
            other.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&other, patienceMs));
        });
    }

    void stops()
    {
        QFETCH(std::function<void()>, cause);
        arm();
        press(Qt::Key_Up);
        QCOMPARE(m_motions.last(), Motion::Forward);
        cause();
        QCOMPARE(m_motions.last(), Motion::Stop);
        const qsizetype sent = m_motions.size();
        outlastRepeats();
        QCOMPARE(m_motions.size(), sent);
    }

    void slidingOffAButtonStops()
    {
        arm();
        auto *button = withText<QToolButton>(u"Forward"_s);
        const QPoint centre = button->mapTo(m_window.get(), button->rect().center());
        QTest::mousePress(m_window->windowHandle(), Qt::LeftButton, {}, centre);
        QCOMPARE(m_motions.last(), Motion::Forward);
        QTest::mouseMove(m_window->windowHandle(), centre - QPoint(button->width(), 0));
        QCOMPARE(m_motions.last(), Motion::Stop);
        QTest::mouseRelease(m_window->windowHandle(), Qt::LeftButton);
    }

    void keyRepeatNeitherStopsNorStarts()
    {
        const auto repeat = [this] {
            for (const bool down : {false, true})
                QTest::simulateEvent(m_form, down, Qt::Key_Up, {}, {}, true);
        };
        arm();
        press(Qt::Key_Up);
        repeat();
        QVERIFY(!m_motions.contains(Motion::Stop));
        press(Qt::Key_Space);
        repeat();
        QCOMPARE(m_motions.last(), Motion::Stop);
    }

    void aLateReportDoesNotArmAgain()
    {
        arm();
        clickArm();
        QCOMPARE(m_armings, (QList{true, false}));
        m_form->setPad(described(true));
        QTest::keyPress(m_form, Qt::Key_Up);
        QVERIFY(m_motions.isEmpty());
    }
};

LIDARSCOPE_TEST(DrivePadTest)

} // namespace lidarscope::testing

#include "drive_pad_test.moc"
