#pragma once

#include "app/session/session_update.h"
#include "widgets/cloud/renderer.h"

#include <QWidget>

class QPushButton;
class QTabWidget;

namespace lidarscope {

class ActionPanel;
class DetailsPanel;
class DeviceViews;
class DrivePadForm;
class FindingsList;
class Inspector;
class MarkerPanel;
class Notice;
class Session;
class SettingsForm;
class StatusHeader;

/// Shows one session. All that it knows of the device is what the adapter describes.
class DeviceTab : public QWidget
{
    Q_OBJECT

public:
    /// The session must outlive the tab.
    DeviceTab(Session &session, const Source &source, RendererKind renderer);

    Session &session() const { return *m_session; }
    const Source &source() const { return m_state.source; }
    const DeviceStatus &status() const { return m_state.status; }
    bool hasUnappliedEdits() const;
    void setInspectorVisible(bool visible);

signals:
    /// The state or the address has changed.
    void titleChanged();

private:
    bool isLive() const { return source().transport != Transport::File; }
    void setUpButtons();
    QWidget *makeSidePanel();
    void present(const SessionUpdate &update);
    void presentState();
    void presentButtons();
    void requestAction(const QString &key, const Values &given = {});

    Session *m_session;
    SessionUpdate::State m_state;
    StatusHeader *m_header;
    FindingsList *m_findings;
    Notice *m_outcome;
    DeviceViews *m_views;
    QTabWidget *m_side;
    DetailsPanel *m_details;
    SettingsForm *m_settings;
    ActionPanel *m_actions;
    MarkerPanel *m_markers;
    DrivePadForm *m_drivePad;
    Inspector *m_inspector;
    QPushButton *m_start;
    QPushButton *m_stop;
    QPushButton *m_connect;
    QPushButton *m_disconnect;
    bool m_wantsInspector = true;
};

} // namespace lidarscope
