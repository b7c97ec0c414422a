#pragma once

#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QLabel>

class QPushButton;
class QScrollArea;
class QToolBar;

// Small pieces that keep the panels alike. Every label shows plain text, since much of it comes from devices.
namespace lidarscope {

QLabel *plainLabel(const QString &text = {}, Tone tone = Tone::Text);
QLabel *wrappedLabel(const QString &text = {}, Tone tone = Tone::Text);
QLabel *headingLabel(const QString &text);
void scaleFont(QWidget *widget, double factor, QFont::Weight weight = QFont::Normal);
/// For tooltips, which take whatever looks like markup as markup.
QString plainTip(const QString &text);

QPushButton *primaryButton(const QString &text);
QToolBar *viewToolBar();
void addStretch(QToolBar *bar);
QScrollArea *scrolling(QWidget *content);
/// A layout with no margins or spacing.
QVBoxLayout *tightColumn(QWidget *parent);
void deleteItems(QLayout *layout);

/// One line that gives way with an ellipsis where there is no room.
class ElidedLabel : public QLabel
{
    Q_OBJECT

public:
    explicit ElidedLabel(Tone tone = Tone::Text);

    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent *) override;
};

} // namespace lidarscope
