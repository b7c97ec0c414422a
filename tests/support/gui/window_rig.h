#pragma once

#include "app/gui/device_tab.h"
#include "app/gui/main_window.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::testing {

/// 1366 x 768, less a task bar and a title bar.
inline constexpr QSize smallScreen{1366, 700};

/// Waits for the tab's device to be in that state.
bool reaches(const DeviceTab &tab, DeviceState state);

/// The main window at 1366 x 768, with settings of its own.
class WindowRig
{
public:
    explicit WindowRig(RendererKind renderer = RendererKind::Software, Finders finders = {});

    DeviceTab &open(const QString &address);
    DeviceTab *currentTab() const;
    /// A picture of the 3D view on show.
    QImage cloudPicture() const;

    ScratchFolder folder;
    QSettings settings;
    MainWindow window;
};

} // namespace lidarscope::testing
