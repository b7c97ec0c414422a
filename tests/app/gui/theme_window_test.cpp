#include "app/gui/theme_menu.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QApplication>

namespace lidarscope::testing {

class ThemeWindowTest : public QObject
{
    Q_OBJECT

    /// As WCAG 2 defines it.
    static double contrast(const QColor &one, const QColor &other)
    {
        const auto luminance = [](const QColor &colour) {
            const auto linear = [](double value) {
                return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
                   0.0722 * linear(colour.blueF());
        };
        const auto [darker, lighter] = std::minmax({luminance(one), luminance(other)});
        return (lighter + 0.05) / (darker + 0.05);
    }

    static bool shows(QWidget *widget, const QColor &colour)
    {
        return eventually([&] { return pixelsOf(widget->grab().toImage(), colour).count > 5; });
    }

private slots:
    void everyTextStandsOut()
    {
        QCOMPARE(qRound(contrast(Qt::black, Qt::white)), 21);
        QCOMPARE(qRound(contrast(QColor(0x76, 0x76, 0x76), Qt::white) * 100), 454);
        for (const auto &[colours, least] : {std::pair(lightColours, 7.0), {darkColours, 4.5}}) {
            for (const QColor &ground : {colours.window, colours.raised, colours.field, colours.canvas}) {
                for (const Tone tone : allTones)
                    QVERIFY2(contrast(colours[tone], ground) >= least, qPrintable(colours[tone].name()));
                QVERIFY(contrast(colours.disabled, ground) >= 3);
            }
            QVERIFY(contrast(colours.text, colours.selection) >= least);
        }
    }

    void switchesWhileADeviceStreamsAndRemembers()
    {
        WindowRig rig;
        QCOMPARE(storedTheme(rig.settings), Theme::System);
        DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        QVERIFY(eventuallySays(tab, u"status.state"_s, u"Streaming"_s));
        clickTab(tab, u"views"_s, u"Plots"_s);
        for (const auto &[name, theme, colours] :
             {std::tuple("light", Theme::Light, lightColours), {"dark", Theme::Dark, darkColours}}) {
            rig.window.findChild<QAction *>(u"theme."_s + QLatin1StringView(name))->trigger();
            QCOMPARE(storedTheme(rig.settings), theme);
            QStringList stale;
            for (const QWidget *widget : rig.window.findChildren<QWidget *>()) {
                if (coloursOf(widget->palette()).window != colours.window)
                    stale += QLatin1StringView(widget->metaObject()->className()) + u' ' + widget->objectName() +
                             u' ' + widget->property("text").toString();
            }
            QCOMPARE(stale.join(u'\n'), QString());
            QVERIFY(shows(findShown(tab, u"status.state"_s), colours.good));
            QVERIFY(shows(findShown(tab, u"header.record"_s), colours.failure));
            QVERIFY(shows(findShown(tab, u"side"_s), colours.accent));
            QVERIFY(shows(findShown(tab, u"inspector.list"_s), colours.field));
            QVERIFY(shows(findShown(tab, u"views"_s), colours.grid));
        }
    }

    void followsTheSystemAgainAfterAChoice()
    {
        applyTheme(Theme::System);
        const QColor system = QApplication::palette().color(QPalette::Window);
        for (const Theme chosen : {Theme::Light, Theme::Dark}) {
            applyTheme(chosen);
            applyTheme(Theme::System);
            QCOMPARE(QApplication::palette().color(QPalette::Window), system);
        }
    }
};

LIDARSCOPE_TEST(ThemeWindowTest)

} // namespace lidarscope::testing

#include "theme_window_test.moc"
