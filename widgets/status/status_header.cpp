#include "widgets/status/status_header.h"

namespace lidarscope {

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

    void present(const QString &caption, const QString &value, const std::optional<Signal> &signal = {})
    {
        if (value == m_value->text() && caption == m_caption->text())
            return;
        m_caption->setText(caption);
        m_value->setText(value);
        m_value->setAccessibleName(caption);
        m_icon->setVisible(signal.has_value());
        if (signal)
            m_icon->setIcon(signal->toIcon());
        setTone(m_value, signal ? signal->tone : Tone::Text);
        // It only grows, so that a changing number does not shake its neighbours.
        setMinimumWidth(std::max(minimumWidth(), layout()->sizeHint().width()));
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
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void StatusHeader::addButton(QWidget *button)
{
    m_buttons->addWidget(button);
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

void StatusHeader::present(const QString &name, const QString &address, const DeviceStatus &status, bool isLive)
{
    const QString model = status.detail(u"model"_s);
    const bool modelSaysItAll = model.startsWith(name.section(u'-', 0, 0), Qt::CaseInsensitive);
    const QString device = modelSaysItAll ? model : u"%1 %2"_s.arg(name, model).trimmed();
    m_title->setText(isLive ? device : name);
    QStringList facts{address};
    if (const QString baud = status.detail(u"baud"_s); !baud.isEmpty())
        facts += tr("%1 baud").arg(baud);
    if (const QString firmware = status.detail(u"firmware"_s); !firmware.isEmpty())
        facts += tr("firmware %1").arg(firmware);
    m_address->setText(facts.join(u"  ·  "_s));
    m_address->setToolTip(plainTip(m_address->text()));

    const bool isReplay = !isLive && status.isConnected();
    tile(u"state"_s, m_leading)
        ->present(tr("State"), isReplay ? tr("From a file") : stateName(status.state),
                  signalFor(isReplay ? DeviceState::Ended : status.state));
    // What a device said of its health is no longer true once it is out of reach.
    const Health health = status.isConnected() || !isLive ? status.health : Health::Unknown;
    const std::array<Signal, 4> healthSignals{Signal{"idle", Tone::Muted}, successSignal,
                                              signalFor(Severity::Warning), signalFor(Severity::Failure)};
    tile(u"health"_s, m_leading)
        ->present(tr("Health"), healthName(health), healthSignals[static_cast<std::size_t>(health)]);

    for (const Reading &reading : status.readings) {
        if (reading.headline && isLive)
            tile(reading.key, m_rates)->present(reading.label, status.isConnected() ? reading.display() : u"–"_s);
    }
    const auto warningIf = [](quint64 count) {
        return count > 0 ? std::optional(signalFor(Severity::Warning)) : std::nullopt;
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
}

} // namespace lidarscope
