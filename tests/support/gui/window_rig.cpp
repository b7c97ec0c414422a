#include "tests/support/gui/window_rig.h"

#include "protocols/devices/address.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/waiting.h"

#include <QTabWidget>

namespace lidarscope::testing {

bool reaches(const DeviceTab &tab, DeviceState state)
{
    return eventually([&] { return tab.status().state == state; });
}

WindowRig::WindowRig(RendererKind renderer, Finders finders)
    : settings(folder.path(u"settings.ini"_s), QSettings::IniFormat),
      window(settings, {renderer}, std::move(finders))
{
    window.setWindowState(Qt::WindowNoState);
    showAt(window, {1366, 768});
}

DeviceTab &WindowRig::open(const QString &address)
{
    const auto source = parseSource(address);
    if (!source)
        qFatal("%s", qPrintable(source.error().text()));
    return *window.openSource(*source);
}

DeviceTab *WindowRig::currentTab() const
{
    return qobject_cast<DeviceTab *>(shown<QTabWidget>(window, u"tabs"_s)->currentWidget());
}

QImage WindowRig::cloudPicture() const
{
    auto *view = currentTab()->findChild<CloudView *>();
    if (!view || !view->isVisible())
        return {};
    return pictureOf(*view);
}

} // namespace lidarscope::testing
