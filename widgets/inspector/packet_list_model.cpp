#include "widgets/inspector/packet_list_model.h"

#include "widgets/style/parts.h"

#include <QDateTime>

namespace lidarscope {

int PacketListModel::append(PacketLog packets)
{
    if (packets.packets().empty())
        return 0;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(packets.packets().size()) - 1);
    m_log.pushAll(std::move(packets));
    endInsertRows();

    const auto excess = static_cast<int>(m_log.excess());
    if (excess > 0) {
        beginRemoveRows({}, 0, excess - 1);
        m_log.dropOldest(excess);
        endRemoveRows();
    }
    return excess;
}

void PacketListModel::clear()
{
    beginResetModel();
    m_log = {};
    endResetModel();
}

int PacketListModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_log.packets().size());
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
    case Qt::ForegroundRole:
        if (!shown.ok())
            return colours::failure;
        return shown.direction == Direction::ToDevice ? colours::accent : colours::text;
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
