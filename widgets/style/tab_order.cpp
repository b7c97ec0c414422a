#include "widgets/style/tab_order.h"

#include <QLayout>
#include <QWidget>

namespace lidarscope {
namespace {

void addWidgetsOf(const QLayout &layout, QWidgetList &widgets)
{
    for (int index = 0; index < layout.count(); ++index) {
        if (QWidget *widget = layout.itemAt(index)->widget())
            widgets += widget;
        else if (const QLayout *inner = layout.itemAt(index)->layout())
            addWidgetsOf(*inner, widgets);
    }
}

/// Those in a layout come in its order. Splitters and tabs have none, so theirs come as one reads.
QWidgetList childrenInOrder(const QWidget &parent)
{
    QWidgetList laidOut;
    if (parent.layout())
        addWidgetsOf(*parent.layout(), laidOut);
    QWidgetList children = parent.findChildren<QWidget *>(Qt::FindDirectChildrenOnly);
    std::ranges::stable_sort(
        children, {}, [&](QWidget *child) { return std::tuple(laidOut.indexOf(child), child->y(), child->x()); });
    return children;
}

void chainStopsIn(const QWidget &parent, QWidget *&previous)
{
    for (QWidget *child : childrenInOrder(parent)) {
        if (child->isWindow() || !child->isVisible())
            continue;
        if ((child->focusPolicy() & Qt::TabFocus) != 0 && !child->focusProxy()) {
            if (previous)
                QWidget::setTabOrder(previous, child);
            previous = child;
        }
        chainStopsIn(*child, previous);
    }
}

} // namespace

void orderTabStops(const QWidget &window)
{
    QWidget *previous = nullptr;
    chainStopsIn(window, previous);
}

} // namespace lidarscope
