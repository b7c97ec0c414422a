#pragma once

#include "protocols/files/captures/decoder_context.h"
#include "protocols/files/captures/traffic_reader.h"

namespace lidarscope::recording {

/// Turns the times in a file into positions on a timeline, which start at 0 and never go back.
class Timeline
{
public:
    std::chrono::microseconds positionOf(const Traffic &traffic) const;
    void pass(const Traffic &traffic);
    /// For traffic that has been passed: its time, less the steps of the wall clock that the recording tells of.
    Instant instantOf(const Traffic &traffic) const { return Instant(traffic.time.time_since_epoch() - m_steps); }
    std::chrono::microseconds position() const { return m_position; }

private:
    std::optional<Instant> m_start;
    std::chrono::microseconds m_position{};
    std::chrono::microseconds m_steps{};
};

/// A place from which a fresh decoder can start.
struct SeekMark
{
    Timeline timeline;
    CaptureFile::Position place;
    QList<Traffic> context;
};

/// Reads through a file once, and keeps a bounded number of marks, evenly spread in time.
class SeekIndex
{
public:
    /// The reader must be at its start.
    explicit SeekIndex(const OpenRecording &recording);

    /// Reads one more block.
    void extend(TrafficReader &reader);
    std::chrono::microseconds duration() const { return m_timeline.position(); }
    /// The last that is before `position`, or else the start.
    const SeekMark &markBefore(std::chrono::microseconds position) const;

private:
    void addMark(const CaptureFile::Position &place);

    DecoderContext m_context;
    StandingEvents m_events;
    MeasurementSource m_packets;
    std::unique_ptr<Decoder> m_skimmer;
    Timeline m_timeline;
    std::vector<SeekMark> m_marks;
    std::chrono::microseconds m_spacing = 500ms;
};

} // namespace lidarscope::recording
