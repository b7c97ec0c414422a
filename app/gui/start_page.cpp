#include "app/gui/start_page.h"

#include "app/gui/recent_sources.h"
#include "app/gui/source_names.h"
#include "protocols/devices/address.h"
#include "widgets/style/commands.h"
#include "widgets/style/item_views.h"
#include "widgets/style/parts.h"

#include <QAction>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace lidarscope {
namespace {

QPushButton *largeButton(QAction *action)
{
    auto *button = new QPushButton;
    button->setObjectName(u"start."_s + action->objectName());
    button->setAccessibleName(commandName(*action));
    button->setAccessibleDescription(action->statusTip());
    // So that Enter presses it too.
    button->setAutoDefault(true);
    QLabel *title = plainLabel(commandName(*action));
    scaleFont(title, 1.2, QFont::DemiBold);
    auto *grid = new QGridLayout(button);
    grid->setContentsMargins(16, 12, 16, 12);
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(2);
    grid->addWidget(new IconLabel(26, action->icon()), 0, 0, 2, 1);
    grid->addWidget(title, 0, 1);
    grid->addWidget(plainLabel(action->statusTip(), Tone::Muted), 1, 1);
    grid->setColumnStretch(1, 1);
    grid->setSizeConstraint(QLayout::SetMinimumSize);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QLayout *masthead()
{
    QLabel *name = plainLabel(u"Lidarscope"_s);
    scaleFont(name, 2.6, QFont::DemiBold);
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(0);
    grid->addWidget(new IconLabel(64, applicationIcon()), 0, 0, 2, 1);
    grid->addWidget(name, 0, 1);
    grid->addWidget(
        plainLabel(Text::tr("Set up and troubleshoot LiDAR and SLAM devices. Nothing is sent until you open one."),
                   Tone::Muted),
        1, 1);
    grid->setColumnStretch(1, 1);
    return grid;
}

} // namespace

StartPage::StartPage(const QList<QAction *> &ways, const RecentSources &recent)
    : m_recent(new QTreeWidget),
      m_nothingRecent(plainLabel(tr("Devices and files that you open are listed here."), Tone::Muted))
{
    auto *buttons = new QVBoxLayout;
    buttons->setSpacing(10);
    for (QAction *way : ways)
        buttons->addWidget(largeButton(way));
    buttons->addStretch();

    m_recent->setObjectName(u"start.recent"_s);
    m_recent->setAccessibleName(tr("Recent devices and files"));
    m_recent->setItemDelegate(new ToneDelegate(m_recent));
    m_recent->setColumnCount(2);
    m_recent->setHeaderHidden(true);
    m_recent->setRootIsDecorated(false);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->header()->resizeSection(0, 150);
    m_recent->setStyleSheet(u"QTreeView::item { padding: 5px; }"_s);
    m_recent->viewport()->setCursor(Qt::PointingHandCursor);
    const auto choose = [this](QTreeWidgetItem *item) {
        emit sourceChosen(m_sources[m_recent->indexOfTopLevelItem(item)]);
    };
    connect(m_recent, &QTreeWidget::itemClicked, this, choose);
    connect(m_recent, &QTreeWidget::itemActivated, this, choose);
    m_nothingRecent->setAlignment(Qt::AlignTop);
    auto *list = new QVBoxLayout;
    list->addWidget(headingLabel(tr("Recent")));
    list->addWidget(m_recent, 1);
    list->addWidget(m_nothingRecent, 1);

    auto *page = new QGridLayout(this);
    page->setSpacing(28);
    page->addLayout(masthead(), 1, 1, 1, 2);
    page->addLayout(buttons, 2, 1);
    page->addLayout(list, 2, 2);
    page->setColumnMinimumWidth(2, 420);
    page->setRowMinimumHeight(2, 320);
    for (const int edge : {0, 3}) {
        page->setRowStretch(edge, 1);
        page->setColumnStretch(edge, 1);
    }

    // Queued, because a click on the list is what changes it.
    connect(
        &recent, &RecentSources::changed, this, [this, &recent] { listRecent(recent.sources()); },
        Qt::QueuedConnection);
    listRecent(recent.sources());
}

void StartPage::listRecent(const QList<Source> &sources)
{
    m_sources = sources;
    m_recent->clear();
    for (const Source &source : sources) {
        auto *item = new QTreeWidgetItem(m_recent, {sourceName(source), formatSource(source)});
        item->setIcon(0, icon(source.isLive() ? "connect" : "open"));
        setTone(item, 1, Tone::Muted);
        item->setToolTip(1, plainTip(formatSource(source)));
    }
    m_recent->setVisible(!sources.isEmpty());
    m_nothingRecent->setVisible(sources.isEmpty());
}

} // namespace lidarscope
