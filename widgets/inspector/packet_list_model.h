#pragma once

#include "protocols/wire/filter/filter.h"
#include "protocols/wire/packet_log.h"
#include "widgets/inspector/sliced_job.h"

#include <QAbstractTableModel>

namespace lidarscope {

/// The packets of a log that pass a filter. Rows are added as the filter gets to them.
class PacketListModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : quint8 { Time, Way, ChannelName, Type, Length, Summary, FaultName, ColumnCount };

    explicit PacketListModel(QObject *parent = nullptr);

    /// Returns how many of the oldest rows had to go.
    int append(PacketLog packets);
    void clear();
    void setChannelNames(const QStringList &names) { m_channelNames = names; }
    const PacketLog &log() const { return m_log; }
    const Packet &packet(int row) const;
    /// -1 if it has no row.
    int rowOf(PacketId id) const;

    void setFilter(const Filter &filter);
    const Filter &filter() const { return m_filter; }
    bool isFiltering() const { return m_filtering.isRunning(); }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    /// The filter has seen every packet.
    void filtered();

private:
    QString cellText(const Packet &packet, int column) const;
    bool filterSome();
    void addMatches(bool more);

    PacketLog m_log;
    QStringList m_channelNames;
    Filter m_filter;
    // A serial is the place that a packet would have in the log if none had left it.
    quint64 m_firstSerial = 0;
    quint64 m_nextToFilter = 0;
    /// The serial of each row. Unused while the filter is empty.
    std::deque<quint64> m_rows;
    std::vector<quint64> m_newMatches;
    SlicedJob m_filtering;
};

} // namespace lidarscope
