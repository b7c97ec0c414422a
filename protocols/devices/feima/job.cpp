#include "protocols/devices/feima/job.h"

#include "protocols/devices/feima/json.h"

namespace lidarscope::feima {

void Job::started(Instant time)
{
    m_state = MappingState::Unknown;
    m_percent.reset();
    m_startedAt = time;
    m_working = true;
    m_dataReady = false;
    m_ending = false;
}

void Job::ended()
{
    m_startedAt.reset();
    m_working = false;
    m_ending = true;
    m_stands = false;
}

void Job::setWorking(bool working)
{
    // Work after a stand is a new job, started with the scanner's button.
    if (std::exchange(m_stands, !working) && working)
        m_ending = false;
    m_working = working;
}

void Job::takeWorkStatus(bool working)
{
    m_reportsWork = true;
    setWorking(working);
}

void Job::takeMapping(const QJsonObject &info)
{
    using enum MappingState;
    const qint64 code = integerOf(info[u"state"]).value_or(0);
    const auto state = (code > 0 && code <= 6) || code == 100 ? static_cast<MappingState>(code) : Unknown;
    const auto percent = integerOf(info[u"progress"]);
    m_percent =
        percent && *percent >= 0 && *percent <= 100 ? std::optional(static_cast<int>(*percent)) : std::nullopt;
    if (state == Unknown)
        return;
    // Just after a start, the state can still be that of the job before, so only a change ends a job.
    if (m_state != Unknown && state != m_state && state >= Optimising) {
        m_working = false;
        m_startedAt.reset();
    }
    if (state == Idle || state >= Finished || (state == Initialising && m_state != Initialising))
        m_ending = false;
    m_state = state;
}

void Job::takeStatusWords(const StatusWords &words)
{
    m_dataReady = words.dataReady;
    if (words.isVersion1)
        m_longestWarmUp = 60s;
    if (words.recording && !m_reportsWork)
        setWorking(*words.recording);
}

std::chrono::seconds Job::warmUpLeft(Instant time) const
{
    if (!m_startedAt || m_dataReady)
        return 0s;
    return std::clamp(std::chrono::ceil<std::chrono::seconds>(*m_startedAt + m_longestWarmUp - time), 0s,
                      m_longestWarmUp);
}

Job::Phase Job::phase(Instant time) const
{
    using enum MappingState;
    if (m_state == Failed)
        return Phase::Failed;
    if (m_ending || m_state == Optimising || m_state == Saving)
        return Phase::Ending;
    if (m_working || m_state == Initialising || m_state == Mapping)
        return m_state == Initialising || warmUpLeft(time) > 0s ? Phase::WarmingUp : Phase::Mapping;
    if (m_state == Finished)
        return Phase::Saved;
    return m_state == Idle || m_reportsWork ? Phase::Idle : Phase::Unknown;
}

bool Job::isRunning(Instant time) const
{
    return phase(time) == Phase::WarmingUp || phase(time) == Phase::Mapping;
}

bool Job::isKnownToStand(Instant time) const
{
    return m_reportsWork && !m_working && !isRunning(time) && phase(time) != Phase::Failed;
}

std::optional<Progress> Job::progress(Instant time) const
{
    switch (phase(time)) {
    case Phase::WarmingUp:
        if (const auto left = warmUpLeft(time); left > 0s)
            return Progress{Text::tr("Warming up, for at most %1 s more").arg(left.count())};
        return Progress{Text::tr("Warming up")};
    case Phase::Mapping:
        return Progress{m_state == MappingState::Mapping ? Text::tr("Mapping")
                                                         : Text::tr("Recording", "what a job is doing")};
    case Phase::Ending:
        if (m_state == MappingState::Optimising)
            return Progress{Text::tr("Optimising the map"), m_percent};
        if (m_state == MappingState::Saving)
            return Progress{Text::tr("Saving the map"), m_percent};
        if (m_state != MappingState::Unknown)
            return Progress{Text::tr("Ending the job")};
        return std::nullopt;
    default: return std::nullopt;
    }
}

std::optional<Finding> Job::finding(Instant time) const
{
    switch (phase(time)) {
    case Phase::Ending:
        if (m_state == MappingState::Unknown)
            return Finding{findingKey,
                           Severity::Warning,
                           {Text::tr("Do not power off yet."),
                            Text::tr("The job has ended, but this scanner does not say when it has saved it."),
                            Text::tr("Wait until the scanner itself shows that it is on standby.")}};
        return Finding{findingKey,
                       Severity::Warning,
                       {Text::tr("Do not power off yet."), Text::tr("The scanner is still saving the job."),
                        Text::tr("Wait until it has finished, or the survey may be lost.")}};
    case Phase::Saved:
        return Finding{
            findingKey, Severity::Note, {Text::tr("The job is saved. The scanner may be powered off.")}};
    case Phase::Failed:
        return Finding{findingKey,
                       Severity::Failure,
                       {Text::tr("The scanner reports that mapping has failed."),
                        {},
                        Text::tr("End the job, look at the status words, and start a new one.")}};
    default: return std::nullopt;
    }
}

} // namespace lidarscope::feima
