#include "app/gui/panel_layout.h"

#include "app/gui/device_tab.h"

#include <QMenu>
#include <QSettings>
#include <QSplitter>

namespace lidarscope {
namespace {

QString layoutKey(const QString &name)
{
    return u"layout/"_s + name;
}

} // namespace

PanelLayout::PanelLayout(QSettings &settings, QMenu &menu)
    : QObject(&menu),
      m_settings(&settings),
      m_sidePanel(addToggle(menu, u"showSide"_s, tr("&Side panel"), Qt::CTRL | Qt::Key_B)),
      m_inspector(addToggle(menu, u"showInspector"_s, tr("Packet &inspector"), Qt::CTRL | Qt::Key_I))
{
    menu.addAction(tr("&Reset the layout"), this,
                   [this] {
                       m_sidePanel->setChecked(true);
                       m_inspector->setChecked(true);
                       m_settings->remove("layout"_L1);
                       emit resetRequested();
                   })
        ->setObjectName(u"layout.reset"_s);
}

QAction *PanelLayout::addToggle(QMenu &menu, const QString &key, const QString &text, QKeyCombination keys)
{
    QAction *action = menu.addAction(text, keys);
    action->setObjectName(u"layout."_s + key);
    action->setCheckable(true);
    action->setChecked(m_settings->value(layoutKey(key), true).toBool());
    connect(action, &QAction::toggled, this, [this, key](bool shown) {
        m_settings->setValue(layoutKey(key), shown);
        emit panelsToggled();
    });
    return action;
}

void PanelLayout::adopt(DeviceTab &tab)
{
    for (QSplitter *splitter : tab.findChildren<QSplitter *>()) {
        if (!splitter->objectName().isEmpty())
            adopt(*splitter);
    }
    const auto showPanels = [this, &tab] {
        tab.setSidePanelVisible(m_sidePanel->isChecked());
        tab.setInspectorVisible(m_inspector->isChecked());
    };
    connect(this, &PanelLayout::panelsToggled, &tab, showPanels);
    showPanels();
}

void PanelLayout::adopt(QSplitter &splitter)
{
    const QString key = layoutKey(splitter.objectName());
    const auto restore = [this, &splitter, key, original = splitter.saveState()] {
        if (!splitter.restoreState(m_settings->value(key).toByteArray()))
            splitter.restoreState(original);
    };
    restore();
    connect(&splitter, &QSplitter::splitterMoved, this, [this, &splitter, key] {
        m_settings->setValue(key, splitter.saveState());
        emit splitterMoved(&splitter);
    });
    connect(this, &PanelLayout::splitterMoved, &splitter, [&splitter, restore](const QSplitter *moved) {
        if (moved != &splitter && moved->objectName() == splitter.objectName())
            restore();
    });
    connect(this, &PanelLayout::resetRequested, &splitter, restore);
}

} // namespace lidarscope
