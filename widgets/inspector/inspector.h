#pragma once

#include "protocols/core/packet_log.h"

#include <QWidget>

class QLabel;
class QTableView;
class QTimer;
class QToolBar;
class QTreeView;

namespace lidarscope {

class FieldTreeModel;
class HexView;
class Notice;
class PacketListModel;

/// The packet list, the field tree and the bytes, kept in step with each other.
class Inspector : public QWidget
{
    Q_OBJECT

public:
    Inspector();

    void append(PacketLog packets);
    void setChannelNames(const QStringList &names);

protected:
    void showEvent(QShowEvent *) override;

private:
    QToolBar *makeToolBar();
    void setUpList();
    void setUpTree();
    void takeWaiting();
    void followLatest();
    void showPacket(const std::optional<Packet> &packet);
    void copy();

    PacketListModel *m_packets;
    FieldTreeModel *m_fields;
    QTableView *m_list;
    QTreeView *m_tree;
    HexView *m_hex;
    Notice *m_fault;
    QLabel *m_count;
    QAction *m_pause = nullptr;
    QAction *m_follow = nullptr;
    /// What has arrived since the list was last extended, as it is not during a pause.
    PacketLog m_waiting;
    QTimer *m_refresh;
    std::optional<Packet> m_shown;
    bool m_changingList = false;
};

} // namespace lidarscope
