#include "widgets/style/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace lidarscope {
namespace {

class TintedIcon : public QIconEngine
{
public:
    TintedIcon(QString path, Tone tone) : m_path(std::move(path)), m_tone(tone) {}

    QIconEngine *clone() const override { return new TintedIcon(m_path, m_tone); }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        const QPalette palette = QGuiApplication::palette();
        const Colours &colours = coloursOf(palette);
        const QColor colour = mode == QIcon::Disabled ? colours.disabled : colours[m_tone];
        if (m_cached.size() == size && m_cachedColour == colour)
            return m_cached;
        m_cachedColour = colour;
        m_cached = QPixmap(size);
        m_cached.fill(Qt::transparent);
        QPainter painter(&m_cached);
        QSvgRenderer(m_path).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(m_cached.rect(), colour);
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
    Tone m_tone;
    QPixmap m_cached;
    QColor m_cachedColour;
};

} // namespace

QIcon icon(const char *name, Tone tone)
{
    return QIcon(new TintedIcon(u":/icons/%1.svg"_s.arg(QLatin1StringView(name)), tone));
}

QIcon applicationIcon()
{
    // QIcon reads SVG through a plugin, which Debian 13 packages apart from the library.
    QSvgRenderer renderer(u":/icons/lidarscope.svg"_s);
    QIcon icon;
    for (const int side : {16, 32, 64, 128, 256}) {
        QPixmap pixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        renderer.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

StatusIcon statusIconFor(Severity severity)
{
    if (severity == Severity::Note)
        return {"note", Tone::Accent};
    return severity == Severity::Warning ? StatusIcon{"warning", Tone::Warning}
                                         : StatusIcon{"failure", Tone::Failure};
}

StatusIcon statusIconFor(DeviceState state)
{
    switch (state) {
    case DeviceState::Connecting: return {"waiting", Tone::Warning};
    case DeviceState::Ready: return {"good", Tone::Accent};
    case DeviceState::Streaming: return {"streaming", Tone::Good};
    case DeviceState::Unreachable: return {"failure", Tone::Failure};
    case DeviceState::Ended: return {"open", Tone::Muted};
    case DeviceState::Disconnected: break;
    }
    return {"idle", Tone::Muted};
}

IconLabel::IconLabel(int side, QIcon icon) : m_icon(std::move(icon))
{
    setFixedSize(side, side);
}

void IconLabel::setIcon(const QIcon &icon)
{
    m_icon = icon;
    update();
}

void IconLabel::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    m_icon.paint(&painter, rect(), Qt::AlignCenter, isEnabled() ? QIcon::Normal : QIcon::Disabled);
}

} // namespace lidarscope
