#include "widgets/cloud/cloud_view.h"

#include "widgets/cloud/cloud_footer.h"
#include "widgets/cloud/cloud_tools.h"
#include "widgets/cloud/scene/picking.h"
#include "widgets/cloud/scene/selection.h"
#include "widgets/cloud/slice_bar.h"
#include "widgets/style/focus_rule.h"
#include "widgets/style/parts.h"

#include <QAction>
#include <QKeyEvent>

namespace lidarscope {

CloudView::CloudView(RendererKind renderer)
    : m_rendererKind(renderer),
      m_tools(new CloudTools(m_control)),
      m_sliceBar(new SliceBar),
      m_footer(new CloudFooter)
{
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(m_tools);
    column->addWidget(m_sliceBar);
    column->addWidget(m_footer);
    m_sliceBar->hide();

    connect(&m_pacer, &FramePacer::frameDue, this, &CloudView::draw);
    connect(&m_control, &CameraControl::moved, &m_pacer, &FramePacer::cameraMoved);
    connect(&m_control, &CameraControl::clicked, this, &CloudView::pick);
    connect(m_tools, &CloudTools::clearRequested, this, &CloudView::clearRequested);
    connect(m_tools->ruler, &QAction::toggled, this, &CloudView::clearMarks);
    connect(m_tools->lighting, &QAction::toggled, &m_pacer, &FramePacer::contentChanged);
    connect(m_tools->slice, &QAction::toggled, this, [this](bool slices) {
        m_sliceBar->setBounds(statistics().bounds);
        m_sliceBar->suggestHeight();
        m_sliceBar->setVisible(slices);
        surveyAgain();
    });
    connect(m_sliceBar, &SliceBar::changed, this, &CloudView::surveyAgain);
    connect(m_sliceBar, &SliceBar::changed, &m_pacer, &FramePacer::cameraMoved);
    connect(m_footer, &CloudFooter::changed, this, &CloudView::surveyAgain);
    connect(m_footer, &CloudFooter::placementChosen, this, &CloudView::placementChosen);
}

void CloudView::setMap(MapSnapshot map)
{
    const bool wasCleared = map.pointCount() == 0 && m_map.pointCount() > 0;
    m_map = std::move(map);
    if (wasCleared)
        clearMarks();
    else
        m_tools->offer(m_map.pose.has_value(), m_map.columns.time);
    m_footer->offer(m_map);
    surveyAgain();
}

void CloudView::setMarkers(const QList<Marker> &markers)
{
    if (std::exchange(m_markers, markers) != markers)
        m_pacer.contentChanged();
}

void CloudView::capture(ImageHandler handler)
{
    m_pacer.comeToRest();
    draw(std::numeric_limits<std::size_t>::max());
    m_renderer->capture(std::move(handler));
}

void CloudView::showEvent(QShowEvent *)
{
    if (!m_renderer) {
        const FrameHandler drawn = [this](std::size_t points, std::chrono::nanoseconds cost) {
            m_pacer.frameDrawn(points, cost);
            emit frameDrawn(points);
        };
        m_renderer = m_rendererKind == RendererKind::Qt3d ? makeQt3dRenderer(drawn) : makeSoftwareRenderer(drawn);
        QWidget *canvas = m_renderer->widget();
        canvas->setAccessibleName(tr("3D view"));
        canvas->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        m_renderer->eventTarget()->installEventFilter(this);
        auto *column = static_cast<QVBoxLayout *>(layout());
        auto *rule = new FocusRule(*m_renderer->eventTarget());
        column->insertWidget(column->indexOf(m_footer), rule);
        column->insertWidget(column->indexOf(m_footer), canvas, 1);
        rule->show();
        canvas->show();
    }
    m_pacer.setInSight(true);
    m_pacer.contentChanged();
}

void CloudView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        m_pacer.contentChanged();
    QWidget::changeEvent(event);
}

bool CloudView::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::ScreenChangeInternal)
        m_pacer.contentChanged();
    if (event->type() == QEvent::KeyPress) {
        const auto *press = static_cast<const QKeyEvent *>(event);
        if (press->modifiers() & (Qt::ControlModifier | Qt::AltModifier))
            return false;
        if (press->key() == Qt::Key_Escape)
            clearMarks();
        if (m_tools->triggerByKey(press->key()))
            return true;
    }
    return m_control.handle(*event);
}

void CloudView::surveyAgain()
{
    m_statistics.reset();
    m_pacer.contentChanged();
}

const CloudView::Statistics &CloudView::statistics()
{
    if (!m_statistics) {
        const MapChunks chunks = chunksFor(m_map, m_footer->history());
        const Slice slice = m_tools->slice->isChecked() ? m_sliceBar->slice().lowered(m_map.origin.z) : Slice();
        m_statistics = {chunks, slice, colouringFor(chunks, m_footer->colourBy(), slice), mainBounds(m_map)};
    }
    return *m_statistics;
}

RenderScene CloudView::compose()
{
    const auto &[chunks, slice, colouring, bounds] = statistics();
    const QSize size = m_renderer->widget()->size();
    m_control.update(bounds, m_map.pose ? std::optional(m_map.pose->position) : std::nullopt, size);
    const double scale = devicePixelRatioF();
    const Projection projection(camera(), m_map.origin, size * scale);
    const Colours &colours = coloursOf(palette());
    const GuideSubjects subjects{m_control.frame(), m_markers,
                                 m_picked ? std::vector{*m_picked} : m_ruler.marks()};
    return {.projection = projection,
            .chunks = chunksInSight(chunks, projection, slice),
            .slice = slice,
            .colouring = colouring,
            .guides = makeGuides(m_map, subjects, camera(), colours),
            .background = colours.canvas,
            .pointSize = qRound(m_footer->pointSize() * scale),
            .lineWidth = qRound(std::max(scale, 1.0)),
            .eyeDomeLighting = m_tools->lighting->isChecked()};
}

void CloudView::draw(std::size_t pointBudget)
{
    RenderScene scene = compose();
    m_footer->describe(m_map, statistics().chunks, scene.colouring, scene.guides.gridStep);
    m_sliceBar->setBounds(m_control.frame());
    const std::size_t inSight = scene.chunks.size();
    scene.chunks = coarsestLayers(std::move(scene.chunks), pointBudget);
    m_pacer.frameBegun(scene.chunks.size() == inSight);
    m_renderer->draw(std::move(scene));
}

void CloudView::pick(const QPointF &place)
{
    const std::optional<PickedPoint> point = pickPoint(compose(), m_map, place * devicePixelRatioF());
    m_pacer.contentChanged();
    if (m_tools->ruler->isChecked()) {
        if (point)
            m_ruler.mark(point->position);
        m_tools->setReadout(point ? m_ruler.text()
                                  : tr("There is no point at that place.") + u' ' + m_ruler.text());
        return;
    }
    m_picked = point ? std::optional(point->position) : std::nullopt;
    m_tools->setReadout(point ? point->text() : QString());
    if (point && !m_map.latestFrames.empty())
        emit pointClicked(point->origin);
}

void CloudView::clearMarks()
{
    m_picked.reset();
    m_ruler.clear();
    m_tools->setReadout(m_tools->ruler->isChecked() ? m_ruler.text() : QString());
    m_pacer.contentChanged();
}

} // namespace lidarscope
