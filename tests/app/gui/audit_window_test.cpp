#include "app/gui/profile_dialog.h"
#include "app/language/language.h"
#include "protocols/devices/feima/wifi/setup.h"
#include "protocols/devices/kinds.h"
#include "tests/support/bluez/mock_bluez.h"
#include "tests/support/expectations.h"
#include "tests/support/gui/audit.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QStackedWidget>
#include <QTabWidget>
#include <QTranslator>

namespace lidarscope::testing {

/// Visits every page of the window on a small screen, in each language.
class AuditWindowTest : public QObject
{
    Q_OBJECT

    /// Stands for any language that is a third longer than English.
    class Lengthener : public QTranslator
    {
    public:
        bool isEmpty() const override { return false; }
        QString translate(const char *context, const char *source, const char *, int) const override
        {
            const QString text = QString::fromUtf8(source);
            if (!QByteArrayView(context).startsWith("lidarscope") || text.size() < 3)
                return {};
            return text + u" lang genug"_s.repeated(text.size()).first(text.size() / 3);
        }
    };

    MockBluez m_bluez;
    Status m_bluezStarted;
    std::unique_ptr<QTranslator> m_translator;
    std::optional<Translation> m_translation;
    std::unique_ptr<WindowRig> m_rig;
    QStringList m_faults;

    static QStringList faultsOf(const QWidget &window)
    {
        QStringList faults;
        for (const auto &[fault, find] : {std::pair("Clipped: ", &clippedText),
                                          {"Unexplained: ", &unexplainedControls},
                                          {"Unreachable: ", &unreachableControls}}) {
            for (const QString &widget : find(window))
                faults += QLatin1StringView(fault) + widget;
        }
        if (window.width() > smallScreen.width() || window.height() > smallScreen.height())
            faults +=
                u"Too large: %1, %2 x %3"_s.arg(window.windowTitle()).arg(window.width()).arg(window.height());
        return faults;
    }

    void auditPage(const QWidget &window)
    {
        // A layout settles one level at a time, and only what is still wrong after that counts.
        constexpr int deepestLayout = 10;
        for (int level = 0; level < deepestLayout; ++level)
            QCoreApplication::processEvents();
        // These bring no news from a device, which would change a text again.
        for (int level = 0; level < deepestLayout; ++level)
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        m_faults += faultsOf(window);
    }

    void auditEveryPage(const QWidget &within)
    {
        auditPage(*within.window());
        for (QTabWidget *tabs : within.findChildren<QTabWidget *>()) {
            for (int index = 0; tabs->isVisible() && index < tabs->count(); ++index) {
                if (tabs->isTabVisible(index)) {
                    tabs->setCurrentIndex(index);
                    auditPage(*within.window());
                }
            }
        }
    }

    QDialog &dialogOnShow() const
    {
        QDialog *found = nullptr;
        const bool appeared = eventually([&] {
            for (QDialog *dialog : m_rig->window.findChildren<QDialog *>())
                found = dialog->isVisible() ? dialog : found;
            return found != nullptr;
        });
        if (!appeared)
            qFatal("No dialog is on show");
        return *found;
    }

    void auditDialogOf(const QWidget &within, const QString &actionName)
    {
        within.findChild<QAction *>(actionName)->trigger();
        QDialog &dialog = dialogOnShow();
        auditEveryPage(dialog);
        dialog.reject();
    }

    QString faults()
    {
        m_faults.removeDuplicates();
        for (const QString &fault : std::as_const(m_faults))
            qWarning().noquote() << fault;
        return m_faults.value(0);
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("language");
        for (const Language &language : languages)
            QTest::newRow(language.code.data()) << QString(language.code);
        QTest::newRow("a third longer") << "longer";
    }

    void initTestCase() { m_bluezStarted = m_bluez.start(); }

    void init()
    {
        QFETCH_GLOBAL(QString, language);
        if (language == u"longer") {
            m_translator = std::make_unique<Lengthener>();
            QCoreApplication::installTranslator(m_translator.get());
        } else {
            m_translation.emplace(*parseLanguage(language));
        }
        m_rig = std::make_unique<WindowRig>(RendererKind::Software,
                                            Finders{.makeWifiSetup = [] { return feima_wifi::makeWifiSetup(); }});
        m_rig->window.resize(smallScreen);
        m_faults.clear();
    }

    void cleanup()
    {
        m_rig.reset();
        m_translator.reset();
        m_translation.reset();
    }

    void theAuditFindsFaults()
    {
        QWidget window;
        window.resize(200, 100);
        (new QLabel(u"Far too long for its room"_s, &window))->setFixedWidth(30);
        (new QPushButton(u"Beyond the edge"_s, &window))->move(180, 0);
        (new QPushButton(&window))->setFocusPolicy(Qt::NoFocus);
        window.show();
        QCOMPARE(clippedText(window).size(), 2);
        QCOMPARE(unexplainedControls(window).size(), 1);
        QCOMPARE(unreachableControls(window).size(), 1);
    }

    void theStartPageAndItsDialogs()
    {
        auditPage(m_rig->window);
        auditDialogOf(m_rig->window, u"help.shortcuts"_s);
        click(m_rig->window, u"start.add"_s);
        auto *kinds = shown<QListWidget>(m_rig->window, u"add.kind"_s);
        auto *links = shown<QComboBox>(m_rig->window, u"add.link"_s);
        for (int kind = 0; kind < kinds->count(); ++kind) {
            kinds->setCurrentRow(kind);
            for (int link = 0; link < links->count(); ++link) {
                links->setCurrentIndex(link);
                auditPage(dialogOnShow());
            }
        }
        QCOMPARE(faults(), QString());
    }

    void eachKindOfDevice()
    {
        for (const DeviceKind &kind : deviceKinds()) {
            const DeviceTab &tab = m_rig->open(u"demo:"_s + kind.id);
            QVERIFY(eventually(
                [&] { return tab.status().state == DeviceState::Streaming && !tab.status().readings.isEmpty(); }));
            auditEveryPage(tab);
            auditDialogOf(tab, u"inspector.hex"_s);
            click(tab, u"header.disconnect"_s);
            QVERIFY(reaches(tab, DeviceState::Disconnected));
            auditPage(m_rig->window);
        }
        QCOMPARE(faults(), QString());
    }

    void aRecordingAndADeviceThatIsMissing()
    {
        const DeviceTab &replay = m_rig->open(keptRecording(u"slambox"_s));
        findShown(replay, u"replay.timeline"_s);
        auditEveryPage(replay);
        const DeviceTab &missing = m_rig->open(u"rplidar:"_s + m_rig->folder.path(u"ttyUSB9"_s));
        findShown(missing, u"finding.connection"_s);
        auditEveryPage(missing);
        QCOMPARE(faults(), QString());
    }

    void theCheckAndAProfile()
    {
        const DeviceTab &tab = m_rig->open(u"demo:slambox"_s);
        click(tab, u"header.check"_s);
        QDialog &check = dialogOnShow();
        auditPage(check);
        shown<QSpinBox>(check, u"check.seconds"_s)->setValue(1);
        click(check, u"check.start"_s);
        auditPage(check);
        findShown(check, u"check.pdf"_s);
        auditPage(check);
        check.reject();

        const Profile profile{.kind = u"slambox"_s, .settings = {{u"serial.baud"_s, 460800}}};
        (new ProfileDialog(u"fleet.json"_s, profile, {&m_rig->currentTab()->session()}, &m_rig->window))->open();
        findShown(m_rig->window, u"profile.apply"_s);
        auditPage(dialogOnShow());
        QCOMPARE(faults(), QString());
    }

    void theWifiDialog()
    {
        if (!m_bluezStarted)
            QSKIP(qPrintable(problem(m_bluezStarted)));
        click(m_rig->window, u"start.wifi"_s);
        auto *pages = dialogOnShow().findChild<QStackedWidget *>(QString(), Qt::FindDirectChildrenOnly);
        for (int page = 0; page < pages->count(); ++page) {
            pages->setCurrentIndex(page);
            auditEveryPage(dialogOnShow());
        }
        QCOMPARE(faults(), QString());
    }
};

LIDARSCOPE_TEST(AuditWindowTest)

} // namespace lidarscope::testing

#include "audit_window_test.moc"
