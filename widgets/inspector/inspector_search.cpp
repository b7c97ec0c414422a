#include "widgets/inspector/field_tree_model.h"
#include "widgets/inspector/filter_edit.h"
#include "widgets/inspector/hex_view.h"
#include "widgets/inspector/inspector.h"
#include "widgets/inspector/packet_finder.h"
#include "widgets/inspector/type_counts.h"
#include "widgets/style/parts.h"

#include <QScopedValueRollback>
#include <QTableView>
#include <QTimer>
#include <QToolBar>

namespace lidarscope {

void Inspector::addSearchTools(QToolBar *bar)
{
    m_filterEdit->setObjectName(u"inspector.filter"_s);
    m_filterEdit->setPlaceholderText(tr("Filter: type == odometry && position.x > 2"));
    m_filterEdit->setToolTip(
        plainTip(tr("Examples: !ok, direction == out, bytes contains fa:5a. Down lists names.")));
    bar->addWidget(m_filterEdit);
    m_typingPause->setInterval(300ms);
    m_typingPause->setSingleShot(true);
    connect(m_filterEdit, &QLineEdit::textChanged, m_typingPause, qOverload<>(&QTimer::start));
    connect(m_filterEdit, &QLineEdit::returnPressed, this, &Inspector::applyFilter);
    connect(m_typingPause, &QTimer::timeout, this, &Inspector::applyFilter);
    connect(m_packets, &PacketListModel::filtered, this, &Inspector::finishFiltering);
    connect(m_packets, &PacketListModel::rowsInserted, this, &Inspector::presentCount);
    connect(m_types, &TypeCounts::typeChosen, this, [this](const QString &name) {
        m_filterEdit->setText(u"type == "_s + name);
        applyFilter();
    });

    m_findEdit->setObjectName(u"inspector.find"_s);
    m_findEdit->setPlaceholderText(tr("Find: !ok"));
    m_findEdit->setToolTip(tr("Go to the next packet that matches (Enter or F3), or the one before (Shift+F3)"));
    m_findEdit->setMaximumWidth(190);
    bar->addWidget(m_findEdit);
    connect(m_findEdit, &QLineEdit::returnPressed, this, [this] { find(false); });
    addAction(tr("Find next"), Qt::Key_F3, this, [this] { find(false); });
    addAction(tr("Find previous"), Qt::SHIFT | Qt::Key_F3, this, [this] { find(true); });
    addAction(tr("Filter packets"), Qt::CTRL | Qt::SHIFT | Qt::Key_F, this, [this] {
        m_filterEdit->setFocus();
        m_filterEdit->selectAll();
    });
    addAction(tr("Find a packet"), QKeySequence::Find, this, [this] {
        m_findEdit->setFocus();
        m_findEdit->selectAll();
    });
    connect(m_finder, &PacketFinder::finished, this, [this](int row) {
        if (row >= 0)
            selectRow(row);
        say(row >= 0 ? QString() : tr("No packet in the list matches."));
    });
}

void Inspector::say(const QString &note)
{
    m_note->setText(note);
    m_note->setVisible(!note.isEmpty());
}

void Inspector::sayBriefly(const QString &note)
{
    say(note);
    QTimer::singleShot(10s, this, [this, note] {
        if (m_note->text() == note)
            say({});
    });
}

void Inspector::applyFilter()
{
    m_typingPause->stop();
    const auto &filter = m_filterEdit->parsed();
    say(filter ? QString() : filter.error().text());
    if (!filter)
        return;
    m_filterIsNew = true;
    m_packets->setFilter(*filter);
    presentCount();
}

void Inspector::finishFiltering()
{
    if (std::exchange(m_filterIsNew, false)) {
        if (const int row = m_shown && !m_follow->isChecked() ? m_packets->rowOf(m_shown->id) : -1; row >= 0) {
            const QScopedValueRollback changing(m_changingList, true);
            m_list->setCurrentIndex(m_packets->index(row, 0));
        }
        for (const QString &key : m_packets->filter().fieldKeys()) {
            if (m_packets->rowCount() == 0 && !m_vocabulary.knowsField(key))
                say(tr("Nothing matches, and \"%1\" is not among the fields seen so far.").arg(key));
        }
    }
    presentCount();
    followLatest();
}

void Inspector::find(bool backward)
{
    const auto &sought = m_findEdit->parsed();
    if (!sought) {
        say(sought.error().text());
    } else if (!sought->isEmpty()) {
        say(tr("Searching…"));
        m_finder->find(*sought, m_list->currentIndex().row(),
                       backward ? PacketFinder::Way::Backward : PacketFinder::Way::Forward);
    }
}

void Inspector::selectRow(int row)
{
    m_follow->setChecked(false);
    m_list->setCurrentIndex(m_packets->index(row, 0));
    m_list->scrollTo(m_list->currentIndex(), QAbstractItemView::PositionAtCenter);
}

void Inspector::reveal(const PointOrigin &origin)
{
    if (origin.packet == PacketId{}) {
        sayBriefly(tr("This point is older than the latest frames, so it no longer leads to its packet."));
        return;
    }
    m_follow->setChecked(false);
    const auto holds = [&](const PacketLog &log) {
        return std::ranges::find(log.packets(), origin.packet, &Packet::id) != log.packets().end();
    };
    if (holds(m_waiting)) {
        listWaiting();
        presentCount();
    }
    if (!holds(log())) {
        sayBriefly(tr("The packet of that point has left the list."));
        return;
    }
    QStringList notes;
    if (m_packets->rowOf(origin.packet) < 0) {
        m_filterEdit->clear();
        applyFilter();
        notes += tr("The filter hid that packet, so it was cleared.");
    }
    selectRow(m_packets->rowOf(origin.packet));
    if (origin.bytes.length == 0) {
        notes += tr("The points of this packet are compressed, so that one has no bytes of its own.");
    } else if (const QModelIndex field = m_fields->indexOfByte(origin.bytes.offset); field.isValid()) {
        m_tree->setCurrentIndex(field);
        m_tree->scrollTo(field);
    }
    m_hex->mark(origin.bytes);
    say(notes.join(u' '));
}

} // namespace lidarscope
