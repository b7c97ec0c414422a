#include "widgets/style/notice.h"

#include <QPainter>
#include <QToolButton>

namespace lidarscope {

Notice::Notice()
{
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long word from a device must not widen the window.
    m_text->setMinimumWidth(1);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 8, 6);
    row->setSpacing(8);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    hide();
}

void Notice::say(const StatusIcon &statusIcon, const QString &text)
{
    m_tone = statusIcon.tone;
    m_icon->setIcon(statusIcon.toIcon());
    m_text->setText(text);
    setVisible(!text.isEmpty());
    update();
}

void Notice::say(const Result<Outcome> &result, const QString &success)
{
    if (!result)
        say(statusIconFor(Severity::Failure), result.error().text());
    else
        say(result->confirmed ? successIcon : statusIconFor(Severity::Warning),
            result->message.isEmpty() ? success : result->message);
}

void Notice::addButton(QWidget *button)
{
    layout()->addWidget(button);
}

void Notice::addDismissButton()
{
    auto *button = new QToolButton;
    button->setIcon(icon("close"));
    button->setAutoRaise(true);
    button->setToolTip(tr("Dismiss"));
    button->setAccessibleName(button->toolTip());
    connect(button, &QToolButton::clicked, this, &Notice::clear);
    addButton(button);
}

void Notice::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    const QColor colour = coloursOf(palette())[m_tone];
    QColor tint = colour;
    tint.setAlpha(30);
    painter.fillRect(rect(), tint);
    painter.fillRect(0, 0, 3, height(), colour);
}

} // namespace lidarscope
