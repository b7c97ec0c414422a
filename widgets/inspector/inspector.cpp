#include "widgets/inspector/inspector.h"

#include "protocols/base/hex_text.h"
#include "widgets/inspector/byte_reading.h"
#include "widgets/inspector/field_tree_model.h"
#include "widgets/inspector/filter_edit.h"
#include "widgets/inspector/hex_view.h"
#include "widgets/inspector/packet_finder.h"
#include "widgets/inspector/type_counts.h"
#include "widgets/style/item_views.h"
#include "widgets/style/notice.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QJsonDocument>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSplitter>
#include <QTableView>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QTreeView>

namespace lidarscope {
namespace {

constexpr int cellPadding = 12;

void makeRoom(QTableView &list, int column, const QString &text)
{
    list.setColumnWidth(
        column, std::max(list.columnWidth(column), list.fontMetrics().horizontalAdvance(text) + cellPadding));
}

} // namespace

Inspector::Inspector()
    : m_packets(new PacketListModel(this)),
      m_finder(new PacketFinder(m_packets)),
      m_fields(new FieldTreeModel(this)),
      m_filterEdit(new FilterEdit(m_vocabulary, tr("Filter"))),
      m_findEdit(new FilterEdit(m_vocabulary, tr("Find"))),
      m_list(new QTableView),
      m_emptyNote(new EmptyNote(m_list)),
      m_tree(new QTreeView),
      m_hex(new HexView),
      m_types(new TypeCounts),
      m_fault(new Notice),
      m_count(new ElidedLabel(Tone::Muted)),
      m_note(new ElidedLabel(Tone::Warning)),
      m_reading(new ElidedLabel),
      m_refresh(new QTimer(this)),
      m_typingPause(new QTimer(this))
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
    panes->setObjectName(u"inspector.panes"_s);
    panes->setChildrenCollapsible(false);
    panes->setHandleWidth(1);
    panes->addWidget(m_types);
    panes->addWidget(m_list);
    panes->addWidget(details);
    panes->addWidget(m_hex);
    panes->setStretchFactor(1, 2);
    panes->setStretchFactor(2, 1);
    panes->setSizes({330, 700, 340, m_hex->minimumSizeHint().width()});
    m_types->hide();
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(bar);
    column->addWidget(panes, 1);
    m_note->setObjectName(u"inspector.note"_s);
    m_reading->setObjectName(u"inspector.reading"_s);
    for (QLabel *line : {m_note, m_reading}) {
        line->setContentsMargins(6, 1, 6, 1);
        column->addWidget(line);
        line->hide();
    }
    connect(m_hex, &HexView::markChanged, this, [this] {
        m_reading->setText(m_hex->marked().length > 0 ? readingOf(m_hex->markedBytes()) : QString());
        m_reading->setVisible(!m_reading->text().isEmpty());
    });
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
    QAction *copyAction = makeCopyAction();
    bar->addAction(copyAction);
    qobject_cast<QToolButton *>(bar->widgetForAction(copyAction))->setPopupMode(QToolButton::MenuButtonPopup);
    bar->addAction(icon("clear"), tr("Clear"), this, &Inspector::clear)->setToolTip(tr("Empty the list"));
    QAction *types = bar->addAction(icon("types"), tr("Types"), m_types, &QWidget::setVisible);
    types->setObjectName(u"inspector.showTypes"_s);
    types->setCheckable(true);
    types->setToolTip(tr("Show counts and rates by type"));
    m_hexTool = bar->addAction(icon("hex"), tr("Hex…"), this, &Inspector::hexToolRequested);
    m_hexTool->setObjectName(u"inspector.hex"_s);
    m_hexTool->setToolTip(tr("Paste hex to decode it, or compose a packet and send it"));
    m_hexTool->setVisible(false);
    addSearchTools(bar);
    m_count->setObjectName(u"inspector.count"_s);
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_count->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_count->setContentsMargins(0, 0, 6, 0);
    bar->addWidget(m_count);
    return bar;
}

QAction *Inspector::makeCopyAction()
{
    auto *forms = new QMenu(this);
    const auto offer = [&](const QString &name, const QString &label, const std::function<QString()> &text) {
        forms
            ->addAction(label, this,
                        [this, text] {
                            if (m_shown)
                                QApplication::clipboard()->setText(text());
                        })
            ->setObjectName(name);
    };
    offer(u"inspector.copyHex"_s, tr("Copy bytes as hex"),
          [this] { return QString::fromLatin1(m_hex->markedBytes().toHex(' ')); });
    offer(u"inspector.copyArray"_s, tr("Copy bytes as a C array"),
          [this] { return cArrayOf(m_hex->markedBytes()); });
    offer(u"inspector.copyJson"_s, tr("Copy packet as JSON"),
          [this] { return QString::fromUtf8(QJsonDocument(m_shown.value_or(Packet()).toJson()).toJson()); });
    for (QWidget *pane : std::initializer_list<QWidget *>{m_list, m_tree, m_hex}) {
        pane->setContextMenuPolicy(Qt::ActionsContextMenu);
        pane->addActions(forms->actions());
    }

    QAction *action = addAction(icon("copy"), tr("Copy"), QKeySequence::Copy, this, &Inspector::copyRow);
    action->setObjectName(u"inspector.copy"_s);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(tr("Copy the chosen packet, field or bytes"));
    action->setMenu(forms);
    return action;
}

void Inspector::setUpList()
{
    m_list->setObjectName(u"inspector.list"_s);
    m_list->setAccessibleName(tr("Packet list"));
    m_list->setModel(m_packets);
    m_list->setItemDelegate(new ToneDelegate(m_list));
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
    // Channel and Fault grow when they have to, which leaves their room to the summary.
    const QStringList widest{
        u"00:00:00.000"_s, PacketListModel::tr("→ out"), {}, u"response_ethernet"_s, u"0000000"_s, {}, {}};
    for (int column = 0; column < PacketListModel::ColumnCount; ++column)
        header->resizeSection(column, std::max(fontMetrics().horizontalAdvance(widest[column]) + cellPadding,
                                               header->sectionSizeHint(column)));
    stretchColumn(*header, PacketListModel::Summary, fontMetrics().averageCharWidth() * 24);
    m_list->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);

    // Choosing a packet or scrolling back is a wish to read, which following would spoil.
    const auto stopFollowing = [this] { m_follow->setChecked(false); };
    connect(m_list, &QTableView::pressed, this, stopFollowing);
    connect(m_list->verticalScrollBar(), &QScrollBar::actionTriggered, this, stopFollowing);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, stopFollowing](const QModelIndex &current) {
                if (m_changingList || !current.isValid())
                    return;
                stopFollowing();
                if (m_filterEdit->parsed())
                    say({});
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
    new EmptyNote(m_tree, tr("Choose a packet to see its fields."));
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
    for (const QString &name : names) {
        if (const int width = fontMetrics().horizontalAdvance(name); width > m_widestChannel) {
            m_widestChannel = width;
            makeRoom(*m_list, PacketListModel::ChannelName, name);
        }
    }
}

void Inspector::append(PacketLog packets)
{
    if (packets.packets().empty())
        return;
    Fault measured = Fault::None;
    for (const Packet &packet : packets.packets()) {
        if (!packet.ok() && std::exchange(measured, packet.fault) != packet.fault)
            makeRoom(*m_list, PacketListModel::FaultName, faultName(packet.fault));
        m_vocabulary.learn(packet);
        m_types->count(packet);
    }
    m_waiting.pushAll(std::move(packets));
    m_waiting.dropOldest(m_waiting.excess());
    if (!m_refresh->isActive())
        m_refresh->start();
}

void Inspector::clear()
{
    m_waiting = {};
    m_packets->clear();
    m_types->forget();
    showPacket(std::nullopt);
    presentCount();
}

const PacketLog &Inspector::log() const
{
    return m_packets->log();
}

void Inspector::offerHexTool()
{
    m_hexTool->setVisible(true);
}

void Inspector::takeWaiting()
{
    if (!m_pause->isChecked())
        listWaiting();
    m_types->present();
    presentCount();
}

void Inspector::listWaiting()
{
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

void Inspector::presentCount()
{
    const QString listed = locale().toString(m_packets->rowCount());
    const QString kept = locale().toString(static_cast<quint64>(log().packets().size()));
    QStringList parts{m_packets->filter().isEmpty() ? tr("%1 listed").arg(listed)
                                                    : tr("%1 of %2 listed").arg(listed, kept)};
    if (m_packets->isFiltering())
        parts += tr("filtering…");
    if (!m_waiting.packets().empty())
        parts += tr("%1 waiting").arg(locale().toString(static_cast<quint64>(m_waiting.packets().size())));
    if (const quint64 dropped = m_packets->log().dropped() + m_waiting.dropped(); dropped > 0)
        parts += tr("%Ln older one(s) dropped", nullptr, static_cast<int>(std::min<quint64>(dropped, INT_MAX)));
    m_count->setText(parts.join(u"  ·  "_s));
    m_emptyNote->setText(log().packets().empty() ? tr("No packets yet.") : tr("No packet matches the filter."));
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
    m_fault->say(statusIconFor(Severity::Failure), packet ? faultExplanation(packet->fault) : QString());
}

void Inspector::copyRow()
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
