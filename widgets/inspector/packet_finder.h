#pragma once

#include "widgets/inspector/packet_list_model.h"

namespace lidarscope {

/// Goes once round the rows of a list, for the next one that matches.
class PacketFinder : public QObject
{
    Q_OBJECT

public:
    enum class Way : quint8 { Backward, Forward };

    explicit PacketFinder(PacketListModel *list);

    /// Starts beside `row`, which is -1 for none.
    void find(const Filter &sought, int row, Way way);

signals:
    /// -1 if no row matches.
    void finished(int row);

private:
    bool tryNext();

    PacketListModel *m_list;
    Filter m_sought;
    Way m_way = Way::Forward;
    int m_row = 0;
    int m_rowsLeft = 0;
    bool m_found = false;
    SlicedJob m_job;
};

} // namespace lidarscope
