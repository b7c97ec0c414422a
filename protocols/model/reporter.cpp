#include "protocols/model/reporter.h"

#include <QMetaMethod>

namespace lidarscope {

namespace {

template <typename Item>
void replaceOrAppend(QList<Item> &items, const Item &item)
{
    // A recording could otherwise name any number of them.
    constexpr qsizetype mostItems = 256;
    if (Item *existing = findByKey(items, item.key))
        *existing = item;
    else if (items.size() < mostItems)
        items.append(item);
}

} // namespace

void Reporter::setClock(Instant instant, Timestamp time)
{
    m_target->m_clock = instant;
    m_target->m_time = time;
}

Timestamp Reporter::setLiveClock(Instant instant)
{
    setClock(instant, m_target->timeOf(instant));
    return m_target->m_time;
}

bool Reporter::isAnyoneTakingPackets() const
{
    static const QMetaMethod packetSeen = QMetaMethod::fromSignal(&MeasurementSource::packetSeen);
    return m_target->isSignalConnected(packetSeen);
}

void Reporter::setState(DeviceState state)
{
    editStatus().state = state;
    announce();
}

void Reporter::fail(const Error &reason)
{
    editStatus().findings.removeIf([](const Finding &finding) { return finding.key == connectionKey; });
    editStatus().findings.prepend({connectionKey, Severity::Failure, reason});
    editStatus().activity.clear();
    setState(DeviceState::Unreachable);
}

void Reporter::setStreaming(bool streaming)
{
    const DeviceState state = streaming ? DeviceState::Streaming : DeviceState::Ready;
    if (source().isLive() && status().isConnected() && status().state != state)
        setState(state);
}

void Reporter::setActivity(const QString &activity)
{
    // Attempts to get an unreachable device back show as one calm state.
    editStatus().activity = status().state == DeviceState::Unreachable ? QString() : activity;
    announce();
}

void Reporter::setDetail(const Detail &detail)
{
    replaceOrAppend(editStatus().details, {detail.key, detail.label, printable(detail.value)});
}

void Reporter::setReading(const Reading &reading)
{
    replaceOrAppend(editStatus().readings, reading);
}

void Reporter::setPoseReadings(const Transform &pose)
{
    setReading({u"x"_s, Text::tr("Position x"), Text::tr("m"), 2, false, pose.position.x});
    setReading({u"y"_s, Text::tr("Position y"), Text::tr("m"), 2, false, pose.position.y});
    setReading({u"z"_s, Text::tr("Position z"), Text::tr("m"), 2, false, pose.position.z});
    setReading({u"heading"_s, Text::tr("Heading"), u"°"_s, 1, false, degrees(pose.orientation.yaw())});
}

void Reporter::raise(const Finding &finding)
{
    const Finding *existing = status().finding(finding.key);
    if (existing && *existing == finding)
        return;
    replaceOrAppend(editStatus().findings, finding);
    announce();
}

void Reporter::withdraw(const QString &findingKey)
{
    if (editStatus().findings.removeIf([&](const Finding &finding) { return finding.key == findingKey; }) > 0)
        announce();
}

void Reporter::report(const Finding &finding, bool holds)
{
    if (holds)
        raise(finding);
    else
        withdraw(finding.key);
}

} // namespace lidarscope
