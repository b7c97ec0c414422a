#include "protocols/model/event.h"

#include <array>

namespace lidarscope {

namespace {

constexpr std::array kindNames{"state"_L1,  "finding"_L1, "cleared"_L1, "setting"_L1,
                               "action"_L1, "result"_L1,  "detail"_L1,  "clock"_L1};
constexpr std::array severityKeys{"note"_L1, "warning"_L1, "failure"_L1};

template <typename Enum, std::size_t Count>
std::optional<Enum> named(const std::array<QLatin1StringView, Count> &names, const QJsonValue &name)
{
    const auto found =
        std::ranges::find_if(names, [&](QLatin1StringView each) { return name.toString() == each; });
    return found == names.end() ? std::nullopt : std::optional(static_cast<Enum>(found - names.begin()));
}

QString textIn(const QJsonValue &value)
{
    constexpr qsizetype longestText = 2000;
    return printable(value.toString().left(longestText));
}

std::chrono::microseconds microsecondsIn(const QJsonValue &value)
{
    // Beyond this a time is nonsense, and sums of times could overflow.
    constexpr qint64 longest = 9'000'000'000'000'000;
    return std::chrono::microseconds(std::clamp(value.toInteger(), -longest, longest));
}

} // namespace

QString stateKey(DeviceState state)
{
    constexpr std::array keys{"disconnected"_L1, "connecting"_L1,  "connected"_L1,
                              "streaming"_L1,    "unreachable"_L1, "ended"_L1};
    return keys.at(qToUnderlying(state));
}

bool Event::isState(DeviceState state) const
{
    return kind == Kind::State && key == stateKey(state);
}

QJsonObject Event::toJson() const
{
    QJsonObject object{{u"time"_s, toSeconds(time.time_since_epoch())},
                       {u"kind"_s, kindNames.at(qToUnderlying(kind))},
                       {u"text"_s, text}};
    if (!key.isEmpty())
        object.insert(u"key"_s, key);
    if (const auto *finding = std::get_if<Finding>(&content))
        object.insert(u"severity"_s, severityKeys.at(qToUnderlying(finding->severity)));
    return object;
}

QJsonObject Event::toStoredJson() const
{
    QJsonObject object = toJson();
    object.insert(u"time"_s, qint64{time.time_since_epoch().count()});
    if (const auto *finding = std::get_if<Finding>(&content)) {
        object.insert(u"seen"_s, finding->message.seen);
        object.insert(u"cause"_s, finding->message.cause);
        object.insert(u"remedy"_s, finding->message.remedy);
    } else if (const auto *detail = std::get_if<Detail>(&content)) {
        object.insert(u"label"_s, detail->label);
        object.insert(u"value"_s, detail->value);
    } else if (const auto *step = std::get_if<std::chrono::microseconds>(&content)) {
        object.insert(u"step"_s, qint64{step->count()});
    }
    return object;
}

std::optional<Event> Event::fromStoredJson(const QJsonObject &object)
{
    const auto kind = named<Kind>(kindNames, object[u"kind"]);
    if (!kind)
        return std::nullopt;
    Event event{Timestamp(std::max(microsecondsIn(object[u"time"]), {})), *kind, textIn(object[u"key"]),
                textIn(object[u"text"])};
    if (kind == Kind::Finding)
        event.content = Finding{event.key,
                                named<Severity>(severityKeys, object[u"severity"]).value_or(Severity::Note),
                                {textIn(object[u"seen"]), textIn(object[u"cause"]), textIn(object[u"remedy"])}};
    else if (kind == Kind::Detail)
        event.content = Detail{event.key, textIn(object[u"label"]), textIn(object[u"value"])};
    else if (kind == Kind::Clock)
        event.content = microsecondsIn(object[u"step"]);
    return event;
}

void StandingEvents::note(const Event &event)
{
    using Kind = Event::Kind;
    constexpr qsizetype mostEvents = 256;
    m_events.removeIf([&](const Event &earlier) {
        if (earlier.kind == Kind::State)
            return event.kind == Kind::State;
        if (earlier.kind == Kind::Finding && event.isState(DeviceState::Connecting))
            return true;
        return earlier.key == event.key &&
               earlier.kind == (event.kind == Kind::Cleared ? Kind::Finding : event.kind);
    });
    if ((event.kind == Kind::State || event.kind == Kind::Finding || event.kind == Kind::Detail) &&
        m_events.size() < mostEvents)
        m_events += event;
}

void EventLog::append(const Event &event)
{
    m_events.push_back(event);
    if (m_events.size() > mostEvents) {
        m_earlier.note(m_events.front());
        m_events.pop_front();
    }
}

QList<Event> EventLog::standingBefore(PacketId first) const
{
    StandingEvents standing = m_earlier;
    for (const Event &event : m_events) {
        if (event.packet < first)
            standing.note(event);
    }
    return standing.events();
}

QList<Event> EventLog::since(PacketId first) const
{
    return {std::ranges::lower_bound(m_events, first, {}, &Event::packet), m_events.end()};
}

} // namespace lidarscope
