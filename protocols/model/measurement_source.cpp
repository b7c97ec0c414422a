#include "protocols/model/measurement_source.h"

#include "protocols/base/logging.h"

#include <QCoreApplication>
#include <QTimer>

namespace lidarscope {

MeasurementSource::MeasurementSource(Source source, ViewSet views) : m_source(std::move(source)), m_views(views) {}

void MeasurementSource::announce()
{
    const SourceState present = state();
    if (present == m_announced)
        return;
    logChanges(std::exchange(m_announced, present).status, present.status);
    emit changed();
}

void MeasurementSource::logChanges(const DeviceStatus &before, const DeviceStatus &after)
{
    if (isLive() && after.state != before.state)
        log({.kind = Event::Kind::State, .key = stateKey(after.state), .text = stateName(after.state)});
    // Disconnecting hides the findings, but does not show that they have been cured.
    for (const Finding &finding : before.findings) {
        if (after.state != DeviceState::Disconnected && !after.finding(finding.key))
            log({.kind = Event::Kind::Cleared, .key = finding.key, .text = finding.message.seen});
    }
    for (const Finding &finding : after.findings) {
        if (!before.findings.contains(finding))
            log({.kind = Event::Kind::Finding,
                 .key = finding.key,
                 .text = finding.message.text(),
                 .content = finding});
    }
}

Timestamp MeasurementSource::timeOf(Instant instant)
{
    if (const auto step = m_wallClock.takeStep())
        log({.kind = Event::Kind::Clock,
             .text = tr("This computer's clock has jumped by %1 s. It was set, or the computer slept.")
                         .arg(toSeconds(*step), 0, 'f', 1),
             .content = *step});
    return m_wallClock.timeOf(instant);
}

void MeasurementSource::log(Event event)
{
    if (m_hasStoredEvents)
        return;
    event.time = isLive() ? timeOf(steadyNow()) : m_time;
    logStored(std::move(event));
}

void MeasurementSource::logStored(Event event)
{
    event.packet = PacketId{m_packetCount};
    qCDebug(eventLog).noquote() << m_source.kind << event.toJson().value(u"kind").toString() << event.key
                                << event.text;
    m_events.append(event);
    emit eventLogged(event);
}

void MeasurementSource::restart()
{
    m_status = {};
    m_announced = {};
    m_events = {};
    emit restarted();
}

Status readToEnd(MeasurementSource &file, const std::function<bool()> &isCancelled)
{
    Q_ASSERT(!file.isLive());
    QTimer wakeUp;
    wakeUp.start(100ms);
    file.start();
    while (file.status().state == DeviceState::Streaming && !(isCancelled && isCancelled()))
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    const Finding *problem = file.status().finding(connectionKey);
    if (file.status().state == DeviceState::Unreachable && problem)
        return failure(problem->message);
    return {};
}

} // namespace lidarscope
