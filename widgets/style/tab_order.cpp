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

QWidgetList tabStopsIn(const QWidget &parent)
{
    QWidgetList stops;
    for (QWidget *child : childrenInOrder(parent)) {
        if (child->isWindow() || !child->isVisible() || !child->isEnabled())
            continue;
        if ((child->focusPolicy() & Qt::TabFocus) != 0 && !child->focusProxy())
            stops += child;
        stops += tabStopsIn(*child);
    }
    return stops;
}

} // namespace

void orderTabStops(const QWidget &window)
{
    const QWidgetList stops = tabStopsIn(window);
    for (qsizetype index = 1; index < stops.size(); ++index)
        QWidget::setTabOrder(stops[index - 1], stops[index]);
}

void focusNeighbourOf(QWidget &widget, bool next)
{
    const QWidgetList stops = tabStopsIn(*widget.window());
    if (const qsizetype index = stops.indexOf(&widget); index >= 0)
        stops[(index + (next ? 1 : stops.size() - 1)) % stops.size()]->setFocus(next ? Qt::TabFocusReason
                                                                                     : Qt::BacktabFocusReason);
}

} // namespace lidarscope
