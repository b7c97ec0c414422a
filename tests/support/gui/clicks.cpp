#include "tests/support/gui/clicks.h"

#include "protocols/base/text.h"
#include "tests/support/waiting.h"
#include "widgets/style/notice.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPointer>
#include <QSignalSpy>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>
#include <QToolButton>

namespace lidarscope::testing {

void showAt(QWidget &window, const QSize &size)
{
    window.resize(size);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowExposed(&window, patienceMs))
        qFatal("The window did not appear");
}

QWidget *findShown(const QWidget &within, const QString &name)
{
    QWidget *found = nullptr;
    eventually([&] {
        for (QWidget *widget : within.findChildren<QWidget *>(name))
            found = widget->isVisible() && widget->isEnabled() ? widget : found;
        return found != nullptr;
    });
    if (!found)
        qFatal("No widget named %s is on show", qPrintable(name));
    return found;
}

void click(QWidget *widget)
{
    // The left end, since that is where a check box can be hit.
    QTest::mouseClick(widget, Qt::LeftButton, {}, {7, widget->height() / 2});
}

void click(const QWidget &within, const QString &name)
{
    click(findShown(within, name));
}

void clickTool(const QWidget &within, const QString &actionName)
{
    // A tool bar shows a button only once it has been laid out again.
    QToolButton *found = nullptr;
    eventually([&] {
        for (QToolButton *button : within.findChildren<QToolButton *>()) {
            if (!found && button->isVisible() && button->defaultAction() &&
                button->defaultAction()->objectName() == actionName)
                found = button;
        }
        return found != nullptr;
    });
    if (!found)
        qFatal("No tool named %s is on show", qPrintable(actionName));
    click(found);
}

void clickTab(const QWidget &within, const QString &tabsName, const QString &title)
{
    QTabBar *bar = shown<QTabWidget>(within, tabsName)->tabBar();
    const bool found = eventually([&] {
        for (int index = 0; index < bar->count(); ++index) {
            if (bar->isTabVisible(index) && bar->tabText(index) == title) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
                return true;
            }
        }
        return false;
    });
    if (!found)
        qFatal("There is no tab %s", qPrintable(title));
}

void clickRow(QAbstractItemView *view, int row)
{
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->visualRect(view->model()->index(row, 0)).center());
}

void choose(const QWidget &within, const QString &boxName, const QString &entry)
{
    auto *box = shown<QComboBox>(within, boxName);
    const QModelIndex index = box->model()->index(box->findText(entry, Qt::MatchStartsWith), 0);
    if (!index.isValid())
        qFatal("%s does not offer %s", qPrintable(boxName), qPrintable(entry));
    const QPointer<QComboBox> alive(box);
    const QSignalSpy activations(box, &QComboBox::activated);
    const auto wasChosen = [&] { return !activations.isEmpty() && activations.last().first() == index.row(); };
    // On a slow machine a list now and then closes without taking the click.
    for (int attempt = 0; attempt < 3 && alive && !wasChosen(); ++attempt) {
        click(box);
        QAbstractItemView *list = box->view();
        eventually([&] { return list->isVisible(); });
        list->scrollTo(index);
        // A list ignores clicks that come too soon after the one that opened it.
        eventually([&] {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(index).center());
            return !list->isVisible();
        });
    }
    if (alive && !wasChosen())
        qFatal("%s did not take %s", qPrintable(boxName), qPrintable(entry));
}

void typeInto(const QWidget &within, const QString &name, const QString &text)
{
    QWidget *field = findShown(within, name);
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClicks(field, text);
}

void enterPath(const QWidget &within, const QString &path)
{
    const auto *dialog = shown<QFileDialog>(within, u"file.dialog"_s);
    auto *edit = shown<QLineEdit>(*dialog, u"fileNameEdit"_s);
    // Typing would wake the completer, which takes the keys.
    edit->setText(path);
    QCOMPARE(dialog->selectedFiles().value(0).left(path.size()), path);
    QTest::keyClick(edit, Qt::Key_Return);
}

void drag(QWidget *widget, const QPoint &from, const QPoint &to, Qt::MouseButton button)
{
    QTest::mousePress(widget, button, {}, from);
    QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, button, {});
    QCoreApplication::sendEvent(widget, &move);
    QTest::mouseRelease(widget, button, {}, to);
}

bool eventuallySays(const QWidget &within, const QString &name, const QString &text)
{
    QString said;
    const bool found = eventually([&] {
        return std::ranges::any_of(within.findChildren<QWidget *>(name), [&](const QWidget *widget) {
            const auto *notice = qobject_cast<const Notice *>(widget);
            said = notice ? notice->text() : widget->property("text").toString();
            return widget->isVisible() && said.contains(text);
        });
    });
    if (!found)
        qWarning() << name << "says" << said;
    return found;
}

} // namespace lidarscope::testing
