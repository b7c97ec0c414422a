#include "app/gui/language_menu.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "widgets/style/commands.h"

#include <QMenuBar>

namespace lidarscope::testing {

class LanguageWindowTest : public QObject
{
    Q_OBJECT

    /// The entries of that menu, and of those below it, whose accelerator is taken already.
    static QStringList clashesIn(const QWidget &menu)
    {
        QStringList clashes;
        QList<QKeySequence> taken;
        for (const QAction *action : menu.actions()) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            if (!key.isEmpty() && action->isVisible()) {
                if (taken.contains(key))
                    clashes += action->text();
                taken += key;
            }
            if (auto *below = action->menu<QMenu *>()) {
                emit below->aboutToShow();
                clashes += clashesIn(*below);
            }
        }
        return clashes;
    }

private slots:
    void theMenuStoresTheChoiceAndSaysWhenItApplies()
    {
        WindowRig rig;
        QVERIFY(rig.window.findChild<QAction *>(u"language.system"_s)->isChecked());
        rig.window.findChild<QAction *>(u"language.de"_s)->trigger();
        QVERIFY(eventuallySays(rig.window, u"window.notice"_s, u"nächsten Start"_s));
        QCOMPARE(storedLanguage(rig.settings).code, "de"_L1);
        const LanguageMenu reopened(rig.settings, nullptr);
        QVERIFY(reopened.findChild<QAction *>(u"language.de"_s)->isChecked());
        QVERIFY(!reopened.findChild<QAction *>(u"language.system"_s)->isChecked());
        rig.window.findChild<QAction *>(u"language.en"_s)->trigger();
        QVERIFY(eventuallySays(rig.window, u"window.notice"_s, u"when you next start it"_s));
    }

    void theOptionBeatsTheMenuWhichBeatsTheSystem()
    {
#ifndef Q_OS_LINUX
        QSKIP("Only Linux takes its language and the place of its settings from the environment");
#endif
        const ScratchFolder folder;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"XDG_CONFIG_HOME"_s, folder.path());
        environment.insert(u"LC_ALL"_s, u"C.UTF-8"_s);
        environment.insert(u"LANGUAGE"_s, u"ko"_s);
        const auto run = [&](const QStringList &words) {
            return Program(words, u"lidarscope"_s, environment).finish();
        };
        EXPECT_MENTION(QString::fromUtf8(run({u"--help"_s}).output), u"이 도움말");

        QSettings settings(folder.path(u"Lidarscope/lidarscope.conf"_s), QSettings::IniFormat);
        LanguageMenu(settings, nullptr).findChild<QAction *>(u"language.zh_CN"_s)->trigger();
        settings.sync();
        EXPECT_MENTION(QString::fromUtf8(run({u"--help"_s}).output), u"显示此帮助");
        EXPECT_MENTION(QString::fromUtf8(run({u"--help"_s, u"--language"_s, u"de"_s}).output), u"Diese Hilfe");
        const Finished refused = run({u"--language"_s, u"fr"_s});
        EXPECT_STATUS(refused, 2);
        EXPECT_MENTION(refused.errors, u"en, de, zh_CN, ko");
    }

    void noMenuHasAnAcceleratorTwice()
    {
        for (const Language &language : languages) {
            const Translation translation(language);
            WindowRig rig;
            const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
            QVERIFY(reaches(tab, DeviceState::Streaming));
            QCOMPARE(clashesIn(*rig.window.menuBar()).join(u", "_s), QString());
        }
    }

    void aCommandsNameLeavesOutItsAccelerator()
    {
        QCOMPARE(commandName(QAction(u"Datei ö&ffnen…"_s)), u"Datei öffnen"_s);
        QCOMPARE(commandName(QAction(u"打开文件(&O)…"_s)), u"打开文件"_s);
    }
};

LIDARSCOPE_TEST(LanguageWindowTest)

} // namespace lidarscope::testing

#include "language_window_test.moc"
