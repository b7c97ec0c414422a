#include "widgets/cloud/cloud_view.h"

#include "widgets/cloud/picking.h"
#include "widgets/style/legend.h"
#include "widgets/style/parts.h"

#include <QApplication>
#include <QComboBox>
#include <QMouseEvent>
#include <QToolBar>

namespace lidarscope {

CloudView::CloudView(RendererKind renderer)
    : m_rendererKind(renderer),
      m_colourBy(new QComboBox),
      m_pointSize(new QComboBox),
      m_legend(new Legend),
      m_summary(new ElidedLabel(Tone::Muted))
{
    m_drawTimer.setSingleShot(true);
    m_drawTimer.setInterval(10ms);
    connect(&m_drawTimer, &QTimer::timeout, this, &CloudView::draw);
    tightColumn(this)->addWidget(makeToolBar());
    offerColours();
}

QToolBar *CloudView::makeToolBar()
{
    QToolBar *bar = viewToolBar();
    bar->addAction(icon("fit"), tr("Fit"), this, &CloudView::fit)
        ->setToolTip(tr("Show the whole map (F). Drag to orbit, drag with the right button or Shift to pan, and "
                        "scroll to zoom. Click a new point to see its packet."));
    bar->addAction(icon("top"), tr("Top"), this, &CloudView::lookDown)->setToolTip(tr("Look straight down (T)"));
    bar->addAction(icon("clear"), tr("Clear"), this, &CloudView::clearRequested)
        ->setToolTip(tr("Start the map on screen afresh. The device keeps its own."));

    const auto addChoice = [bar](QComboBox *box, const QString &name, const QString &tip) {
        box->setObjectName(name);
        box->setAccessibleName(tip);
        box->setToolTip(tip);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        bar->addWidget(box);
    };
    auto *placement = new QComboBox;
    placement->addItems({tr("Frame: automatic"), tr("Frame: world"), tr("Frame: sensor")});
    addChoice(placement, u"cloud.frame"_s,
              tr("Points in the world frame are drawn as they come, and points in the sensor frame are placed by "
                 "the pose. A change starts the map afresh."));
    connect(placement, &QComboBox::currentIndexChanged, this,
            [this](int index) { emit placementChosen(static_cast<Placement>(index)); });

    for (int size = 1; size <= 4; ++size)
        m_pointSize->addItem(tr("%1 px").arg(size), size);
    addChoice(m_pointSize, u"cloud.size"_s, tr("Point size"));
    connect(m_pointSize, &QComboBox::currentIndexChanged, this, &CloudView::requestDraw);
    addChoice(m_colourBy, u"cloud.colour"_s, tr("Colour by"));
    connect(m_colourBy, &QComboBox::currentIndexChanged, this, &CloudView::requestDraw);
    connect(m_colourBy, &QComboBox::activated, this, [this] { m_colourWasChosen = true; });
    bar->addWidget(m_legend);

    m_summary->setObjectName(u"cloud.summary"_s);
    m_summary->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(m_summary);
    return bar;
}

void CloudView::offerColours()
{
    const auto offer = [this](ColourBy by, const QString &label, bool available) {
        if (available && m_colourBy->findData(static_cast<int>(by)) < 0)
            m_colourBy->addItem(label, static_cast<int>(by));
    };
    offer(ColourBy::Height, tr("Height"), true);
    offer(ColourBy::Intensity, tr("Intensity"), m_map.attributes.intensity);
    offer(ColourBy::Rgb, tr("Own colours"), m_map.attributes.colour);
    const ColourBy best = m_map.attributes.colour && m_map.allColoured ? ColourBy::Rgb : ColourBy::Height;
    if (!m_colourWasChosen)
        m_colourBy->setCurrentIndex(m_colourBy->findData(static_cast<int>(best)));
}

void CloudView::setMap(MapSnapshot map)
{
    m_map = std::move(map);
    if (m_map.chunks.empty())
        m_fitted = {};
    offerColours();
    requestDraw();
}

void CloudView::setMarkers(const QList<Marker> &markers)
{
    if (std::exchange(m_markers, markers) != markers)
        requestDraw();
}

void CloudView::fit()
{
    m_fitting = true;
    m_fitted = {};
    requestDraw();
}

void CloudView::lookDown()
{
    m_camera.lookDown();
    fit();
}

void CloudView::capture(ImageHandler handler)
{
    draw();
    m_renderer->capture(std::move(handler));
}

void CloudView::showEvent(QShowEvent *)
{
    if (!m_renderer) {
        m_renderer = m_rendererKind == RendererKind::Qt3d ? makeQt3dRenderer() : makeSoftwareRenderer();
        m_renderer->widget()->setAccessibleName(tr("3D view"));
        m_renderer->widget()->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        m_renderer->eventTarget()->installEventFilter(this);
        layout()->addWidget(m_renderer->widget());
        m_renderer->widget()->show();
    }
    requestDraw();
}

bool CloudView::eventFilter(QObject *, QEvent *event)
{
    switch (event->type()) {
    case QEvent::Resize: requestDraw(); return false;
    case QEvent::KeyPress: return handleKey(static_cast<QKeyEvent *>(event)->key());
    case QEvent::MouseButtonPress:
        m_lastPointer = static_cast<QMouseEvent *>(event)->position();
        m_mayClick = true;
        return true;
    case QEvent::MouseButtonRelease: release(*static_cast<QMouseEvent *>(event)); return true;
    case QEvent::MouseButtonDblClick:
        m_mayClick = false;
        fit();
        return true;
    case QEvent::MouseMove: drag(*static_cast<QMouseEvent *>(event)); return true;
    case QEvent::Wheel:
        m_fitting = false;
        m_camera.zoom(std::pow(0.85, static_cast<QWheelEvent *>(event)->angleDelta().y() / 120.0));
        requestDraw();
        return true;
    default: return false;
    }
}

void CloudView::drag(const QMouseEvent &event)
{
    m_mayClick &= (event.position() - m_lastPointer).manhattanLength() < QApplication::startDragDistance();
    if (event.buttons() == Qt::NoButton || m_mayClick)
        return;
    const QPointF moved = (event.position() - std::exchange(m_lastPointer, event.position())) /
                          std::max(m_renderer->widget()->height(), 1);
    m_fitting = false;
    if (event.buttons() == Qt::LeftButton && !event.modifiers().testFlag(Qt::ShiftModifier))
        m_camera.orbit(moved);
    else
        m_camera.pan(moved);
    requestDraw();
}

void CloudView::release(const QMouseEvent &event)
{
    if (std::exchange(m_mayClick, false) && event.button() == Qt::LeftButton && !m_map.latestFrames.empty())
        emit pointClicked(pickPoint(m_map.latestFrames, m_camera, m_renderer->widget()->size(), event.position()));
}

bool CloudView::handleKey(int key)
{
    constexpr double step = 0.04;
    switch (key) {
    case Qt::Key_F: fit(); return true;
    case Qt::Key_T: lookDown(); return true;
    case Qt::Key_Left: m_camera.orbit({-step, 0}); break;
    case Qt::Key_Right: m_camera.orbit({step, 0}); break;
    case Qt::Key_Up: m_camera.orbit({0, -step}); break;
    case Qt::Key_Down: m_camera.orbit({0, step}); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: m_camera.zoom(0.8); break;
    case Qt::Key_Minus: m_camera.zoom(1.25); break;
    default: return false;
    }
    m_fitting = false;
    requestDraw();
    return true;
}

void CloudView::requestDraw()
{
    if (isVisible() && !m_drawTimer.isActive())
        m_drawTimer.start();
}

void CloudView::draw()
{
    const QWidget &canvas = *m_renderer->widget();
    // The frame moves only when the map has clearly outgrown it, so that the picture stands still.
    const Bounds bounds = mainBounds(m_map);
    const double slack = bounds.size().length() / 40;
    if (m_fitted.isEmpty() || (bounds.min - m_fitted.min).length() > slack ||
        (bounds.max - m_fitted.max).length() > slack)
        m_fitted = bounds;
    if (m_fitting)
        m_camera.fit(m_fitted, static_cast<double>(canvas.width()) / std::max(canvas.height(), 1));

    RenderScene scene{m_map.origin,
                      m_map.chunks,
                      makeGuides(m_map, m_fitted, m_markers, m_camera.distance),
                      m_camera,
                      colouringFor(m_map, static_cast<ColourBy>(m_colourBy->currentData().toInt())),
                      qRound(m_pointSize->currentData().toInt() * devicePixelRatioF())};
    describe(scene);
    m_renderer->draw(std::move(scene));
}

void CloudView::describe(const RenderScene &scene)
{
    const auto count = static_cast<quint64>(m_map.pointCount());
    const Colouring &colouring = scene.colouring;
    const auto end = [&](float value) {
        return colouring.by == ColourBy::Height ? tr("%1 m").arg(locale().toString(value + scene.origin.z, 'f', 1))
                                                : locale().toString(value, 'g', 5);
    };
    const bool isLevel = colouring.by == ColourBy::Height && m_map.bounds.size().z < 1e-3;
    if (count == 0 || isLevel || colouring.by == ColourBy::Rgb)
        m_legend->setEnds({}, {});
    else
        m_legend->setEnds(end(colouring.low), end(colouring.high));
    m_summary->setText(count == 0 ? tr("No points yet")
                                  : tr("%1 points  ·  %2 cm voxels  ·  %3 m grid")
                                        .arg(locale().toString(count), locale().toString(m_map.voxelSize * 100),
                                             locale().toString(scene.guides.gridStep)));
}

} // namespace lidarscope
