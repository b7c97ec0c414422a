#pragma once

#include "protocols/model/device_status.h"
#include "protocols/wire/packet.h"

#include <QJsonObject>

#include <deque>
#include <variant>

namespace lidarscope {

/// Something that happened to a source.
struct Event
{
    enum class Kind : quint8 {
        /// The key is that of `stateKey`.
        State,
        Finding,
        Cleared,
        /// A setting is about to be written, or an action to be run. A Result follows both.
        Setting,
        Action,
        Result,
        /// The connection has learnt something that the traffic does not show, such as the baud rate.
        Detail,
        /// The wall clock has jumped.
        Clock,
    };

    Timestamp time;
    Kind kind = Kind::State;
    /// Never translated. It may be empty.
    QString key;
    QString text;
    /// What a replay needs of a Finding, a Detail or a Clock event.
    std::variant<std::monostate, Finding, Detail, std::chrono::microseconds> content;
    /// The last packet before it.
    PacketId packet{};

    bool isState(DeviceState state) const;
    /// One line of `lidarscope-cli events`.
    QJsonObject toJson() const;
    /// With the content, as a recording holds it.
    QJsonObject toStoredJson() const;
    /// Empty for a kind that this version does not know.
    static std::optional<Event> fromStoredJson(const QJsonObject &object);
};

QString stateKey(DeviceState state);

/// The events whose effects last: the state, the details, and the findings that have not been cleared.
class StandingEvents
{
public:
    void note(const Event &event);
    const QList<Event> &events() const { return m_events; }

private:
    QList<Event> m_events;
};

/// The latest events of a source.
class EventLog
{
public:
    static constexpr std::size_t mostEvents = 10'000;

    void append(const Event &event);
    const std::deque<Event> &events() const { return m_events; }
    /// What stood when the packet `first` came, however long ago it began.
    QList<Event> standingBefore(PacketId first) const;
    /// The events that came after the packet `first`.
    QList<Event> since(PacketId first) const;

private:
    std::deque<Event> m_events;
    /// Of those that have been dropped.
    StandingEvents m_earlier;
};

} // namespace lidarscope
