#include "widgets/inspector/packet_finder.h"

namespace lidarscope {

PacketFinder::PacketFinder(PacketListModel *list)
    : QObject(list),
      m_list(list),
      m_job([this] { return tryNext(); },
            [this](bool more) {
                if (!more)
                    emit finished(m_found ? m_row : -1);
            })
{
    connect(list, &PacketListModel::modelReset, this, [this] { m_job.cancel(); });
    connect(list, &PacketListModel::rowsRemoved, this,
            [this](const QModelIndex &, int, int last) { m_row = std::max(m_row - last - 1, -1); });
    connect(list, &PacketListModel::rowsInserted, this, [this](const QModelIndex &, int first, int last) {
        // The new rows lengthen the round only if it has yet to pass the end of the list.
        const bool passesEnd = m_way == Way::Forward ? m_row + m_rowsLeft >= first : m_row < m_rowsLeft;
        if (m_job.isRunning() && passesEnd)
            m_rowsLeft += last - first + 1;
    });
}

void PacketFinder::find(const Filter &sought, int row, Way way)
{
    m_sought = sought;
    m_way = way;
    m_row = row;
    m_rowsLeft = m_list->rowCount();
    m_found = false;
    m_job.run();
}

bool PacketFinder::tryNext()
{
    const int rows = m_list->rowCount();
    if (rows == 0 || m_rowsLeft-- == 0)
        return false;
    m_row = m_way == Way::Forward ? (m_row + 1) % rows : (m_row > 0 ? m_row : rows) - 1;
    m_found = m_sought.matches(m_list->packet(m_row));
    return !m_found;
}

} // namespace lidarscope
