#pragma once

#include "protocols/model/device_status.h"

#include <QJsonArray>
#include <QJsonObject>

namespace lidarscope::feima {

/// The scanner's list of control points. It holds no positions, so those are noted here as points are made.
class ControlPoints
{
public:
    static constexpr qsizetype mostPoints = 1000;

    /// The scanner has accepted a point from this host. It is the next new one in the list.
    void added(const std::optional<Vec3> &position) { m_positionOfNext = position; }
    /// The button on the scanner was pressed.
    void announced(const QJsonObject &notification, const std::optional<Vec3> &position);
    void listed(const QJsonArray &list);
    /// A new job has a new origin.
    void forgetPositions();

    QList<Marker> markers() const;

private:
    struct Point
    {
        qint64 index = 0;
        QString name;
        QString time;
        qint64 type = 0;
        std::optional<Vec3> position;
        /// Known only from a notification, whose time need not be written as the list's is.
        bool provisional = false;
    };

    QList<Point> m_points;
    std::optional<Vec3> m_positionOfNext;
};

} // namespace lidarscope::feima
