#include "protocols/devices/feima/control_points.h"

#include "protocols/devices/feima/json.h"

#include <QDateTime>

namespace lidarscope::feima {
namespace {

/// The vendor gives no unit, so a number is a date only if it is one of this century as Unix seconds or
/// milliseconds.
QString describeTime(const QString &time)
{
    constexpr double year2000 = 946'684'800;
    constexpr double year2100 = 4'102'444'800;
    for (const double perSecond : {1.0, 1000.0}) {
        if (const double seconds = time.toDouble() / perSecond; seconds >= year2000 && seconds < year2100)
            return QDateTime::fromSecsSinceEpoch(static_cast<qint64>(seconds)).toString(u"yyyy-MM-dd HH:mm:ss");
    }
    return Text::tr("Time %1").arg(printable(time));
}

} // namespace

void ControlPoints::announced(const QJsonObject &notification, const std::optional<Vec3> &position)
{
    // The first spelling is the vendor's.
    auto index = integerOf(notification[u"mark_idex"]);
    if (!index)
        index = integerOf(notification[u"mark_index"]);
    if (!index)
        return;
    m_positionOfNext.reset();
    const auto known = std::ranges::find(m_points, *index, &Point::index);
    if (known != m_points.end() && !known->position)
        known->position = position;
    else if (known == m_points.end() && m_points.size() < mostPoints)
        m_points.append({.index = *index, .position = position, .provisional = true});
}

void ControlPoints::listed(const QJsonArray &list)
{
    constexpr qsizetype longestText = 64;
    QList<Point> fresh;
    for (const auto &element : list) {
        const QJsonObject entry = element.toObject();
        if (const auto index = integerOf(entry[u"index"]); index && fresh.size() < mostPoints)
            fresh.append({*index, textOf(entry[u"name"]).left(longestText),
                          textOf(entry[u"time"]).left(longestText), integerOf(entry[u"type"]).value_or(0)});
    }
    // A removal may renumber the points and a renaming changes the name, so the surest matches go first.
    QList<Point *> unmatched;
    for (Point &point : fresh)
        unmatched.append(&point);
    const auto carryPositions = [&](const auto &isSame) {
        unmatched.removeIf([&](Point *point) {
            const auto old =
                std::ranges::find_if(m_points, [&](const Point &each) { return isSame(each, *point); });
            if (old == m_points.end())
                return false;
            point->position = old->position;
            m_points.erase(old);
            return true;
        });
    };
    carryPositions([](const Point &a, const Point &b) { return a.time == b.time && a.name == b.name; });
    carryPositions(
        [](const Point &a, const Point &b) { return a.index == b.index && (a.provisional || a.time == b.time); });
    if (!unmatched.isEmpty() && m_positionOfNext)
        unmatched.last()->position = std::exchange(m_positionOfNext, std::nullopt);
    m_points = fresh;
}

void ControlPoints::forgetPositions()
{
    m_positionOfNext.reset();
    for (Point &point : m_points)
        point.position.reset();
}

QList<Marker> ControlPoints::markers() const
{
    QList<Marker> markers;
    for (const Point &point : m_points) {
        QStringList detail;
        if (point.type == 2 || point.type == 3)
            detail += point.type == 2 ? Text::tr("Static") : Text::tr("Feature");
        if (!point.time.isEmpty())
            detail += describeTime(point.time);
        markers.append({QString::number(point.index),
                        point.name.isEmpty() ? Text::tr("Point %1").arg(point.index) : printable(point.name),
                        detail.join(u", "_s), point.position});
    }
    return markers;
}

} // namespace lidarscope::feima
