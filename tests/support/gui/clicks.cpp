#include "tests/support/gui/clicks.h"

#include "protocols/address.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/style/notice.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QPointer>
#include <QSignalSpy>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace lidarscope::testing {
namespace {

template <typename Test>
PixelPatch patchWhere(const QImage &image, const Test &matches)
{
    PixelPatch patch;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (matches(image.pixel(x, y))) {
                ++patch.count;
                patch.centre += QPointF(x + 0.5, y + 0.5);
            }
        }
    }
    patch.centre /= std::max(patch.count, 1);
    return patch;
}

} // namespace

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
}

void typeInto(const QWidget &within, const QString &name, const QString &text)
{
    QWidget *field = findShown(within, name);
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClicks(field, text);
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

PixelPatch pixelsOf(const QImage &image, const QColor &colour)
{
    return patchWhere(image, [&](QRgb pixel) {
        return std::abs(qRed(pixel) - colour.red()) + std::abs(qGreen(pixel) - colour.green()) +
                   std::abs(qBlue(pixel) - colour.blue()) <
               16;
    });
}

int vividPixels(const QImage &image)
{
    return patchWhere(image,
                      [](QRgb pixel) {
                          const auto [least, most] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
                          return most - least > 90;
                      })
        .count;
}

QImage waitForImage(const std::function<void(ImageHandler)> &capture)
{
    const auto image = std::make_shared<std::optional<QImage>>();
    capture([image](const QImage &picture) { *image = picture; });
    eventually([&] { return image->has_value(); });
    return image->value_or(QImage());
}

WindowRig::WindowRig(RendererKind renderer, Finders finders)
    : settings(folder.filePath(u"settings.ini"_s), QSettings::IniFormat),
      window(settings, {renderer}, std::move(finders))
{
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowExposed(&window, patienceMs))
        qFatal("The window did not appear");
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
    return waitForImage([view](ImageHandler handler) { view->capture(std::move(handler)); });
}

} // namespace lidarscope::testing
