#include "widgets/style/item_views.h"

#include <QHeaderView>
#include <QPainter>
#include <QTreeWidget>

namespace lidarscope {
namespace {

class WrappingDelegate : public ToneDelegate
{
public:
    explicit WrappingDelegate(QTreeView *view) : ToneDelegate(view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        // A tree does not say how wide the cell is.
        QStyleOptionViewItem cell = option;
        const bool spans = m_view->isFirstColumnSpanned(index.row(), index.parent());
        cell.rect = {0, 0, spans ? m_view->header()->length() : m_view->columnWidth(index.column()), 1};
        return ToneDelegate::sizeHint(cell, index);
    }

    /// A serial number or a path has no space to break at.
    QString displayText(const QVariant &value, const QLocale &locale) const override
    {
        constexpr int longestUnbroken = 16;
        constexpr QChar zeroWidthSpace(0x200b);
        QString text;
        int run = 0;
        for (const QChar each : ToneDelegate::displayText(value, locale)) {
            run = each.isSpace() ? 0 : run + 1;
            if (run > longestUnbroken && !each.isLowSurrogate() && !each.isMark()) {
                text += zeroWidthSpace;
                run = 1;
            }
            text += each;
        }
        return text;
    }

private:
    QTreeView *m_view;
};

} // namespace

void ToneDelegate::initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    const QColor colour = coloursOf(option->palette)[static_cast<Tone>(index.data(role).toInt())];
    for (const auto group : {QPalette::Active, QPalette::Inactive})
        option->palette.setColor(group, QPalette::Text, colour);
    // A number on the right would run into the text of the next column.
    if (option->displayAlignment.testFlag(Qt::AlignRight))
        option->text += QString(2, QChar::Nbsp);
}

void setTone(QTreeWidgetItem *item, int column, Tone tone)
{
    item->setData(column, ToneDelegate::role, qToUnderlying(tone));
}

void wrapItems(QTreeView *view)
{
    view->setItemDelegate(new WrappingDelegate(view));
    view->setWordWrap(true);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    QObject::connect(view->header(), &QHeaderView::sectionResized, view, &QTreeView::doItemsLayout,
                     Qt::QueuedConnection);
}

void stretchColumn(QHeaderView &header, int column, int narrowest)
{
    const auto fit = [&header, column, narrowest] {
        const int others = header.length() - header.sectionSize(column);
        header.resizeSection(column, std::max(header.width() - others, narrowest));
    };
    header.setSectionResizeMode(column, QHeaderView::Fixed);
    QObject::connect(&header, &QHeaderView::geometriesChanged, &header, fit, Qt::QueuedConnection);
    QObject::connect(&header, &QHeaderView::sectionResized, &header, fit, Qt::QueuedConnection);
}

EmptyNote::EmptyNote(QAbstractItemView *view, QString text) : QObject(view), m_view(view), m_text(std::move(text))
{
    view->viewport()->installEventFilter(this);
}

void EmptyNote::setText(const QString &text)
{
    if (std::exchange(m_text, text) != text)
        m_view->viewport()->update();
}

bool EmptyNote::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::Paint)
        return QObject::eventFilter(watched, event);
    if (m_view->model()->rowCount() > 0)
        return false;
    QPainter painter(m_view->viewport());
    painter.setPen(coloursOf(m_view->palette()).muted);
    painter.drawText(m_view->viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_text);
    return true;
}

} // namespace lidarscope
