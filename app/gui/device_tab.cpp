#include "app/gui/device_tab.h"

#include "app/gui/commissioning_commands.h"
#include "app/gui/compose.h"
#include "app/gui/device_views.h"
#include "app/gui/export_bar.h"
#include "app/gui/recording_controls.h"
#include "app/gui/replay_controls.h"
#include "app/gui/source_names.h"
#include "app/workspace/session.h"
#include "protocols/devices/address.h"
#include "protocols/devices/common/adapter.h"
#include "widgets/forms/action_panel.h"
#include "widgets/forms/action_prompt.h"
#include "widgets/forms/drive_pad.h"
#include "widgets/forms/marker_panel.h"
#include "widgets/forms/settings_form.h"
#include "widgets/inspector/inspector.h"
#include "widgets/status/details_panel.h"
#include "widgets/status/findings_list.h"
#include "widgets/status/status_header.h"
#include "widgets/style/commands.h"
#include "widgets/style/notice.h"

#include <QPointer>
#include <QScrollArea>
#include <QSplitter>

namespace lidarscope {
namespace {

enum SideTab { DeviceSide, SettingsSide, ActionsSide, MarkersSide, DriveSide };

QSplitter *split(const QString &name, Qt::Orientation orientation, QWidget *main, QWidget *other,
                 const QList<int> &sizes)
{
    auto *splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setHandleWidth(1);
    splitter->addWidget(main);
    splitter->addWidget(other);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes(sizes);
    return splitter;
}

const Action *actionWithRole(const QList<Action> &actions, Action::Role role)
{
    const auto found = std::ranges::find(actions, role, &Action::role);
    return found == actions.end() ? nullptr : &*found;
}

} // namespace

DeviceTab::DeviceTab(const Workspace &workspace, Session &session, RendererKind renderer)
    : m_session(&session),
      m_titled(source(), status().state),
      m_header(new StatusHeader),
      m_findings(new FindingsList),
      m_outcome(new Notice),
      m_views(new DeviceViews(session, renderer)),
      m_export(new ExportBar(session, *m_views)),
      m_side(new QTabWidget),
      m_details(new DetailsPanel),
      m_settings(new SettingsForm),
      m_actions(new ActionPanel),
      m_markers(new MarkerPanel),
      m_drivePad(new DrivePadForm),
      m_inspector(new Inspector),
      m_recording(new RecordingControls(session, *m_outcome))
{
    m_header->addButton(m_recording);
    setUpCommands(workspace);
    m_outcome->setObjectName(u"outcome"_s);
    m_outcome->addDismissButton();

    // Messages stand over the views only, so that a form does not move under the pointer when one appears.
    auto *main = new QWidget;
    QVBoxLayout *mainColumn = tightColumn(main);
    mainColumn->addWidget(m_findings);
    mainColumn->addWidget(m_outcome);
    mainColumn->addWidget(m_export);
    mainColumn->addWidget(m_views, 1);
    mainColumn->addWidget(makeReplayBar(session));
    auto *rule = new QFrame;
    rule->setObjectName(u"rule"_s);
    rule->setFixedHeight(1);
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(m_header);
    column->addWidget(rule);
    QSplitter *upper = split(u"tab.columns"_s, Qt::Horizontal, main, makeSidePanel(), {1000, 350});
    column->addWidget(split(u"tab.rows"_s, Qt::Vertical, upper, m_inspector, {440, 200}), 1);

    connect(m_recording, &RecordingControls::recordingChanged, this, &DeviceTab::titleChanged);
    connect(&session, &Session::updated, this, &DeviceTab::present);
    connect(m_views, &DeviceViews::pointClicked, m_inspector, &Inspector::reveal);
    connect(m_inspector, &Inspector::hexToolRequested, this,
            [this] { openHexDialog(this, *m_session, m_session->state()); });
    connect(m_findings, &FindingsList::actionRequested, this, [this](const QString &key) { requestAction(key); });
    connect(m_actions, &ActionPanel::actionRequested, this, [this](const QString &key) { requestAction(key); });
    connect(m_markers, &MarkerPanel::actionRequested, this, &DeviceTab::requestAction);
    connect(m_settings, &SettingsForm::applyRequested, this, [this](const Values &changes) {
        m_session->applySettings(changes, [form = QPointer(m_settings)](const Result<Outcome> &result) {
            if (form)
                form->finishApplying(result);
        });
    });
    // Through the session alone, because the pad's last stop may come while the tab is being destroyed.
    connect(m_drivePad, &DrivePadForm::armRequested, &session, [&session](bool armed) {
        session.tellAdapter([armed](Adapter &adapter) { adapter.armDrive(armed); });
    });
    connect(m_drivePad, &DrivePadForm::motionRequested, &session, [&session](Motion motion) {
        session.tellAdapter([motion](Adapter &adapter) { adapter.drive(motion); });
    });
    presentState();
}

void DeviceTab::setUpCommands(const Workspace &workspace)
{
    const auto add = [this](const char *name, const QString &text, const QKeySequence &keys,
                            const std::function<void()> &call) {
        QAction *action = addAction(icon(name), text, keys, this, call);
        action->setObjectName(u"header."_s + QLatin1StringView(name));
        return action;
    };
    const auto request = [this](Action::Role role) {
        if (const Action *action = actionWithRole(controls().actions, role))
            requestAction(action->key);
    };
    m_start = add("play", {}, Qt::Key_F5, [request] { request(Action::Role::Start); });
    m_stop = add("stop", {}, Qt::SHIFT | Qt::Key_F5, [request] { request(Action::Role::Stop); });
    m_connect = add("connect", tr("&Connect"), Qt::CTRL | Qt::Key_D, [this] { m_session->connectToDevice(); });
    explain(*m_connect, tr("Connect to the device again"));
    m_disconnect = add("disconnect", tr("&Disconnect"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                       [this] { m_session->disconnectFromDevice(); });
    explain(*m_disconnect, tr("Let go of the device, and keep what is on show"));
    for (QAction *command : {m_start, m_stop, m_connect}) {
        QPushButton *button = commandButton(*command);
        button->setProperty("primary", command != m_stop);
        m_header->addButton(button);
    }
    m_header->addMinorCommand(*m_disconnect);
    addActions(m_recording->actions());
    m_check = &addCheckCommand(*this);
    m_header->addMinorCommand(*m_check);
    if (isLive())
        addProfileCommands(*this, workspace, *m_outcome);
}

QWidget *DeviceTab::makeSidePanel()
{
    m_side->setObjectName(u"side"_s);
    // The panel then grows to show all its tabs.
    m_side->setUsesScrollButtons(false);
    m_details->setMinimumWidth(280);
    m_side->addTab(m_details, tr("Device"));
    m_side->addTab(m_settings, tr("Settings"));
    m_side->addTab(scrolling(m_actions), tr("Actions"));
    m_side->addTab(m_markers, tr("Control points"));
    m_side->addTab(scrolling(m_drivePad), tr("Drive"));
    m_side->setTabVisible(SettingsSide, isLive());
    return m_side;
}

bool DeviceTab::hasUnappliedEdits() const
{
    return m_settings->hasEdits();
}

bool DeviceTab::isRecording() const
{
    return m_recording->isRecording();
}

QStringList DeviceTab::unfinishedWork() const
{
    QStringList work;
    if (isRecording())
        work += tr("A recording is running. It will end here, and its file will be kept.");
    if (m_export->isBusy())
        work += tr("An export is running. It will be cancelled.");
    if (hasUnappliedEdits())
        work += tr("Some changed settings have not been applied to the device.");
    return work;
}

void DeviceTab::setSidePanelVisible(bool visible)
{
    m_side->setVisible(visible);
}

void DeviceTab::setInspectorVisible(bool visible)
{
    m_wantsInspector = visible;
    m_inspector->setVisible(visible && m_session->state().views.packets);
}

void DeviceTab::present(const SessionUpdate &update)
{
    m_views->present(update);
    m_inspector->append(update.packets);
    if (!update.state)
        return;
    presentState();
    if (const std::pair titled(source(), status().state); std::exchange(m_titled, titled) != titled) {
        setInspectorVisible(m_wantsInspector);
        emit titleChanged();
    }
}

void DeviceTab::presentState()
{
    m_header->present(sourceName(source()), formatSource(source()), session().state());
    m_findings->present(status(), controls().actions);
    m_details->present(session().state());
    m_settings->setSettings(controls().settings);
    m_settings->setConnected(status().isConnected());
    m_actions->setActions(controls().actions);
    m_actions->setEnabled(status().isConnected());
    m_markers->present(status().markers, controls().actions);
    m_markers->setEnabled(status().isConnected() || !isLive());
    m_side->setTabVisible(MarkersSide, m_markers->isOffered() || !status().markers.isEmpty());
    m_side->setTabVisible(ActionsSide, isLive() && !controls().actions.isEmpty());
    m_drivePad->setPad(controls().drivePad.value_or(DrivePad()));
    m_drivePad->setEnabled(status().isConnected());
    m_side->setTabVisible(DriveSide, controls().drivePad.has_value());
    m_inspector->setChannelNames(status().channels);
    if (!status().channels.isEmpty())
        m_inspector->offerHexTool();
    presentCommands();
}

void DeviceTab::presentCommands()
{
    for (const auto &[command, role] :
         {std::pair(m_start, Action::Role::Start), std::pair(m_stop, Action::Role::Stop)}) {
        const Action *action = actionWithRole(controls().actions, role);
        command->setVisible(action && action->enabled && isLive() && status().isConnected());
        if (action) {
            command->setText(action->label);
            explain(*command, action->help.isEmpty() ? action->label : action->help);
        }
    }
    // A file that has packets with times is a recording or a capture.
    const ViewSet &views = m_session->state().views;
    m_check->setVisible(isLive() || (views.packets && views.plots));
    const bool disconnected = status().state == DeviceState::Disconnected;
    m_connect->setVisible(isLive() && disconnected);
    m_disconnect->setVisible(isLive() && !disconnected);
}

void DeviceTab::requestAction(const QString &key, const Values &given)
{
    const Action *action = findByKey(controls().actions, key);
    if (!action)
        return;
    promptForAction(this, *action, given, [this, action = *action](const Values &arguments) {
        m_outcome->clear();
        // Starting and stopping show in the state, and need no word of their own.
        const bool speaksForItself = action.role != Action::Role::Other;
        const QString success = speaksForItself ? QString() : tr("%1: done.").arg(action.label);
        m_session->runAction(
            action.key, arguments, [this, alive = QPointer(this), success](const Result<Outcome> &result) {
                const auto isTold = [&](const Finding &finding) { return finding.message == result.error(); };
                if (alive && (result || std::ranges::none_of(status().findings, isTold)))
                    m_outcome->say(result, success);
            });
    });
}

} // namespace lidarscope
