#include "widgets/style/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QStyleFactory>
#include <QSvgRenderer>
#include <QToolTip>

namespace lidarscope {
namespace {

class TintedIcon : public QIconEngine
{
public:
    TintedIcon(QString path, const QColor &colour) : m_path(std::move(path)), m_colour(colour) {}

    QIconEngine *clone() const override { return new TintedIcon(m_path, m_colour); }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        if (m_cached.size() == size && m_cachedMode == mode)
            return m_cached;
        m_cachedMode = mode;
        m_cached = QPixmap(size);
        m_cached.fill(Qt::transparent);
        QPainter painter(&m_cached);
        QSvgRenderer(m_path).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(m_cached.rect(), mode == QIcon::Disabled ? colours::disabled : m_colour);
        painter.end();
        return m_cached;
    }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

private:
    QString m_path;
    QColor m_colour;
    QPixmap m_cached;
    QIcon::Mode m_cachedMode = QIcon::Normal;
};

QPalette darkPalette()
{
    QPalette palette(colours::raised, colours::window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, colours::text);
        palette.setColor(QPalette::Disabled, role, colours::disabled);
    }
    palette.setColor(QPalette::Base, colours::field);
    palette.setColor(QPalette::AlternateBase, colours::field.lighter(118));
    palette.setColor(QPalette::Highlight, colours::selection);
    palette.setColor(QPalette::Disabled, QPalette::HighlightedText, colours::text);
    palette.setColor(QPalette::PlaceholderText, colours::muted);
    palette.setColor(QPalette::ToolTipBase, colours::raised);
    palette.setColor(QPalette::Link, colours::accent);
    palette.setColor(QPalette::Mid, colours::border);
    return palette;
}

QString styleSheet()
{
    return uR"(
        QTabWidget::pane { border: none; border-top: 1px solid @border; }
        QTabBar { qproperty-drawBase: 0; }
        QTabBar::tab { background: transparent; color: @muted; padding: 6px 12px; border-bottom: 2px solid transparent; }
        QTabBar::tab:hover { color: @text; }
        QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
        QTabBar::tab:focus { background: @raised; }
        QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
        QSplitter::handle { background: @border; }
        QToolBar { border: none; padding: 2px 6px; spacing: 3px; }
        QTreeView, QTableView, QListView, QScrollArea { border: none; }
        QHeaderView::section { background: @window; color: @muted; border: none; border-bottom: 1px solid @border; padding: 3px 4px; }
        QPushButton { background: @raised; border: 1px solid @border; border-radius: 4px; padding: 5px 12px; }
        QPushButton:hover, QPushButton:focus { border-color: @accent; }
        QPushButton:pressed, QPushButton:checked { background: @selection; }
        QPushButton[primary="true"]:enabled { background: @selection; border-color: @accent; }
        QPushButton[primary="true"]:hover, QPushButton[primary="true"]:focus { border-color: @text; }
        QCheckBox::indicator:unchecked { width: 12px; height: 12px; border: 1px solid @muted; border-radius: 2px; background: @field; }
        QCheckBox::indicator:unchecked:disabled { border-color: @border; }
        QCheckBox::indicator:unchecked:focus { border-color: @accent; }
    )"_s.replace(u"@border"_s, colours::border.name())
        .replace(u"@muted"_s, colours::muted.name())
        .replace(u"@text"_s, colours::text.name())
        .replace(u"@accent"_s, colours::accent.name())
        .replace(u"@raised"_s, colours::raised.name())
        .replace(u"@window"_s, colours::window.name())
        .replace(u"@selection"_s, colours::selection.name())
        .replace(u"@field"_s, colours::field.name());
}

} // namespace

void applyTheme()
{
    QApplication::setStyle(QStyleFactory::create(u"Fusion"_s));
    QApplication::setPalette(darkPalette());
    QToolTip::setPalette(darkPalette());
    qApp->setStyleSheet(styleSheet());
}

QIcon icon(const char *name, const QColor &colour)
{
    return QIcon(new TintedIcon(u":/icons/%1.svg"_s.arg(QLatin1StringView(name)), colour));
}

QIcon applicationIcon()
{
    return QIcon(u":/icons/lidarscope.svg"_s);
}

Signal signalFor(Severity severity)
{
    if (severity == Severity::Note)
        return {"note", colours::accent};
    return severity == Severity::Warning ? Signal{"warning", colours::warning}
                                         : Signal{"failure", colours::failure};
}

Signal signalFor(DeviceState state)
{
    switch (state) {
    case DeviceState::Connecting: return {"waiting", colours::warning};
    case DeviceState::Ready: return {"good", colours::accent};
    case DeviceState::Streaming: return {"streaming", colours::good};
    case DeviceState::Unreachable: return {"failure", colours::failure};
    case DeviceState::Ended: return {"open", colours::muted};
    case DeviceState::Disconnected: break;
    }
    return {"idle", colours::muted};
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

} // namespace lidarscope
