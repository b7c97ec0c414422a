#include "widgets/inspector/inspector.h"

#include "widgets/inspector/field_tree_model.h"
#include "widgets/inspector/hex_view.h"
#include "widgets/inspector/packet_list_model.h"
#include "widgets/style/notice.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSplitter>
#include <QTableView>
#include <QTimer>
#include <QToolBar>
#include <QTreeView>

namespace lidarscope {

Inspector::Inspector()
    : m_packets(new PacketListModel(this)),
      m_fields(new FieldTreeModel(this)),
      m_list(new QTableView),
      m_tree(new QTreeView),
      m_hex(new HexView),
      m_fault(new Notice),
      m_count(new ElidedLabel(colours::muted)),
      m_refresh(new QTimer(this))
{
    // Nobody reads faster than this, and a list that follows is repainted whole each time.
    m_refresh->setInterval(200ms);
    m_refresh->setSingleShot(true);
    connect(m_refresh, &QTimer::timeout, this, &Inspector::takeWaiting);
    QToolBar *bar = makeToolBar();
    setUpList();
    setUpTree();

    auto *details = new QWidget;
    QVBoxLayout *detailColumn = tightColumn(details);
    detailColumn->addWidget(m_fault);
    detailColumn->addWidget(m_tree, 1);
    auto *panes = new QSplitter;
    panes->setHandleWidth(1);
    panes->addWidget(m_list);
    panes->addWidget(details);
    panes->addWidget(m_hex);
    panes->setStretchFactor(0, 2);
    panes->setStretchFactor(1, 1);
    panes->setSizes({700, 340, m_hex->minimumSizeHint().width()});
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(bar);
    column->addWidget(panes, 1);
    takeWaiting();
}

QToolBar *Inspector::makeToolBar()
{
    QToolBar *bar = viewToolBar();
    QLabel *title = headingLabel(tr("Packets"));
    title->setContentsMargins(6, 0, 10, 0);
    bar->addWidget(title);
    m_pause = bar->addAction(icon("pause"), tr("Pause"), this, &Inspector::takeWaiting);
    m_pause->setObjectName(u"inspector.pause"_s);
    m_pause->setCheckable(true);
    m_pause->setToolTip(tr("Hold the list still. What arrives meanwhile is added afterwards."));
    m_follow = bar->addAction(icon("follow"), tr("Follow"), this, &Inspector::followLatest);
    m_follow->setObjectName(u"inspector.follow"_s);
    m_follow->setCheckable(true);
    m_follow->setChecked(true);
    m_follow->setToolTip(tr("Keep the latest packet on show"));
    QAction *copyAction = bar->addAction(icon("copy"), tr("Copy"), this, &Inspector::copy);
    copyAction->setObjectName(u"inspector.copy"_s);
    copyAction->setShortcut(QKeySequence::Copy);
    copyAction->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    copyAction->setToolTip(tr("Copy the chosen packet, field or bytes"));
    addAction(copyAction);
    bar->addAction(icon("clear"), tr("Clear"), this,
                   [this] {
                       m_waiting = {};
                       m_packets->clear();
                       showPacket(std::nullopt);
                       takeWaiting();
                   })
        ->setToolTip(tr("Empty the list"));
    m_count->setObjectName(u"inspector.count"_s);
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_count->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_count->setContentsMargins(0, 0, 6, 0);
    bar->addWidget(m_count);
    return bar;
}

void Inspector::setUpList()
{
    m_list->setObjectName(u"inspector.list"_s);
    m_list->setAccessibleName(tr("Packet list"));
    m_list->setModel(m_packets);
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->setShowGrid(false);
    m_list->setWordWrap(false);
    m_list->setTabKeyNavigation(false);
    m_list->verticalHeader()->hide();
    m_list->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_list->verticalHeader()->setMinimumSectionSize(0);
    m_list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    QHeaderView *header = m_list->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    const QStringList widest{u"00:00:00.000"_s,         {}, {}, u"response_ethernet"_s, u"000000"_s, {},
                             faultName(Fault::Checksum)};
    for (int column = 0; column < PacketListModel::ColumnCount; ++column)
        header->resizeSection(column, std::max(fontMetrics().horizontalAdvance(widest[column]) + 12,
                                               header->sectionSizeHint(column)));
    header->setSectionResizeMode(PacketListModel::Summary, QHeaderView::Stretch);

    // Choosing a packet or scrolling back is a wish to read, which following would spoil.
    const auto stopFollowing = [this] { m_follow->setChecked(false); };
    connect(m_list, &QTableView::pressed, this, stopFollowing);
    connect(m_list->verticalScrollBar(), &QScrollBar::actionTriggered, this, stopFollowing);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, stopFollowing](const QModelIndex &current) {
                if (m_changingList || !current.isValid())
                    return;
                stopFollowing();
                showPacket(m_packets->packet(current.row()));
            });
    connect(m_tree, &QTreeView::pressed, this, stopFollowing);
    connect(m_tree, &QTreeView::expanded, this, stopFollowing);
    connect(m_hex, &HexView::byteChosen, this, stopFollowing);
}

void Inspector::setUpTree()
{
    m_tree->setObjectName(u"inspector.fields"_s);
    m_tree->setAccessibleName(tr("Packet fields"));
    m_tree->setModel(m_fields);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(14);
    m_tree->header()->resizeSection(0, 160);
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                if (current.isValid())
                    m_hex->mark(m_fields->field(current).range);
            });
    connect(m_hex, &HexView::byteChosen, this, [this](qsizetype offset) {
        const QModelIndex found = m_fields->indexOfByte(offset);
        m_tree->setCurrentIndex(found);
        m_tree->scrollTo(found);
        if (found.isValid())
            m_hex->mark(m_fields->field(found).range);
    });
}

void Inspector::setChannelNames(const QStringList &names)
{
    m_packets->setChannelNames(names);
}

void Inspector::append(PacketLog packets)
{
    if (packets.packets().empty())
        return;
    m_waiting.pushAll(std::move(packets));
    m_waiting.dropOldest(m_waiting.excess());
    if (!m_refresh->isActive())
        m_refresh->start();
}

void Inspector::takeWaiting()
{
    if (!m_pause->isChecked()) {
        const QScopedValueRollback changing(m_changingList, true);
        const int top = m_list->verticalScrollBar()->value();
        const int removed = m_packets->append(std::exchange(m_waiting, {}));
        // The rows on show keep their place while older ones leave above them.
        m_list->verticalScrollBar()->setValue(top - removed);
        if (m_shown && m_list->currentIndex().isValid() &&
            m_packets->packet(m_list->currentIndex().row()).id != m_shown->id)
            m_list->selectionModel()->clear();
        followLatest();
    }
    QStringList parts{tr("%1 listed").arg(locale().toString(m_packets->rowCount()))};
    if (!m_waiting.packets().empty())
        parts += tr("%1 waiting").arg(locale().toString(static_cast<quint64>(m_waiting.packets().size())));
    if (const quint64 dropped = m_packets->log().dropped() + m_waiting.dropped(); dropped > 0)
        parts += tr("%1 older ones dropped").arg(locale().toString(dropped));
    m_count->setText(parts.join(u"  ·  "_s));
}

void Inspector::showEvent(QShowEvent *)
{
    followLatest();
}

void Inspector::followLatest()
{
    if (!m_follow->isChecked() || !isVisible() || m_packets->rowCount() == 0)
        return;
    const QScopedValueRollback changing(m_changingList, true);
    const int last = m_packets->rowCount() - 1;
    m_list->setCurrentIndex(m_packets->index(last, 0));
    m_list->scrollToBottom();
    if (!m_shown || m_shown->id != m_packets->packet(last).id)
        showPacket(m_packets->packet(last));
}

void Inspector::showPacket(const std::optional<Packet> &packet)
{
    m_shown = packet;
    m_fields->setFields(packet ? packet->fields(Wire::Detail::Samples) : Fields());
    m_hex->setBytes(packet ? packet->bytes : QByteArray());
    m_fault->say(signalFor(Severity::Failure), packet ? faultExplanation(packet->fault) : QString());
}

void Inspector::copy()
{
    if (!m_shown)
        return;
    const QAbstractItemView *view = m_tree->hasFocus() ? static_cast<QAbstractItemView *>(m_tree) : m_list;
    const QModelIndex current = view->currentIndex();
    QStringList cells;
    for (int column = 0; !m_hex->hasFocus() && current.isValid() && column < view->model()->columnCount();
         ++column)
        cells += current.siblingAtColumn(column).data().toString();
    if (view == m_list)
        cells += QString::fromLatin1((m_hex->hasFocus() ? m_hex->markedBytes() : m_shown->bytes).toHex(' '));
    QApplication::clipboard()->setText(cells.join(u'\t'));
}

} // namespace lidarscope
