#pragma once

#include "protocols/model/measurements.h"
#include "protocols/wire/filter/vocabulary.h"
#include "protocols/wire/packet_log.h"

#include <QWidget>

class QLabel;
class QTableView;
class QTimer;
class QToolBar;
class QTreeView;

namespace lidarscope {

class EmptyNote;
class FieldTreeModel;
class FilterEdit;
class HexView;
class Notice;
class PacketFinder;
class PacketListModel;
class TypeCounts;

/// The packet list, the field tree and the bytes, kept in step with each other.
class Inspector : public QWidget
{
    Q_OBJECT

public:
    Inspector();

    void append(PacketLog packets);
    void clear();
    void setChannelNames(const QStringList &names);
    /// Every packet that is kept, whatever the filter hides. Those that wait out a pause are not among them yet.
    const PacketLog &log() const;
    /// Selects the packet of a point and marks its bytes, or says why it cannot.
    void reveal(const PointOrigin &origin);
    /// Shows the tool that emits `hexToolRequested`.
    void offerHexTool();

signals:
    void hexToolRequested();

protected:
    void showEvent(QShowEvent *) override;

private:
    QToolBar *makeToolBar();
    QAction *makeCopyAction();
    void setUpList();
    void setUpTree();
    void takeWaiting();
    void listWaiting();
    void presentCount();
    void followLatest();
    void showPacket(const std::optional<Packet> &packet);
    void copyRow();

    // In inspector_search.cpp.
    void addSearchTools(QToolBar *bar);
    void applyFilter();
    void finishFiltering();
    void find(bool backward);
    void selectRow(int row);
    void say(const QString &note);
    /// For a note that nothing else would take away.
    void sayBriefly(const QString &note);

    PacketListModel *m_packets;
    PacketFinder *m_finder;
    FieldTreeModel *m_fields;
    Vocabulary m_vocabulary;
    FilterEdit *m_filterEdit;
    FilterEdit *m_findEdit;
    QTableView *m_list;
    EmptyNote *m_emptyNote;
    QTreeView *m_tree;
    HexView *m_hex;
    TypeCounts *m_types;
    Notice *m_fault;
    QLabel *m_count;
    QLabel *m_note;
    QLabel *m_reading;
    QAction *m_pause = nullptr;
    QAction *m_follow = nullptr;
    QAction *m_hexTool = nullptr;
    /// What has arrived since the list was last extended, as it is not during a pause.
    PacketLog m_waiting;
    QTimer *m_refresh;
    QTimer *m_typingPause;
    std::optional<Packet> m_shown;
    /// Only a name wider than any before it undoes what the user has dragged.
    int m_widestChannel = 0;
    bool m_changingList = false;
    bool m_filterIsNew = false;
};

} // namespace lidarscope
