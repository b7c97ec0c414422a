#include "widgets/cloud/cloud_footer.h"

#include "widgets/style/legend.h"
#include "widgets/style/parts.h"

#include <QComboBox>

namespace lidarscope {
namespace {

// In the list of histories, other numbers are seconds.
constexpr int wholeHistory = -1;
constexpr int latestFrameOnly = 0;

bool isFlat(const MapSnapshot &map)
{
    return map.bounds.size().z < 1e-3;
}

QComboBox *makeChoice(const QString &name, const QString &title, const QString &tip)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setToolTip(tip.isEmpty() ? title : plainTip(tip));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return box;
}

} // namespace

CloudFooter::CloudFooter()
    : m_colourBy(makeChoice(u"cloud.colour"_s, tr("Colour by"), {})),
      m_legend(new Legend),
      m_pointSize(makeChoice(u"cloud.size"_s, tr("Point size"), {})),
      m_history(makeChoice(u"cloud.history"_s, tr("Points on show"), {})),
      m_placement(makeChoice(u"cloud.frame"_s, tr("Frame of reference"),
                             tr("Points in the world frame are drawn as they come, and points in the sensor frame "
                                "are placed by the pose. A change starts the map afresh."))),
      m_summary(new ElidedLabel(Tone::Muted))
{
    for (int size = 1; size <= 5; ++size)
        m_pointSize->addItem(tr("%1 px").arg(size), size);
    m_history->addItem(tr("Everything"), wholeHistory);
    m_history->addItem(tr("Latest frame"), latestFrameOnly);
    for (const int seconds : {1, 3, 10, 30, 60})
        m_history->addItem(tr("Last %1 s").arg(seconds), seconds);
    m_placement->addItems({tr("Frame: automatic"), tr("Frame: world"), tr("Frame: sensor")});
    m_summary->setObjectName(u"cloud.summary"_s);
    m_summary->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(4, 3, 8, 3);
    row->setSpacing(4);
    for (QWidget *part :
         std::initializer_list<QWidget *>{m_history, m_placement, m_pointSize, m_colourBy, m_legend})
        row->addWidget(part);
    row->addWidget(m_summary, 1);
    m_history->hide();
    m_placement->hide();
    offer({});

    for (QComboBox *box : {m_colourBy, m_pointSize, m_history})
        connect(box, &QComboBox::currentIndexChanged, this, &CloudFooter::changed);
    connect(m_colourBy, &QComboBox::activated, this, [this] { m_colourWasChosen = true; });
    connect(m_pointSize, &QComboBox::activated, this, [this] { m_sizeWasChosen = true; });
    connect(m_placement, &QComboBox::currentIndexChanged, this,
            [this](int index) { emit placementChosen(static_cast<Placement>(index)); });
}

void CloudFooter::offer(const MapSnapshot &map)
{
    const auto offerColour = [this](ColourBy by, const QString &label, bool available) {
        if (available && m_colourBy->findData(static_cast<int>(by)) < 0)
            m_colourBy->addItem(label, static_cast<int>(by));
    };
    offerColour(ColourBy::Height, tr("Height"), true);
    offerColour(ColourBy::Intensity, tr("Intensity"), map.columns.intensity);
    offerColour(ColourBy::Rgb, tr("Own colours"), map.columns.colour);
    offerColour(ColourBy::Range, tr("Range"), map.columns.range);
    offerColour(ColourBy::Age, tr("Age"), map.columns.time);
    const ColourBy best = map.columns.colour && map.allColoured ? ColourBy::Rgb : ColourBy::Height;
    if (!m_colourWasChosen)
        m_colourBy->setCurrentIndex(m_colourBy->findData(static_cast<int>(best)));
    // Single pixels are too faint for a floor plan or a small file. A growing map would jump as it changed over.
    if (!m_sizeWasChosen && map.pointCount() > 0)
        m_pointSize->setCurrentIndex(isFlat(map) || (!map.columns.time && map.pointCount() < 1'000'000) ? 1 : 0);
    if (map.columns.time) {
        m_history->show();
        m_placement->show();
    }
}

ColourBy CloudFooter::colourBy() const
{
    return static_cast<ColourBy>(m_colourBy->currentData().toInt());
}

TimeSpan CloudFooter::history() const
{
    const int chosen = m_history->currentData().toInt();
    if (chosen == wholeHistory)
        return {};
    return {chosen == latestFrameOnly ? TimeSpan::Kind::LatestFrame : TimeSpan::Kind::LastSeconds, chosen};
}

int CloudFooter::pointSize() const
{
    return m_pointSize->currentData().toInt();
}

void CloudFooter::describe(const MapSnapshot &map, const MapChunks &shown, const Colouring &colouring,
                           double gridStep)
{
    const auto count = static_cast<int>(countPoints(shown));
    if (count == 0) {
        m_legend->setEnds({}, {});
        m_summary->setText(tr("No points yet"));
        return;
    }
    describeColours(map, colouring);
    QStringList parts{tr("%Ln point(s)", nullptr, count), describeExtent(map, shown),
                      tr("%1 m grid").arg(locale().toString(gridStep))};
    parts.removeAll(QString());
    m_summary->setText(parts.join(u" · "));
    m_summary->setToolTip(plainTip(m_summary->text()));
}

QString CloudFooter::describeExtent(const MapSnapshot &map, const MapChunks &shown) const
{
    if (history().kind == TimeSpan::Kind::Everything) {
        const QString size = locale().toString(map.voxelSize * 100);
        if (map.isCoarsened)
            return tr("coarsened to %1 cm").arg(size);
        return map.voxelSize > 0 ? tr("%1 cm voxels").arg(size) : QString();
    }
    if (history().kind == TimeSpan::Kind::LatestFrame || map.recent.empty() ||
        countPoints(shown) < countPoints(map.recent))
        return {};
    const float held = map.latestTime - map.recent.front().columns->at(0).time;
    return held + 1 < static_cast<float>(history().seconds)
               ? tr("only %1 s held").arg(locale().toString(held, 'f', 1))
               : QString();
}

void CloudFooter::describeColours(const MapSnapshot &map, const Colouring &colouring)
{
    const auto textFor = [&](float value) {
        switch (colouring.by) {
        case ColourBy::Height: return tr("%1 m").arg(locale().toString(value + map.origin.z, 'f', 1));
        case ColourBy::Intensity: return locale().toString(value, 'g', 5);
        case ColourBy::Range:
            return tr("%1 m").arg(
                locale().toString(metresOf(static_cast<RangeCode>(std::clamp(value, 0.0F, 255.0F))), 'f', 1));
        case ColourBy::Age:
            return tr("%1 s").arg(locale().toString(std::max(map.latestTime - value, 0.0F), 'f', 0));
        case ColourBy::Rgb: break;
        }
        return QString();
    };
    if (colouring.by == ColourBy::Height && isFlat(map))
        m_legend->setEnds({}, {});
    else
        m_legend->setEnds(textFor(colouring.low), textFor(colouring.high));
}

} // namespace lidarscope
