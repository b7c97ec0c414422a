#include "widgets/cloud/cloud_tools.h"

#include "protocols/base/text.h"
#include "widgets/cloud/camera_control.h"
#include "widgets/measure/ruler.h"
#include "widgets/style/parts.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace lidarscope {

CloudTools::CloudTools(CameraControl &control)
    : ruler(Ruler::makeAction(this)),
      slice(new QAction(icon("slice"), tr("Slice"), this)),
      lighting(new QAction(tr("Eye-dome lighting") + u"\tL"_s, this)),
      m_readout(new ElidedLabel)
{
    QToolBar *bar = viewToolBar();
    tightColumn(this)->addWidget(bar);
    QAction *fit = bar->addAction(icon("fit"), tr("Fit"), &control, &CameraControl::fit);
    fit->setToolTip(tr("Show the whole map (F). Drag to orbit, drag with the right button or Shift to pan, and "
                       "scroll to zoom. Click a point for its coordinates."));
    QAction *viewMenu = makeViewMenu(control);
    bar->addAction(viewMenu);
    qobject_cast<QToolButton *>(bar->widgetForAction(viewMenu))->setPopupMode(QToolButton::InstantPopup);

    m_follow = bar->addAction(icon("sensor"), tr("Follow"), &control, &CameraControl::setFollowing);
    m_follow->setObjectName(u"cloud.follow"_s);
    m_follow->setCheckable(true);
    m_follow->setToolTip(tr("Keep the sensor in the middle (C)"));
    connect(&control, &CameraControl::moved, this,
            [this, &control] { m_follow->setChecked(control.isFollowing()); });
    slice->setObjectName(u"cloud.slice"_s);
    slice->setCheckable(true);
    slice->setToolTip(tr("Show only the points at one height. From the top, that is a floor plan (S)"));
    bar->addActions({slice, ruler});
    m_clear = bar->addAction(icon("clear"), tr("Clear"), this, &CloudTools::clearRequested);
    m_clear->setToolTip(tr("Start the map on screen afresh. The device keeps its own."));
    m_byKey.insert({{Qt::Key_F, fit}, {Qt::Key_C, m_follow}, {Qt::Key_S, slice}, {Qt::Key_M, ruler}});

    m_readout->setObjectName(u"cloud.readout"_s);
    m_readout->setContentsMargins(12, 0, 4, 0);
    m_readout->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(m_readout);
    offer(false, false);
}

QAction *CloudTools::makeViewMenu(CameraControl &control)
{
    auto *menu = new QMenu(tr("View"), this);
    menu->setIcon(icon("cube"));
    menu->menuAction()->setObjectName(u"cloud.view"_s);
    menu->menuAction()->setToolTip(tr("Choose from where and how the map is seen"));
    const auto addViewpoint = [&](Viewpoint viewpoint, const QString &name, char key) {
        m_byKey[key] = menu->addAction(name + u'\t' + QLatin1Char(key), &control,
                                       [&control, viewpoint] { control.lookFrom(viewpoint); });
    };
    addViewpoint(Viewpoint::Top, tr("From the top"), 'T');
    addViewpoint(Viewpoint::Front, tr("From the front"), '1');
    addViewpoint(Viewpoint::Side, tr("From the side"), '2');
    addViewpoint(Viewpoint::Oblique, tr("At an angle"), '3');
    menu->addSeparator();

    QAction *orthographic =
        menu->addAction(tr("Orthographic") + u"\tO"_s, &control, &CameraControl::setOrthographic);
    orthographic->setCheckable(true);
    connect(&control, &CameraControl::moved, this,
            [orthographic, &control] { orthographic->setChecked(control.camera().orthographic); });
    lighting->setCheckable(true);
    lighting->setChecked(true);
    menu->addAction(lighting);
    m_byKey.insert({{Qt::Key_O, orthographic}, {Qt::Key_L, lighting}});
    return menu->menuAction();
}

bool CloudTools::triggerByKey(int key) const
{
    QAction *action = m_byKey.value(key);
    if (action && action->isVisible())
        action->trigger();
    return action != nullptr;
}

void CloudTools::offer(bool hasPose, bool isGrowing)
{
    m_follow->setVisible(hasPose || m_follow->isChecked());
    m_clear->setVisible(isGrowing);
}

void CloudTools::setReadout(const QString &text)
{
    m_readout->setText(text);
    m_readout->setToolTip(plainTip(text));
}

} // namespace lidarscope
