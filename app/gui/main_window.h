#pragma once

#include "app/gui/recent_sources.h"
#include "app/workspace/workspace.h"
#include "widgets/cloud/renderer.h"
#include "widgets/style/tab_order.h"

#include <QMainWindow>

class QTabWidget;

namespace lidarscope {

class DeviceTab;
class Notice;
class PanelLayout;
class ServiceBrowser;
class WifiSetup;

/// The ways of looking for devices, which reach out to the network and over Bluetooth. Each is optional.
struct Finders
{
    /// It must outlive the window.
    ServiceBrowser *browser = nullptr;
    std::function<std::unique_ptr<WifiSetup>()> makeWifiSetup;
};

class MainWindow : public TabbedInOrder<QMainWindow>
{
    Q_OBJECT

public:
    /// `settings` must outlive the window.
    MainWindow(QSettings &settings, RendererChoice renderer, Finders finders = {});
    ~MainWindow() override;

    /// Opens a tab and connects, or goes to the tab that has this source already.
    DeviceTab *openSource(const Source &source);
    void openDemo();
    Workspace &workspace() { return m_workspace; }
    /// A picture of the whole window. `QWidget::grab` alone misses a view that Qt 3D draws.
    void capture(const ImageHandler &handler);
    /// Closes without asking about anything. The devices are still stopped first.
    void shutDown();

signals:
    /// The window has closed and its last device has been stopped.
    void finished();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    QList<QAction *> makeFileMenu();
    void listRecent(QMenu &menu);
    void makeOtherMenus();
    QList<DeviceTab *> deviceTabs() const;
    /// The tab that has this source, or a new one behind the others.
    DeviceTab *tabFor(const Source &source);
    void retitle(DeviceTab *tab);
    void askToClose(DeviceTab *tab);
    void closeTab(DeviceTab *tab);
    void setUpWifi();
    void showAbout();

    QSettings *m_settings;
    RendererChoice m_renderer;
    Finders m_finders;
    Workspace m_workspace;
    RecentSources m_recent;
    QTabWidget *m_tabs;
    Notice *m_notice;
    PanelLayout *m_layout = nullptr;
    bool m_shuttingDown = false;
};

} // namespace lidarscope
