#pragma once

#include <QAbstractItemView>

// What a user does and reads, for tests of the window.
namespace lidarscope::testing {

/// Shows it as a window, and waits until it is on the screen. Ends the process if it never is.
void showAt(QWidget &window, const QSize &size);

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
void clickRow(QAbstractItemView *view, int row);
/// Opens the list of a combo box, and clicks an entry.
void choose(const QWidget &within, const QString &boxName, const QString &entry);
void typeInto(const QWidget &within, const QString &name, const QString &text);
/// Fills in the file dialog on show, and accepts it.
void enterPath(const QWidget &within, const QString &path);
void drag(QWidget *widget, const QPoint &from, const QPoint &to, Qt::MouseButton button = Qt::LeftButton);
/// Waits until the label or notice of that name holds `text`.
bool eventuallySays(const QWidget &within, const QString &name, const QString &text);

} // namespace lidarscope::testing
