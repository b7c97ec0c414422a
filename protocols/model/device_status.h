#pragma once

#include "protocols/base/geometry.h"
#include "protocols/base/result.h"

#include <QList>

#include <optional>

namespace lidarscope {

enum class DeviceState : quint8 {
    Disconnected,
    Connecting,
    /// It answers, and sends no measurements.
    Ready,
    Streaming,
    /// The link is down or the device is silent. The adapter keeps trying.
    Unreachable,
    /// A file has been read to its end.
    Ended,
};

enum class Health : quint8 { Unknown, Good, Warning, Error };

QString stateName(DeviceState state);
QString healthName(Health health);

/// A fact about the device that does not change while it runs.
struct Detail
{
    /// The name in JSON. Never translated.
    QString key;
    QString label;
    QString value;

    bool operator==(const Detail &) const = default;
};

/// A live value, such as a rate or a temperature.
struct Reading
{
    QString key;
    QString label;
    QString unit;
    int decimals = 0;
    /// Kept in sight at the top of the tab.
    bool headline = false;
    double value = 0;

    QString display() const;
    bool operator==(const Reading &) const = default;
};

enum class Severity : quint8 { Note, Warning, Failure };
QString severityName(Severity severity);

/// Something that the user should know, for as long as it holds.
struct Finding
{
    QString key;
    Severity severity = Severity::Note;
    Error message;
    /// The key of an action that may cure it.
    QString action;
    /// Any other is withdrawn when the link goes, since nothing then tells whether it still holds.
    bool outlastsLink = false;

    bool operator==(const Finding &) const = default;
};

/// The key of the finding that says why a source is Unreachable.
inline constexpr QLatin1StringView connectionKey{"connection"};

/// A job that the device itself is running.
struct Progress
{
    QString label;
    /// Empty where the device does not tell.
    std::optional<int> percent;

    bool operator==(const Progress &) const = default;
};

/// A named place that the device keeps, such as a control point.
struct Marker
{
    /// What the actions on markers take as their `Action::markerArgument`.
    QString key;
    QString name;
    QString detail;
    /// In the world frame, if it is known.
    std::optional<Vec3> position;

    bool operator==(const Marker &) const = default;
};

struct TrafficCounts
{
    quint64 packets = 0;
    quint64 bytes = 0;
    quint64 damagedPackets = 0;
    quint64 skippedBytes = 0;

    bool operator==(const TrafficCounts &) const = default;
};

/// What is known of a device, or of the reading of a file.
struct DeviceStatus
{
    DeviceState state = DeviceState::Disconnected;
    /// What the adapter is waiting for, if anything.
    QString activity;
    Health health = Health::Unknown;
    QList<Detail> details;
    QList<Reading> readings;
    QList<Finding> findings;
    std::optional<Progress> progress;
    QList<Marker> markers;
    TrafficCounts received;
    /// Indexed by `Packet::channel`.
    QStringList channels;

    bool isConnected() const { return state == DeviceState::Ready || state == DeviceState::Streaming; }
    QString detail(const QString &key) const;
    std::optional<double> reading(const QString &key) const;
    const Finding *finding(const QString &key) const;
    bool operator==(const DeviceStatus &) const = default;
};

/// The element of `items` with that `key`, or null.
template <typename List>
auto findByKey(List &items, const QString &key) -> decltype(&items.front())
{
    for (auto &item : items) {
        if (item.key == key)
            return &item;
    }
    return nullptr;
}

} // namespace lidarscope
