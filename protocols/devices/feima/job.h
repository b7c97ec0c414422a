#pragma once

#include "protocols/devices/feima/status_words.h"
#include "protocols/wire/packet.h"

namespace lidarscope::feima {

enum class MappingState : quint8 {
    Unknown = 0,
    Idle = 1,
    Initialising = 2,
    Mapping = 3,
    Optimising = 4,
    Saving = 5,
    Finished = 6,
    Failed = 100,
};

/// What the scanner is doing, put together from its several reports, of which a model may lack any.
class Job
{
public:
    enum class Phase : quint8 { Unknown, Idle, WarmingUp, Mapping, Ending, Saved, Failed };

    void started(Instant time);
    void ended();
    void takeWorkStatus(bool working);
    void takeMapping(const QJsonObject &info);
    void takeStatusWords(const StatusWords &words);

    Phase phase(Instant time) const;
    bool isRunning(Instant time) const;
    /// Whether the scanner has said so, rather than left it to be guessed.
    bool isKnownToStand(Instant time) const;
    std::optional<Progress> progress(Instant time) const;
    /// What the user must know in this phase. Its key is always `findingKey`.
    std::optional<Finding> finding(Instant time) const;

    static constexpr QLatin1StringView findingKey{"job"};

private:
    void setWorking(bool working);
    std::chrono::seconds warmUpLeft(Instant time) const;

    MappingState m_state = MappingState::Unknown;
    std::optional<int> m_percent;
    std::optional<Instant> m_startedAt;
    std::chrono::seconds m_longestWarmUp{75};
    bool m_working = false;
    bool m_reportsWork = false;
    bool m_dataReady = false;
    /// It was told to end, and has not yet said that it has saved.
    bool m_ending = false;
    /// Its last word, since a job was ended, was that it does no work.
    bool m_stands = false;
};

} // namespace lidarscope::feima
