#pragma once

#include "protocols/core/packet_log.h"

#include <QAbstractTableModel>

namespace lidarscope {

class PacketListModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : quint8 { Time, Way, ChannelName, Type, Length, Summary, FaultName, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Returns how many of the oldest rows had to go.
    int append(PacketLog packets);
    void clear();
    void setChannelNames(const QStringList &names) { m_channelNames = names; }
    const PacketLog &log() const { return m_log; }
    const Packet &packet(int row) const { return m_log.packets()[row]; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString cellText(const Packet &packet, int column) const;

    PacketLog m_log;
    QStringList m_channelNames;
};

} // namespace lidarscope
