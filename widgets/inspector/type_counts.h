#pragma once

#include "protocols/model/rate_meter.h"

#include <QTreeWidget>

#include <map>

namespace lidarscope {

/// How many packets of each type have come, and how fast.
class TypeCounts : public QTreeWidget
{
    Q_OBJECT

public:
    enum Column : quint8 { Type, Packets, Rate, DataRate, Damaged };

    TypeCounts();

    void count(const Packet &packet);
    void forget();
    void present();

signals:
    void typeChosen(const QString &name);

protected:
    void showEvent(QShowEvent *) override { present(); }

private:
    struct Tally
    {
        quint64 packets = 0;
        quint64 damaged = 0;
        RateMeter packetRate;
        RateMeter byteRate;
        QTreeWidgetItem *row = nullptr;
    };

    /// By name, which the variants of one type share.
    std::map<std::string_view, Tally> m_tallies;
    Instant m_latest;
};

} // namespace lidarscope
