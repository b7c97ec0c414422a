#pragma once

#include "app/gui/device_tab.h"
#include "app/gui/main_window.h"
#include "tests/support/adapter_rig.h"

#include <QTemporaryDir>

// What a user does and sees, for tests of the window.
namespace lidarscope::testing {

/// Waits for a visible, enabled widget of that name. Ends the process if none comes.
QWidget *findShown(const QWidget &within, const QString &name);
template <typename T>
T *shown(const QWidget &within, const QString &name)
{
    return qobject_cast<T *>(findShown(within, name));
}

void click(QWidget *widget);
void click(const QWidget &within, const QString &name);
/// Clicks the tool button of the action with that object name.
void clickTool(const QWidget &within, const QString &actionName);
void clickTab(const QWidget &within, const QString &tabsName, const QString &title);
/// Opens the list of a combo box, and clicks an entry.
void choose(const QWidget &within, const QString &boxName, const QString &entry);
void typeInto(const QWidget &within, const QString &name, const QString &text);
void drag(QWidget *widget, const QPoint &from, const QPoint &to, Qt::MouseButton button = Qt::LeftButton);
/// Waits until the label or notice of that name holds `text`.
bool eventuallySays(const QWidget &within, const QString &name, const QString &text);

struct PixelPatch
{
    int count = 0;
    QPointF centre;
};
/// The pixels that are near `colour`.
PixelPatch pixelsOf(const QImage &image, const QColor &colour);
/// How many are strongly coloured, as points are and backgrounds and grids are not.
int vividPixels(const QImage &image);
QImage waitForImage(const std::function<void(ImageHandler)> &capture);

/// The main window at 1366 x 768, with settings of its own.
class WindowRig
{
public:
    explicit WindowRig(RendererKind renderer = RendererKind::Software, Finders finders = {});

    DeviceTab &open(const QString &address);
    DeviceTab *currentTab() const;
    /// A picture of the 3D view on show.
    QImage cloudPicture() const;

    QTemporaryDir folder;
    QSettings settings;
    MainWindow window;
};

} // namespace lidarscope::testing
