#include "widgets/inspector/packet_list_model.h"

#include "widgets/style/item_views.h"
#include "widgets/style/parts.h"

#include <QDateTime>

namespace lidarscope {

PacketListModel::PacketListModel(QObject *parent)
    : QAbstractTableModel(parent),
      m_filtering([this] { return filterSome(); }, [this](bool more) { addMatches(more); })
{}

int PacketListModel::append(PacketLog packets)
{
    if (packets.packets().empty())
        return 0;
    const bool listsAll = m_filter.isEmpty();
    if (listsAll)
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(packets.packets().size()) - 1);
    m_log.pushAll(std::move(packets));
    if (listsAll)
        endInsertRows();

    const std::size_t excess = m_log.excess();
    const auto firstKept = std::ranges::lower_bound(m_rows, m_firstSerial + excess);
    const int removed = listsAll ? static_cast<int>(excess) : static_cast<int>(firstKept - m_rows.begin());
    if (removed > 0)
        beginRemoveRows({}, 0, removed - 1);
    m_log.dropOldest(excess);
    m_rows.erase(m_rows.begin(), firstKept);
    m_firstSerial += excess;
    m_nextToFilter = std::max(m_nextToFilter, m_firstSerial);
    if (removed > 0)
        endRemoveRows();
    if (!listsAll)
        m_filtering.run();
    return removed;
}

void PacketListModel::clear()
{
    beginResetModel();
    m_log = {};
    m_rows.clear();
    m_nextToFilter = m_firstSerial;
    endResetModel();
}

void PacketListModel::setFilter(const Filter &filter)
{
    beginResetModel();
    m_filter = filter;
    m_rows.clear();
    m_nextToFilter = m_firstSerial;
    endResetModel();
    m_filtering.run();
}

bool PacketListModel::filterSome()
{
    // Reading the clock costs more than testing a small packet does.
    constexpr qsizetype bytesAtOnce = 8192;
    constexpr qsizetype leastCost = 256;
    if (m_filter.isEmpty())
        return false;
    const quint64 end = m_firstSerial + m_log.packets().size();
    for (qsizetype cost = 0; cost < bytesAtOnce && m_nextToFilter < end; ++m_nextToFilter) {
        const Packet &candidate = m_log.packets()[m_nextToFilter - m_firstSerial];
        cost += std::max(candidate.bytes.size(), leastCost);
        if (m_filter.matches(candidate))
            m_newMatches.push_back(m_nextToFilter);
    }
    return m_nextToFilter < end;
}

void PacketListModel::addMatches(bool more)
{
    if (!m_newMatches.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(m_newMatches.size()) - 1);
        m_rows.insert(m_rows.end(), m_newMatches.begin(), m_newMatches.end());
        m_newMatches.clear();
        endInsertRows();
    }
    if (!more)
        emit filtered();
}

const Packet &PacketListModel::packet(int row) const
{
    return m_log.packets()[m_filter.isEmpty() ? static_cast<quint64>(row) : m_rows[row] - m_firstSerial];
}

int PacketListModel::rowOf(PacketId id) const
{
    // From the end, where the packets that are asked for mostly are.
    int row = rowCount() - 1;
    while (row >= 0 && packet(row).id != id)
        --row;
    return row;
}

int PacketListModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_filter.isEmpty() ? m_log.packets().size() : m_rows.size());
}

int PacketListModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString PacketListModel::cellText(const Packet &packet, int column) const
{
    switch (column) {
    case Time:
        return QDateTime::fromMSecsSinceEpoch(packet.time.time_since_epoch() / 1ms).toString(u"HH:mm:ss.zzz");
    case Way: return packet.direction == Direction::FromDevice ? tr("← in") : tr("→ out");
    case ChannelName: return m_channelNames.value(packet.channel);
    case Type: return QString::fromLatin1(packet.type->name);
    case Length: return QString::number(packet.bytes.size());
    case Summary: return packet.summary();
    default: return faultName(packet.fault);
    }
}

QVariant PacketListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Packet &shown = packet(index.row());
    switch (role) {
    case Qt::DisplayRole: return cellText(shown, index.column());
    case Qt::ToolTipRole: return plainTip(shown.ok() ? shown.summary() : faultExplanation(shown.fault));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (index.column() == Length ? Qt::AlignRight : Qt::AlignLeft));
    case ToneDelegate::role:
        if (!shown.ok())
            return qToUnderlying(Tone::Failure);
        return qToUnderlying(shown.direction == Direction::ToDevice ? Tone::Accent : Tone::Text);
    default: return {};
    }
}

QVariant PacketListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Time"),   tr("Direction"), tr("Channel"), tr("Type"),
                       tr("Length"), tr("Summary"),   tr("Fault")}
        .value(section);
}

} // namespace lidarscope
