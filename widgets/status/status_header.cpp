#include "widgets/status/status_header.h"

#include "widgets/style/commands.h"

#include <QEvent>
#include <QPushButton>

namespace lidarscope {
namespace {

constexpr int widestName = 240;

} // namespace

class StatusHeader::Tile : public QWidget
{
public:
    explicit Tile(const QString &key)
    {
        m_value->setObjectName(u"status."_s + key);
        scaleFont(m_value, 1.2, QFont::DemiBold);
        auto *row = new QHBoxLayout;
        row->setSpacing(5);
        row->addWidget(m_icon);
        row->addWidget(m_value, 1);
        QVBoxLayout *column = tightColumn(this);
        column->addWidget(m_caption);
        column->addLayout(row);
    }

    void present(const QString &caption, const QString &value, const std::optional<StatusIcon> &statusIcon = {})
    {
        if (value == m_value->text() && caption == m_caption->text())
            return;
        m_caption->setText(caption);
        m_value->setText(value);
        m_value->setAccessibleName(caption);
        m_icon->setVisible(statusIcon.has_value());
        if (statusIcon)
            m_icon->setIcon(statusIcon->toIcon());
        setTone(m_value, statusIcon ? statusIcon->tone : Tone::Text);
        // A number's room only grows, so that it does not shake its neighbours as it changes.
        const int before = value.isEmpty() || !value.front().isDigit() ? 0 : m_value->minimumWidth();
        m_value->setMinimumWidth(0);
        m_value->setMinimumWidth(std::max(before, m_value->sizeHint().width()));
    }

private:
    QLabel *m_caption = plainLabel({}, Tone::Muted);
    IconLabel *m_icon = new IconLabel(16);
    QLabel *m_value = plainLabel();
};

StatusHeader::StatusHeader()
{
    scaleFont(m_title, 1.35, QFont::DemiBold);
    m_title->setObjectName(u"status.title"_s);
    m_address->setObjectName(u"status.address"_s);
    auto *identity = new QVBoxLayout;
    identity->setSpacing(0);
    identity->addWidget(m_title);
    identity->addWidget(m_address);
    m_row->setContentsMargins(14, 7, 12, 7);
    m_row->setSpacing(22);
    m_row->addLayout(identity, 1);
    for (QHBoxLayout *part : {m_leading, m_rates, m_errors, m_buttons})
        m_row->addLayout(part);
    m_buttons->setSpacing(6);
    for (QWidget *group : {m_minorInFull, m_minorAsIcons}) {
        auto *row = new QHBoxLayout(group);
        row->setContentsMargins({});
        row->setSpacing(m_buttons->spacing());
        m_buttons->addWidget(group);
    }
    m_minorAsIcons->hide();
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    // In place of the layout's own, which counts what `shareWidth` would give up.
    setMinimumWidth(900);
}

void StatusHeader::addButton(QWidget *button)
{
    m_buttons->insertWidget(m_buttons->indexOf(m_minorInFull), button);
}

void StatusHeader::addMinorCommand(QAction &command)
{
    m_minorInFull->layout()->addWidget(commandButton(command));
    m_minorAsIcons->layout()->addWidget(commandButton(command, Qt::ToolButtonIconOnly));
}

bool StatusHeader::event(QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        shareWidth();
    return QWidget::event(event);
}

void StatusHeader::shareWidth()
{
    if (m_subtitles.isEmpty())
        return;
    const auto widthOf = [](const QLabel *label, const QString &text) {
        return label->fontMetrics().horizontalAdvance(text) + 1;
    };
    QWidgetList rates;
    for (int index = 0; index < m_rates->count(); ++index)
        rates.prepend(m_rates->itemAt(index)->widget());
    const auto costOf = [this](const QWidget *rate) { return rate->sizeHint().width() + m_row->spacing(); };

    // The room for the name, with every rate on show and none of the minor buttons.
    int room = width() - m_row->minimumSize().width() +
               (m_minorInFull->isHidden() ? m_minorAsIcons : m_minorInFull)->sizeHint().width();
    for (const QWidget *rate : std::as_const(rates))
        room -= rate->isHidden() ? costOf(rate) : 0;
    const int needed = std::max(widthOf(m_title, m_title->text()), widthOf(m_address, m_subtitles.last()));
    const bool isRoomy = room - m_minorInFull->sizeHint().width() >= needed;
    m_minorInFull->setVisible(isRoomy);
    m_minorAsIcons->setVisible(!isRoomy);
    room -= (isRoomy ? m_minorInFull : m_minorAsIcons)->sizeHint().width();
    // The rates go next, from the last, since the Device panel has them too. A long path is not worth them.
    for (QWidget *rate : std::as_const(rates)) {
        rate->setVisible(room >= std::min(needed, widestName));
        room += rate->isHidden() ? costOf(rate) : 0;
    }
    m_address->setText(*std::find_if(m_subtitles.begin(), m_subtitles.end() - 1,
                                     [&](const QString &text) { return widthOf(m_address, text) <= room; }));
}

StatusHeader::Tile *StatusHeader::tile(const QString &key, QBoxLayout *place)
{
    Tile *&found = m_tiles[key];
    if (!found) {
        found = new Tile(key);
        place->addWidget(found);
    }
    return found;
}

void StatusHeader::present(const QString &name, const QString &address, const SourceState &state)
{
    const DeviceStatus &status = state.status;
    const bool isLive = state.source.isLive();
    const QString model = status.detail(u"model"_s);
    const bool modelSaysItAll = model.startsWith(name.section(u'-', 0, 0), Qt::CaseInsensitive);
    const QString device = modelSaysItAll ? model : u"%1 %2"_s.arg(name, model).trimmed();
    m_title->setText(isLive ? device : name);
    QStringList facts{address};
    if (const QString baud = status.detail(u"baud"_s); !baud.isEmpty())
        facts += tr("%1 baud").arg(baud);
    if (const QString firmware = status.detail(u"firmware"_s); !firmware.isEmpty())
        facts += tr("firmware %1").arg(firmware);
    const QString separator = u"  ·  "_s;
    m_subtitles = {facts.join(separator)};
    m_address->setToolTip(plainTip(m_subtitles.first()));
    if (isLive)
        facts.first() = address.section(u'?', 0, 0);
    for (; !facts.isEmpty(); facts.removeLast())
        m_subtitles += facts.join(separator);

    const bool isReplay = !isLive && status.isConnected();
    tile(u"state"_s, m_leading)
        ->present(tr("State"), isReplay ? tr("From a file") : stateName(status.state),
                  statusIconFor(isReplay ? DeviceState::Ended : status.state));
    // What a device said of its health is no longer true once it is out of reach.
    const Health health = status.isConnected() || !isLive ? status.health : Health::Unknown;
    const std::array<StatusIcon, 4> healthSignals{StatusIcon{"idle", Tone::Muted}, successIcon,
                                                  statusIconFor(Severity::Warning),
                                                  statusIconFor(Severity::Failure)};
    tile(u"health"_s, m_leading)
        ->present(tr("Health"), healthName(health), healthSignals[static_cast<std::size_t>(health)]);

    for (const Reading &reading : status.readings) {
        if (reading.headline && state.views.plots)
            tile(reading.key, m_rates)->present(reading.label, state.hasReadings() ? reading.display() : u"–"_s);
    }
    const auto warningIf = [](quint64 count) {
        return count > 0 ? std::optional(statusIconFor(Severity::Warning)) : std::nullopt;
    };
    const TrafficCounts &counts = status.received;
    if (!isLive && counts.packets > 0)
        tile(u"packets"_s, m_rates)->present(tr("Packets"), locale().toString(counts.packets));
    Tile *damaged = tile(u"damaged"_s, m_errors);
    damaged->present(tr("Damaged"), locale().toString(counts.damagedPackets), warningIf(counts.damagedPackets));
    damaged->setToolTip(tr("Packets that failed their checks"));
    Tile *skipped = tile(u"skipped"_s, m_errors);
    skipped->present(tr("Skipped"), tr("%1 B").arg(locale().toString(counts.skippedBytes)),
                     warningIf(counts.skippedBytes));
    skipped->setToolTip(tr("Bytes that belonged to no packet"));
    for (Tile *each : {m_tiles[u"health"_s], damaged, skipped})
        each->setHidden(!state.views.packets);
    shareWidth();
}

} // namespace lidarscope
