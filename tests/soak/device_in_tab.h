#pragma once

#include "app/gui/device_tab.h"
#include "app/gui/main_window.h"
#include "tests/soak/emulated_device.h"
#include "tests/soak/figures.h"
#include "tests/soak/recording_audit.h"

namespace lidarscope::soak {

/// An emulated device, and the tab that shows and records it.
class DeviceInTab
{
public:
    DeviceInTab(MainWindow &window, const DevicePlan &plan, int number) : m_window(&window), m_device(plan, number)
    {}

    /// Switches the device on, and waits until it streams and is being recorded.
    Status open();
    /// Closes the tab as a user does, and adds the audit of its recordings to `figures`.
    Status close(Figures &figures);
    void bringToFront();
    Status waitFor(DeviceState state) const;
    void addStoresTo(Stores &stores) const;

    EmulatedDevice &device() { return m_device; }
    RecordingAudit &audit() { return *m_audit; }
    Session &session() const { return m_tab->session(); }

private:
    QTabWidget &tabs() const;
    QString name() const;

    MainWindow *m_window;
    EmulatedDevice m_device;
    DeviceTab *m_tab = nullptr;
    std::optional<RecordingAudit> m_audit;
    qint64 m_mapPoints = 0;
};

} // namespace lidarscope::soak
