#include "tests/support/gui/audit.h"

#include "widgets/forms/drive_pad.h"
#include "widgets/style/parts.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyleOption>
#include <QTabBar>

namespace lidarscope::testing {
namespace {

template <typename... Kinds>
bool isOneOf(const QObject *object)
{
    return (qobject_cast<const Kinds *>(object) || ...);
}

QStringList widgetsWhere(const QWidget &window, const std::function<bool(QWidget *)> &isAtFault)
{
    QStringList faults;
    for (QWidget *widget : window.findChildren<QWidget *>()) {
        if (widget->isVisible() && widget->window() == &window && isAtFault(widget))
            faults +=
                u"%1 \"%2\" %3 in %4, %5 x %6"_s
                    .arg(QLatin1StringView(widget->metaObject()->className()), widget->property("text").toString(),
                         widget->objectName(), QLatin1StringView(widget->parent()->metaObject()->className()))
                    .arg(widget->width())
                    .arg(widget->height());
    }
    return faults;
}

/// What the user works, as opposed to the parts that it is made of.
bool isControl(const QWidget *widget)
{
    const bool isPart = isOneOf<QComboBox, QAbstractSpinBox, QLineEdit>(widget->parent()) ||
                        isOneOf<QScrollBar, QHeaderView>(widget);
    return !isPart &&
           isOneOf<QAbstractButton, QComboBox, QAbstractSpinBox, QLineEdit, QAbstractSlider, QAbstractItemView>(
               widget);
}

bool sticksOutSideways(const QWidget *widget)
{
    for (const QWidget *outer = widget->parentWidget(); outer;
         outer = outer->isWindow() ? nullptr : outer->parentWidget()) {
        const int left = widget->mapTo(outer, QPoint()).x();
        if (left < 0 || left + widget->width() > outer->width())
            return true;
    }
    return false;
}

bool cutsItsChoice(const QComboBox &box)
{
    QStyleOptionComboBox option;
    option.initFrom(&box);
    const QRect field =
        box.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &box);
    return !box.isEditable() && box.fontMetrics().horizontalAdvance(box.currentText()) > field.width();
}

bool isClipped(const QWidget *widget)
{
    // These two appear only when a bar has run out of room.
    if (widget->objectName() == u"qt_toolbar_ext_button" || widget->objectName() == u"ScrollRightButton")
        return true;
    const auto *label = qobject_cast<const QLabel *>(widget);
    if (widget->objectName() == u"status.title")
        return label->fontMetrics().horizontalAdvance(label->text()) > label->width();
    if (isOneOf<ElidedLabel>(widget) || (!label && !isControl(widget)))
        return false;
    if (sticksOutSideways(widget))
        return true;
    if (const auto *box = qobject_cast<const QComboBox *>(widget))
        return cutsItsChoice(*box);
    if (widget->property("text").toString().isEmpty() || isOneOf<QLineEdit, QAbstractSpinBox>(widget))
        return false;
    if (label && label->wordWrap())
        return label->heightForWidth(label->width()) > label->height();
    return widget->sizeHint().width() > widget->width() || widget->fontMetrics().height() > widget->height();
}

} // namespace

QStringList clippedText(const QWidget &window)
{
    return widgetsWhere(window, isClipped);
}

QStringList unexplainedControls(const QWidget &window)
{
    return widgetsWhere(window, [](QWidget *widget) {
        if (!isControl(widget))
            return false;
        const auto *button = qobject_cast<QAbstractButton *>(widget);
        if (button && !button->icon().isNull() && button->text().isEmpty() && button->toolTip().isEmpty())
            return true;
        const QAccessibleInterface *accessible = QAccessible::queryAccessibleInterface(widget);
        // On Linux a combo box gives its choice as its name, and leaves the rest to its label.
        if (isOneOf<QComboBox>(widget))
            return widget->accessibleName().isEmpty() && accessible->relations(QAccessible::Label).isEmpty();
        return accessible->text(QAccessible::Name).isEmpty();
    });
}

QStringList unreachableControls(const QWidget &window)
{
    return widgetsWhere(window, [](const QWidget *widget) {
        // Ctrl+W closes a tab, and the arrow keys drive.
        const bool hasKeys = isOneOf<QTabBar, DrivePadForm>(widget->parent());
        return isControl(widget) && !hasKeys && (widget->focusPolicy() & Qt::TabFocus) == 0;
    });
}

} // namespace lidarscope::testing
