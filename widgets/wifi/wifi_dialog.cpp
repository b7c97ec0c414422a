#include "widgets/wifi/wifi_dialog.h"

#include "widgets/inspector/inspector.h"
#include "widgets/style/notice.h"
#include "widgets/style/questions.h"
#include "widgets/wifi/joined_page.h"
#include "widgets/wifi/network_page.h"
#include "widgets/wifi/scanner_page.h"

#include <QCheckBox>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>

namespace lidarscope {
namespace {

constexpr QSize plainSize(780, 520);
constexpr QSize sizeWithTraffic(1240, 700);

QPushButton *namedButton(const char *name, const QString &text)
{
    auto *button = new QPushButton(text);
    button->setObjectName(QLatin1StringView(name));
    return button;
}

} // namespace

WifiDialog::WifiDialog(std::unique_ptr<WifiSetup> setup, QWidget *parent)
    : TabbedInOrder(parent),
      m_setup(std::move(setup)),
      m_status(new ElidedLabel(Tone::Muted)),
      m_pages(new QStackedWidget),
      m_scanners(new ScannerPage),
      m_networks(new NetworkPage),
      m_joined(new JoinedPage),
      m_notice(new Notice),
      m_inspector(new Inspector),
      m_stop(namedButton("wifi.stop", tr("Stop"))),
      m_retry(namedButton("wifi.retry", tr("Retry the other way"))),
      m_reconnect(namedButton("wifi.reconnect", tr("Connect again"))),
      m_openNow(namedButton("wifi.openNow", tr("Open this device"))),
      m_back(namedButton("wifi.back", tr("Back"))),
      m_next(primaryButton({}))
{
    setWindowTitle(tr("Set up WiFi over Bluetooth"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (QWidget *page : QWidgetList{m_scanners, m_networks, m_joined})
        m_pages->addWidget(page);
    m_notice->setObjectName(u"wifi.notice"_s);
    for (QPushButton *button : {m_stop, m_retry, m_reconnect})
        m_notice->addButton(button);
    m_inspector->hide();

    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(16, 14, 16, 14);
    column->setSpacing(10);
    column->addLayout(makeHeader());
    column->addWidget(m_pages, 4);
    column->addWidget(m_notice);
    column->addWidget(m_inspector, 3);
    column->addLayout(makeButtons());
    // Enter always means the next step.
    for (QPushButton *button : findChildren<QPushButton *>())
        button->setAutoDefault(false);
    m_next->setDefault(true);
    resize(plainSize);

    connectPages();
    search();
}

QLayout *WifiDialog::makeHeader()
{
    auto *row = new QHBoxLayout;
    row->setSpacing(10);
    for (const QString &title : {tr("1  Scanner"), tr("2  Network"), tr("3  Open")}) {
        if (!m_stepLabels.isEmpty())
            row->addWidget(plainLabel(u"›"_s, Tone::Muted));
        m_stepLabels.append(plainLabel(title));
        scaleFont(m_stepLabels.last(), 1.15);
        row->addWidget(m_stepLabels.last());
    }
    row->addStretch();
    m_status->setObjectName(u"wifi.summary"_s);
    auto *column = new QVBoxLayout;
    column->addLayout(row);
    column->addWidget(m_status);
    return column;
}

QLayout *WifiDialog::makeButtons()
{
    auto *traffic = new QCheckBox(tr("Show Bluetooth &traffic"));
    traffic->setObjectName(u"wifi.traffic"_s);
    QPushButton *close = namedButton("wifi.close", tr("Close"));
    m_next->setObjectName(u"wifi.next"_s);
    m_next->setMinimumWidth(110);
    m_openNow->setToolTip(tr("Open the scanner on the network that it is on now"));
    auto *row = new QHBoxLayout;
    row->addWidget(traffic);
    row->addStretch();
    for (QPushButton *button : {close, m_back, m_openNow, m_next})
        row->addWidget(button);

    connect(traffic, &QCheckBox::toggled, this, &WifiDialog::showTraffic);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_back, &QPushButton::clicked, this, &WifiDialog::goBack);
    connect(m_openNow, &QPushButton::clicked, this, &WifiDialog::openDevice);
    connect(m_next, &QPushButton::clicked, this, &WifiDialog::goOn);
    connect(m_reconnect, &QPushButton::clicked, this, &WifiDialog::connectToScanner);
    connect(m_retry, &QPushButton::clicked, this, [this] { join(WifiSetup::Route::Alternative); });
    connect(m_stop, &QPushButton::clicked, this, [this] {
        stop();
        m_notice->say(statusIconFor(Severity::Note),
                      tr("Stopped waiting. The scanner may still act on what was sent."));
    });
    return row;
}

void WifiDialog::connectPages()
{
    connect(m_scanners, &ScannerPage::choiceChanged, this, &WifiDialog::refresh);
    connect(m_scanners, &ScannerPage::choiceConfirmed, this, &WifiDialog::goOn);
    connect(m_scanners, &ScannerPage::searchWanted, this, &WifiDialog::search);
    connect(m_networks, &NetworkPage::choiceChanged, this, &WifiDialog::refresh);
    connect(m_networks, &NetworkPage::refreshWanted, this, &WifiDialog::lookAround);
    connect(m_networks, &NetworkPage::selectWanted, this, &WifiDialog::select);
    connect(m_networks, &NetworkPage::forgetWanted, this, &WifiDialog::forget);
    connect(m_networks, &NetworkPage::saveWanted, this, &WifiDialog::save);
    connect(m_joined, &JoinedPage::saveWanted, this, &WifiDialog::save);

    connect(m_setup.get(), &WifiSetup::changed, this, &WifiDialog::refresh);
    connect(m_setup.get(), &WifiSetup::linkLost, this,
            [this](const Error &error) { m_notice->say(statusIconFor(Severity::Failure), error.text()); });
    connect(m_setup.get(), &WifiSetup::packetSeen, this, [this](const Packet &packet) {
        PacketLog one;
        one.append(packet);
        m_inspector->append(std::move(one));
    });
}

void WifiDialog::showTraffic(bool shown)
{
    m_inspector->setVisible(shown);
    layout()->activate();
    const QRect room = screen()->availableGeometry().marginsRemoved({8, 32, 8, 8});
    QRect wanted({}, (shown ? sizeWithTraffic : plainSize).boundedTo(room.size()));
    wanted.moveCenter(room.center());
    setGeometry(wanted);
}

WifiDialog::Step WifiDialog::step() const
{
    return static_cast<Step>(m_pages->currentIndex());
}

void WifiDialog::goTo(Step step)
{
    m_pages->setCurrentIndex(static_cast<int>(step));
    refresh();
    m_pages->currentWidget()->setFocus();
}

void WifiDialog::refresh()
{
    const WifiState &state = m_setup->state();
    const bool isWorking = m_activity == Activity::Working;
    const bool canAct = state.connected && !isWorking;
    m_scanners->present(state.nearby, m_activity == Activity::Looking);
    m_scanners->setEnabled(!isWorking);
    m_networks->present(state, m_activity == Activity::Looking);
    m_networks->setEnabled(canAct);
    m_joined->present(state.status.ssid, m_setup->deviceAddress(), canAct);

    for (int index = 0; index < m_stepLabels.size(); ++index) {
        const bool isCurrent = index == m_pages->currentIndex();
        setTone(m_stepLabels[index], isCurrent ? Tone::Accent : Tone::Muted);
        scaleFont(m_stepLabels[index], 1, isCurrent ? QFont::Bold : QFont::Normal);
    }
    const bool showsStatus = step() == Step::Network && state.connected && !state.status.fields.isEmpty();
    m_status->setText(printable(m_scannerName) + (showsStatus ? u"  ·  "_s + state.status.summary() : QString()));
    m_status->setVisible(step() != Step::Scanner);

    m_stop->setVisible(isWorking);
    m_retry->setVisible(m_offersRetry && canAct);
    m_reconnect->setVisible(step() != Step::Scanner && !state.connected && m_activity == Activity::Idle);
    m_openNow->setVisible(step() == Step::Network && canAct && state.status.isOnline());
    m_back->setEnabled(step() != Step::Scanner && !isWorking);
    switch (step()) {
    case Step::Scanner:
        m_next->setText(tr("Connect"));
        m_next->setEnabled(!isWorking && !m_scanners->chosenName().isEmpty());
        break;
    case Step::Network:
        m_next->setText(tr("Join"));
        m_next->setEnabled(canAct && m_networks->isReadyToJoin());
        break;
    case Step::Joined:
        m_next->setText(tr("Open this device"));
        m_next->setEnabled(!isWorking && state.status.isOnline());
        break;
    }
}

void WifiDialog::start(Activity activity, const QString &busyText, const Operation &operation,
                       const Completion &done)
{
    stop();
    m_activity = activity;
    m_notice->sayBusy(busyText);
    refresh();
    operation([this, done, generation = m_generation](const Result<Outcome> &result) {
        if (generation != m_generation)
            return;
        m_activity = Activity::Idle;
        m_notice->say(result, {});
        refresh();
        if (done)
            done(result);
    });
}

void WifiDialog::stop()
{
    ++m_generation;
    m_setup->cancel();
    m_activity = Activity::Idle;
    m_offersRetry = false;
    refresh();
}

void WifiDialog::goOn()
{
    switch (step()) {
    case Step::Scanner:
        m_scannerName = m_scanners->chosenName();
        connectToScanner();
        break;
    case Step::Network: join(WifiSetup::Route::Usual); break;
    case Step::Joined: openDevice(); break;
    }
}

void WifiDialog::goBack()
{
    if (step() == Step::Joined) {
        goTo(Step::Network);
        lookAround();
    } else {
        m_networks->clearPassword();
        goTo(Step::Scanner);
        search();
    }
}

void WifiDialog::search()
{
    start(Activity::Looking, tr("Searching over Bluetooth…"), [this](const Completion &done) {
        // A scanner that is connected does not advertise.
        m_setup->disconnectFromDevice({});
        m_setup->search(done);
    });
}

void WifiDialog::connectToScanner()
{
    start(
        Activity::Working, tr("Connecting to %1…").arg(printable(m_scannerName)),
        [this](const Completion &done) { m_setup->connectToDevice(m_scannerName, done); },
        [this](const Result<Outcome> &result) {
            goTo(result || step() != Step::Scanner ? Step::Network : Step::Scanner);
            if (result)
                lookAround();
        });
}

void WifiDialog::lookAround()
{
    start(Activity::Looking, tr("The scanner is looking for networks…"), [this](const Completion &done) {
        // Each is of use without the others, so all three run, and the first that has something to say is heard.
        const auto first = std::make_shared<Result<Outcome>>();
        const auto keep = [first](const Result<Outcome> &result) {
            if (*first && (!result || (*first)->message.isEmpty()))
                *first = result;
        };
        m_setup->readStatus(keep);
        m_setup->readSaved(keep);
        m_setup->scanNetworks([=](const Result<Outcome> &result) {
            keep(result);
            done(*first);
        });
    });
}

void WifiDialog::join(WifiSetup::Route route)
{
    const WifiCredentials credentials = m_networks->credentials();
    start(
        Activity::Working,
        tr("Joining \"%1\"… A refusal can take half a minute to show.").arg(printable(credentials.ssid)),
        [&](const Completion &done) { m_setup->join(credentials, route, done); },
        [this, route, wasSent = m_setup->check(credentials).has_value()](const Result<Outcome> &result) {
            if (result) {
                finishJoining(*result);
                return;
            }
            if (wasSent && route == WifiSetup::Route::Usual && m_setup->state().connected) {
                m_offersRetry = true;
                m_notice->say(statusIconFor(Severity::Failure),
                              result.error().text() + u'\n' + m_setup->alternativeRouteHelp());
                refresh();
            }
            m_networks->focusPassword();
        });
}

void WifiDialog::select(const SavedNetwork &network)
{
    start(
        Activity::Working, tr("Switching to \"%1\"…").arg(printable(network.ssid)),
        [&](const Completion &done) { m_setup->select(network.id, done); },
        [this](const Result<Outcome> &result) {
            if (result)
                finishJoining(*result);
        });
}

void WifiDialog::forget(const SavedNetwork &network)
{
    const QString warning = network.current ? tr("The scanner will leave \"%1\", and forget its password.")
                                            : tr("The scanner will forget \"%1\" and its password.");
    askFirst(this, tr("Forget the network"), warning.arg(printable(network.ssid)), tr("Forget it"),
             [this, network] {
                 start(Activity::Working, tr("Forgetting \"%1\"…").arg(printable(network.ssid)),
                       [&](const Completion &done) {
                           m_setup->forget(network.id, done);
                           m_setup->readStatus({});
                       });
             });
}

void WifiDialog::save()
{
    start(Activity::Working, tr("Saving…"), [this](const Completion &done) { m_setup->saveConfiguration(done); });
}

void WifiDialog::finishJoining(const Outcome &outcome)
{
    m_networks->clearPassword();
    // The page says the same, and only a doubt needs more words.
    if (outcome.confirmed)
        m_notice->clear();
    goTo(Step::Joined);
}

void WifiDialog::openDevice()
{
    emit addressChosen(m_setup->deviceAddress());
    accept();
}

} // namespace lidarscope
