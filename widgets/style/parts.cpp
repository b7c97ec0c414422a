#include "widgets/style/parts.h"

#include <QActionEvent>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>

namespace lidarscope {
namespace {

/// The buttons of a plain QToolBar cannot be reached with Tab.
class ReachableToolBar : public QToolBar
{
protected:
    void actionEvent(QActionEvent *event) override
    {
        QToolBar::actionEvent(event);
        auto *button = qobject_cast<QToolButton *>(widgetForAction(event->action()));
        if (button && event->type() == QEvent::ActionAdded)
            button->setFocusPolicy(Qt::TabFocus);
    }
};

} // namespace

QLabel *plainLabel(const QString &text, Tone tone)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setTone(label, tone);
    return label;
}

QLabel *wrappedLabel(const QString &text, Tone tone)
{
    QLabel *label = plainLabel(text, tone);
    label->setWordWrap(true);
    return label;
}

QLabel *headingLabel(const QString &text)
{
    QLabel *label = plainLabel(text, Tone::Accent);
    scaleFont(label, 1, QFont::DemiBold);
    label->setContentsMargins(0, 4, 0, 0);
    return label;
}

void scaleFont(QWidget *widget, double factor, QFont::Weight weight)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setWeight(weight);
    widget->setFont(font);
}

QString plainTip(const QString &text)
{
    return text.isEmpty() ? QString() : u"<p>%1</p>"_s.arg(text.toHtmlEscaped());
}

QPushButton *primaryButton(const QString &text)
{
    auto *button = new QPushButton(text);
    button->setProperty("primary", true);
    return button;
}

QToolBar *viewToolBar()
{
    auto *bar = new ReachableToolBar;
    bar->setIconSize({16, 16});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return bar;
}

void addStretch(QToolBar *bar)
{
    auto *stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(stretch);
}

QScrollArea *scrolling(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // It scrolls to whichever of its controls has the focus.
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    return area;
}

QVBoxLayout *tightColumn(QWidget *parent)
{
    auto *layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

void deleteItems(QLayout *layout)
{
    while (layout->count() > 0) {
        const std::unique_ptr<QLayoutItem> item(layout->takeAt(0));
        if (QLayout *inner = item->layout())
            deleteItems(inner);
        // Later, because a click on it may be what led here.
        if (QWidget *widget = item->widget()) {
            widget->hide();
            widget->setObjectName(QString());
            widget->deleteLater();
        }
    }
}

ElidedLabel::ElidedLabel(Tone tone)
{
    setTone(this, tone);
    setTextFormat(Qt::PlainText);
}

void ElidedLabel::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideMiddle, contentsRect().width()));
}

} // namespace lidarscope
