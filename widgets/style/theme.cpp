#include "widgets/style/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QLabel>
#include <QStyle>
#include <QToolTip>

namespace lidarscope {
namespace {

QPalette paletteOf(const Colours &colours)
{
    QPalette palette(colours.raised, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.disabled);
    }
    palette.setColor(QPalette::Base, colours.field);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::Highlight, colours.selection);
    palette.setColor(QPalette::Disabled, QPalette::HighlightedText, colours.text);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::ToolTipBase, colours.raised);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::Mid, colours.border);
    return palette;
}

QString styleSheetOf(const Colours &colours)
{
    QString sheet = uR"(
        QTabWidget::pane { border: none; border-top: 1px solid @border; }
        QTabBar { qproperty-drawBase: 0; }
        QTabBar::tab { background: transparent; color: @muted; padding: 6px 12px; border-bottom: 2px solid transparent; }
        QTabBar::tab:hover { color: @text; }
        QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
        QTabBar::tab:focus { background: @raised; }
        QToolButton[autoRaise="true"] { border: 1px solid transparent; border-radius: 4px; padding: 2px; }
        QToolButton[autoRaise="true"][popupMode="1"] { padding-right: 16px; }
        QToolButton[autoRaise="true"]::menu-button { border: none; width: 14px; }
        QToolButton[autoRaise="true"]:hover { background: @raised; border-color: @border; }
        QToolButton[autoRaise="true"]:checked, QToolButton[autoRaise="true"]:pressed { background: @selection; border-color: @muted; }
        QToolButton[autoRaise="true"]:focus { border-color: @accent; }
        QTabBar QToolButton[autoRaise="true"] { padding: 0; }
        QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
        QSplitter::handle, QFrame#rule { background: @border; }
        QScrollBar { background: @window; }
        QScrollBar:vertical { width: 13px; }
        QScrollBar:horizontal { height: 13px; }
        QScrollBar::handle { background: @disabled; border-radius: 3px; margin: 3px; }
        QScrollBar::handle:vertical { min-height: 28px; }
        QScrollBar::handle:horizontal { min-width: 28px; }
        QScrollBar::handle:hover, QScrollBar::handle:pressed { background: @muted; }
        QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page { background: none; }
        QToolBar { border: none; padding: 2px 6px; spacing: 3px; }
        QTreeView, QTableView, QListView, QScrollArea { border: none; }
        QComboBox QListView { border: 1px solid @border; }
        QHeaderView::section { background: @window; color: @muted; border: none; border-bottom: 1px solid @border; padding: 3px 4px; }
        QPushButton { background: @raised; border: 1px solid @border; border-radius: 4px; padding: 5px 12px; }
        QPushButton:hover, QPushButton:focus { border-color: @accent; }
        QPushButton:pressed, QPushButton:checked { background: @selection; }
        QPushButton[primary="true"]:enabled { background: @selection; border-color: @accent; }
        QPushButton[primary="true"]:hover, QPushButton[primary="true"]:focus { border-color: @text; }
        lidarscope--DrivePadForm QToolButton:pressed { background: @selection; border: 1px solid @accent; }
        QCheckBox::indicator:unchecked, QTreeView::indicator:unchecked { width: 12px; height: 12px; border: 1px solid @muted; border-radius: 2px; background: @field; }
        QCheckBox::indicator:unchecked:disabled { border-color: @border; }
        QCheckBox::indicator:unchecked:focus { border-color: @accent; }
    )"_s;
    for (const auto &[name, colour] : {std::pair("@border", colours.border),
                                       {"@muted", colours.muted},
                                       {"@text", colours.text},
                                       {"@disabled", colours.disabled},
                                       {"@accent", colours.accent},
                                       {"@raised", colours.raised},
                                       {"@window", colours.window},
                                       {"@selection", colours.selection},
                                       {"@field", colours.field}})
        sheet.replace(QLatin1StringView(name), colour.name());
    for (const Tone tone : allTones)
        sheet +=
            uR"(QLabel[tone="%1"]:enabled { color: %2; })"_s.arg(qToUnderlying(tone)).arg(colours[tone].name());
    return sheet;
}

bool systemIsDark()
{
    // A palette in which nothing is set brings the system's own back.
    QApplication::setPalette(QPalette());
    const QPalette system = QApplication::palette();
    return system.color(QPalette::Window).lightness() < system.color(QPalette::WindowText).lightness();
}

} // namespace

void applyTheme(Theme theme)
{
    // A style sheet pins the palettes of the widgets, so it is off while they change.
    qApp->setStyleSheet({});
    QApplication::setStyle(u"Fusion"_s);
    const bool isDark = theme == Theme::System ? systemIsDark() : theme == Theme::Dark;
    const Colours &colours = isDark ? darkColours : lightColours;
    QApplication::setPalette(paletteOf(colours));
    QToolTip::setPalette(paletteOf(colours));
    QCoreApplication::sendPostedEvents(nullptr, QEvent::ApplicationPaletteChange);
    qApp->setStyleSheet(styleSheetOf(colours));
    // Even so, Qt 6.4 now and then leaves a button that has a menu with the palette before.
    for (QWidget *widget : QApplication::allWidgets()) {
        if (&coloursOf(widget->palette()) == &colours)
            continue;
        widget->style()->unpolish(widget);
        widget->setPalette(QApplication::palette());
        widget->style()->polish(widget);
    }
}

void setTone(QLabel *label, Tone tone)
{
    if (label->property("tone").toInt() == qToUnderlying(tone))
        return;
    label->setProperty("tone", qToUnderlying(tone));
    if (label->testAttribute(Qt::WA_WState_Polished)) {
        label->style()->unpolish(label);
        label->style()->polish(label);
    }
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

} // namespace lidarscope
