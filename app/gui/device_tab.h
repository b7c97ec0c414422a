#pragma once

#include "app/workspace/workspace.h"
#include "widgets/cloud/renderer.h"

#include <QWidget>

class QTabWidget;

namespace lidarscope {

class ActionPanel;
class DetailsPanel;
class DeviceViews;
class DrivePadForm;
class ExportBar;
class FindingsList;
class Inspector;
class MarkerPanel;
class Notice;
class RecordingControls;
class SettingsForm;
class StatusHeader;

/// Shows one session. All that it knows of the device is what its source describes.
/// Its `actions()` are the commands of the Device menu.
class DeviceTab : public QWidget
{
    Q_OBJECT

public:
    /// The session and its workspace must outlive the tab.
    DeviceTab(const Workspace &workspace, Session &session, RendererKind renderer);

    Session &session() const { return *m_session; }
    const Source &source() const { return m_session->state().source; }
    const DeviceStatus &status() const { return m_session->state().status; }
    const Controls &controls() const { return m_session->state().controls; }
    bool hasUnappliedEdits() const;
    bool isRecording() const;
    /// What closing now would cut short or lose, a sentence each.
    QStringList unfinishedWork() const;
    ExportBar &exportBar() const { return *m_export; }
    void setSidePanelVisible(bool visible);
    void setInspectorVisible(bool visible);

signals:
    /// The state or the address has changed, or a recording has begun or ended.
    void titleChanged();

private:
    bool isLive() const { return source().isLive(); }
    void setUpCommands(const Workspace &workspace);
    QWidget *makeSidePanel();
    void present(const SessionUpdate &update);
    void presentState();
    void presentCommands();
    void requestAction(const QString &key, const Values &given = {});

    Session *m_session;
    /// What the title was made from.
    std::pair<Source, DeviceState> m_titled;
    StatusHeader *m_header;
    FindingsList *m_findings;
    Notice *m_outcome;
    DeviceViews *m_views;
    ExportBar *m_export;
    QTabWidget *m_side;
    DetailsPanel *m_details;
    SettingsForm *m_settings;
    ActionPanel *m_actions;
    MarkerPanel *m_markers;
    DrivePadForm *m_drivePad;
    Inspector *m_inspector;
    RecordingControls *m_recording;
    QAction *m_start = nullptr;
    QAction *m_stop = nullptr;
    QAction *m_connect = nullptr;
    QAction *m_disconnect = nullptr;
    QAction *m_check = nullptr;
    bool m_wantsInspector = true;
};

} // namespace lidarscope
