#pragma once

#include "widgets/colours/colours.h"

#include <QStyledItemDelegate>

class QHeaderView;
class QTreeView;
class QTreeWidgetItem;

// What lists and tables have in common.
namespace lidarscope {

/// Draws each item of a view in the Tone that it holds under `role`.
class ToneDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    static constexpr int role = Qt::UserRole + 100;

    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override;
};
/// For a view that has a ToneDelegate.
void setTone(QTreeWidgetItem *item, int column, Tone tone);

/// Makes rows as high as their text needs, so that nothing is elided. It shows tones too.
void wrapItems(QTreeView *view);

/// Gives a column the room that the others leave. Where that is less than `narrowest`, the view scrolls.
void stretchColumn(QHeaderView &header, int column, int narrowest);

/// Says why a view is empty, for as long as it is.
class EmptyNote : public QObject
{
    Q_OBJECT

public:
    explicit EmptyNote(QAbstractItemView *view, QString text = {});

    void setText(const QString &text);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QAbstractItemView *m_view;
    QString m_text;
};

} // namespace lidarscope
