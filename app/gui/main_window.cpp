#include "app/gui/main_window.h"

#include "app/gui/add_device_dialog.h"
#include "app/gui/device_tab.h"
#include "app/gui/export_menu.h"
#include "app/gui/file_drop.h"
#include "app/gui/language_menu.h"
#include "app/gui/panel_layout.h"
#include "app/gui/shortcuts_dialog.h"
#include "app/gui/source_names.h"
#include "app/gui/start_page.h"
#include "app/gui/tab_menus.h"
#include "app/gui/theme_menu.h"
#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/style/commands.h"
#include "widgets/style/file_dialogs.h"
#include "widgets/style/notice.h"
#include "widgets/style/questions.h"
#include "widgets/wifi/wifi_dialog.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QPainter>
#include <QScreen>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace lidarscope {
namespace {

constexpr auto geometryKey = "window/geometry"_L1;

} // namespace

MainWindow::MainWindow(QSettings &settings, RendererChoice renderer, Finders finders)
    : m_settings(&settings),
      m_renderer(std::move(renderer)),
      m_finders(std::move(finders)),
      m_recent(settings),
      m_tabs(new QTabWidget),
      m_notice(new Notice)
{
    setWindowTitle(u"Lidarscope"_s);
    setWindowIcon(applicationIcon());
    const QList<QAction *> ways = makeFileMenu();
    makeOtherMenus();
    acceptDroppedFiles(*this, [this](const QString &path) { openSource({.location = path}); });

    auto *start = new StartPage(ways, m_recent);
    connect(start, &StartPage::sourceChosen, this, &MainWindow::openSource);
    m_tabs->setObjectName(u"tabs"_s);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->addTab(start, icon("home"), tr("Start"));
    auto *add = new QToolButton;
    ways.first()->setIconText(commandName(*ways.first()) + u'…');
    add->setDefaultAction(ways.first());
    add->setAutoRaise(true);
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_tabs->setCornerWidget(add);
    m_notice->setObjectName(u"window.notice"_s);
    m_notice->addDismissButton();

    connect(&m_workspace, &Workspace::closed, this, [this](const Source &source, const Outcome &outcome) {
        if (!outcome.message.isEmpty())
            m_notice->say(statusIconFor(Severity::Note), tr("%1: %2").arg(sourceTitle(source), outcome.message));
        if (m_shuttingDown && m_workspace.isEmpty())
            emit finished();
    });

    setCentralWidget(new QWidget);
    QVBoxLayout *column = tightColumn(centralWidget());
    column->addWidget(m_tabs, 1);
    column->addWidget(m_notice);
    if (restoreGeometry(settings.value(geometryKey).toByteArray()))
        return;
    constexpr QSize roomy(1440, 860);
    resize(roomy.boundedTo(screen()->availableSize()));
    // Only the window manager knows how much of a small screen its frame leaves.
    if (size() != roomy)
        setWindowState(Qt::WindowMaximized);
}

MainWindow::~MainWindow()
{
    // The tabs go before the sessions that they show.
    qDeleteAll(findChildren<DeviceTab *>());
}

QList<QAction *> MainWindow::makeFileMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    const auto addWay = [&](const char *name, const QString &text, const QKeySequence &keys, const QString &tip,
                            const std::function<void()> &call) {
        QAction *action = menu->addAction(icon(name, Tone::Accent), text, keys, this, call);
        action->setObjectName(QLatin1StringView(name));
        action->setStatusTip(tip);
        return action;
    };
    const QList<QAction *> ways{
        addWay("add", tr("&Add a device…"), QKeySequence::New, tr("On a serial port or the network"),
               [this] {
                   auto *dialog = new AddDeviceDialog(m_finders.browser, this);
                   connect(dialog, &AddDeviceDialog::sourceChosen, this, &MainWindow::openSource);
                   dialog->open();
               }),
        addWay("wifi", tr("Set up &WiFi over Bluetooth…"), {}, tr("Put a Feima scanner on your network"),
               [this] { setUpWifi(); }),
        addWay("play", tr("Open the &demo"), {}, tr("Emulated devices scan a building, with no hardware"),
               [this] { openDemo(); }),
        addWay("open", tr("&Open a file…"), QKeySequence::Open,
               tr("A recording, capture, point cloud, log or raw dump"),
               [this] {
                   askWhatToOpen(this, tr("Open a file"), {},
                                 [this](const QString &path) { openSource({.location = path}); });
               }),
    };
    QMenu *recent = menu->addMenu(tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
    addExportActions(*menu, *m_tabs);
    menu->addSeparator();
    QAction *closeAction = menu->addAction(tr("&Close the tab"), Qt::CTRL | Qt::Key_W, this, [this] {
        askToClose(qobject_cast<DeviceTab *>(m_tabs->currentWidget()));
    });
    connect(m_tabs, &QTabWidget::currentChanged, closeAction,
            [closeAction](int index) { closeAction->setEnabled(index > 0); });
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close)->setMenuRole(QAction::QuitRole);
    return ways;
}

void MainWindow::listRecent(QMenu &menu)
{
    menu.clear();
    const QList<Source> sources = m_recent.sources();
    for (const Source &source : sources)
        menu.addAction(formatSource(source).replace(u'&', u"&&"_s), this, [this, source] { openSource(source); });
    menu.addSeparator();
    menu.addAction(tr("&Clear the list"), &m_recent, &RecentSources::clear)->setEnabled(!sources.isEmpty());
}

void MainWindow::makeOtherMenus()
{
    offerActionsOfCurrentTab(*menuBar()->addMenu(tr("&Device")), *m_tabs);

    QMenu *view = menuBar()->addMenu(tr("&View"));
    m_layout = new PanelLayout(*m_settings, *view);
    view->addSeparator();
    addTabSwitching(*view, *m_tabs);
    view->addSeparator();
    view->addAction(tr("&Full screen"), Qt::Key_F11, this,
                    [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
    view->addMenu(new ThemeMenu(*m_settings, *this));
    auto *language = new LanguageMenu(*m_settings, this);
    view->addMenu(language);
    connect(language, &LanguageMenu::chosen, this,
            [this](const QString &notice) { m_notice->say(statusIconFor(Severity::Note), notice); });

    QMenu *help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Keyboard shortcuts"), Qt::Key_F1, this, [this] { (new ShortcutsDialog(*this))->open(); })
        ->setObjectName(u"help.shortcuts"_s);
    help->addAction(tr("&About Lidarscope"), this, &MainWindow::showAbout)->setMenuRole(QAction::AboutRole);
}

void MainWindow::setUpWifi()
{
    if (!m_finders.makeWifiSetup)
        return;
    auto *dialog = new WifiDialog(m_finders.makeWifiSetup(), this);
    connect(dialog, &WifiDialog::addressChosen, this, [this](const QString &address) {
        if (const auto source = parseSource(address))
            openSource(*source);
        else
            m_notice->say(statusIconFor(Severity::Failure), source.error().text());
    });
    dialog->open();
}

void MainWindow::showAbout()
{
    const QStringList paragraphs{
        tr("Lidarscope %1, on Qt %2").arg(QCoreApplication::applicationVersion(), QLatin1StringView(qVersion())),
        tr("3D renderer: %1. %2")
            .arg(m_renderer.kind == RendererKind::Qt3d ? u"Qt 3D"_s : tr("software"), m_renderer.reason),
        tr("This program links QCustomPlot and Qt HTTP Server, so it is distributed under the GNU General Public "
           "License, version 3."),
    };
    auto *box = new QMessageBox(QMessageBox::NoIcon, tr("About Lidarscope"), paragraphs.join(u"\n\n"_s),
                                QMessageBox::Close, this);
    box->setIconPixmap(applicationIcon().pixmap(64));
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QList<DeviceTab *> MainWindow::deviceTabs() const
{
    QList<DeviceTab *> tabs;
    for (int index = 1; index < m_tabs->count(); ++index)
        tabs += static_cast<DeviceTab *>(m_tabs->widget(index));
    return tabs;
}

DeviceTab *MainWindow::openSource(const Source &source)
{
    DeviceTab *tab = tabFor(source);
    m_tabs->setCurrentWidget(tab);
    // Qt would choose the first button, where a stray key disconnects the device.
    m_tabs->setFocus();
    return tab;
}

DeviceTab *MainWindow::tabFor(const Source &source)
{
    const Session *open = m_workspace.find(source);
    for (DeviceTab *tab : deviceTabs()) {
        if (&tab->session() == open)
            return tab;
    }
    auto *tab = new DeviceTab(m_workspace, m_workspace.open(source), m_renderer.kind);
    m_layout->adopt(*tab);
    auto *closeButton = new QToolButton;
    closeButton->setObjectName(u"tab.close"_s);
    closeButton->setIcon(icon("close", Tone::Muted));
    closeButton->setAutoRaise(true);
    // Ctrl+W serves the keyboard, with no stop at each tab.
    closeButton->setFocusPolicy(Qt::NoFocus);
    closeButton->setFixedSize(18, 18);
    closeButton->setToolTip(tr("Close the tab"));
    closeButton->setAccessibleName(closeButton->toolTip());
    connect(closeButton, &QToolButton::clicked, tab, [this, tab] { askToClose(tab); }, Qt::QueuedConnection);
    m_tabs->tabBar()->setTabButton(m_tabs->addTab(tab, QString()), QTabBar::RightSide, closeButton);
    connect(tab, &DeviceTab::titleChanged, this, [this, tab] {
        retitle(tab);
        // A device that has been followed to a new port is remembered there.
        if (tab->status().isConnected())
            m_recent.remember(tab->source());
    });
    retitle(tab);
    m_recent.remember(source);
    return tab;
}

void MainWindow::openDemo()
{
    const QList<DeviceKind> kinds = deviceKinds();
    const auto front = std::ranges::find_if(kinds, [](const DeviceKind &kind) { return kind.views.cloud; });
    const auto demoOf = [](const DeviceKind &kind) {
        return Source{.kind = kind.id, .transport = Transport::Demo, .options = kind.demoOptions};
    };
    openSource(demoOf(*front));
    // The others open behind it one by one, so that they hold up neither its first picture nor the window.
    auto delay = 400ms;
    for (const DeviceKind &kind : kinds) {
        if (kind.id == front->id)
            continue;
        QTimer::singleShot(delay += 100ms, this, [this, demo = demoOf(kind)] {
            if (!m_shuttingDown)
                tabFor(demo);
        });
    }
}

void MainWindow::retitle(DeviceTab *tab)
{
    const int index = m_tabs->indexOf(tab);
    // Trouble with the device matters more than that it is being recorded.
    const bool isRecording = tab->isRecording() && tab->status().isConnected();
    m_tabs->setTabText(index, sourceTitle(tab->source()).replace(u'&', u"&&"_s));
    m_tabs->setTabIcon(index,
                       isRecording ? icon("record", Tone::Failure) : statusIconFor(tab->status().state).toIcon());
    m_tabs->setTabToolTip(index,
                          plainTip(u"%1: %2"_s.arg(formatSource(tab->source()), stateName(tab->status().state))));
}

void MainWindow::askToClose(DeviceTab *tab)
{
    if (!tab)
        return;
    if (const QStringList work = tab->unfinishedWork(); work.isEmpty())
        closeTab(tab);
    else
        askFirst(tab, tr("Close the tab"), work.join(u'\n'), tr("Close anyway"), [this, tab] { closeTab(tab); });
}

void MainWindow::closeTab(DeviceTab *tab)
{
    m_tabs->removeTab(m_tabs->indexOf(tab));
    m_workspace.close(tab->session());
    tab->deleteLater();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_shuttingDown)
        return;
    event->ignore();
    QStringList paragraphs;
    for (const DeviceTab *tab : deviceTabs()) {
        if (const QStringList work = tab->unfinishedWork(); !work.isEmpty())
            paragraphs += sourceTitle(tab->source()) + u'\n' + work.join(u'\n');
    }
    if (paragraphs.isEmpty())
        shutDown();
    else
        askFirst(this, tr("Quit"), paragraphs.join(u"\n\n"_s), tr("Quit anyway"), [this] { shutDown(); });
}

void MainWindow::shutDown()
{
    if (std::exchange(m_shuttingDown, true))
        return;
    m_settings->setValue(geometryKey, saveGeometry());
    hide();
    for (DeviceTab *tab : deviceTabs())
        closeTab(tab);
    if (m_workspace.isEmpty())
        emit finished();
}

void MainWindow::capture(const ImageHandler &handler)
{
    auto *view = m_tabs->currentWidget()->findChild<CloudView *>();
    if (!view || !view->isVisible()) {
        handler(grab().toImage());
        return;
    }
    view->capture([this, canvas = view->renderer().widget(), handler](const QImage &picture) {
        QImage whole = grab().toImage();
        QPainter(&whole).drawImage(QRect(canvas->mapTo(this, QPoint()), canvas->size()), picture);
        handler(whole);
    });
}

} // namespace lidarscope
