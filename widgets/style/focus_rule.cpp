#include "widgets/style/focus_rule.h"

#include "widgets/colours/colours.h"

#include <QEvent>
#include <QPainter>

namespace lidarscope {

FocusRule::FocusRule(QObject &canvas)
{
    setFixedHeight(2);
    canvas.installEventFilter(this);
}

bool FocusRule::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        m_canvasHasFocus = event->type() == QEvent::FocusIn;
        update();
    }
    return QWidget::eventFilter(watched, event);
}

void FocusRule::paintEvent(QPaintEvent *)
{
    if (m_canvasHasFocus)
        QPainter(this).fillRect(rect(), coloursOf(palette()).accent);
}

} // namespace lidarscope
