#include "protocols/files/captures/seek_index.h"

namespace lidarscope::recording {
namespace {

// Each leap of a clock that is set back and forth adds to the position, which must not overflow.
constexpr std::chrono::microseconds longestTimeline = std::chrono::years(100);

std::chrono::microseconds clockStepOf(const Traffic &traffic)
{
    const auto *step = traffic.event ? std::get_if<std::chrono::microseconds>(&traffic.event->content) : nullptr;
    return step ? *step : 0us;
}

} // namespace

std::chrono::microseconds Timeline::positionOf(const Traffic &traffic) const
{
    if (!m_start || traffic.isContext)
        return m_position;
    return std::clamp(instantOf(traffic) - clockStepOf(traffic) - *m_start, m_position, longestTimeline);
}

void Timeline::pass(const Traffic &traffic)
{
    // Channels overlap by a little. More than that is a clock that was set back, and the timeline goes on.
    constexpr auto longestOverlap = 5s;
    if (traffic.isContext)
        return;
    m_steps = std::clamp(m_steps + clockStepOf(traffic), -longestTimeline, longestTimeline);
    const Instant instant = instantOf(traffic);
    if (!m_start || instant - *m_start < m_position - longestOverlap)
        m_start = instant - m_position;
    m_position = std::clamp(instant - *m_start, m_position, longestTimeline);
}

SeekIndex::SeekIndex(const OpenRecording &recording)
    : m_context(recording.kind),
      m_packets(recording.source),
      m_skimmer(recording.kind.makeDecoder(m_packets)),
      m_marks{{.place = recording.reader->file().position()}}
{
    m_skimmer->skim();
    QObject::connect(&m_packets, &MeasurementSource::packetSeen,
                     [this](const Packet &packet) { m_context.note(packet); });
}

void SeekIndex::extend(TrafficReader &reader)
{
    std::deque<Traffic> read;
    reader.read(read);
    for (const Traffic &traffic : read) {
        m_timeline.pass(traffic);
        m_skimmer->replay(traffic, m_timeline.instantOf(traffic));
        if (traffic.event)
            m_events.note(*traffic.event);
    }
    if (!read.empty() && duration() - m_marks.back().timeline.position() >= m_spacing)
        addMark(reader.file().position());
}

void SeekIndex::addMark(const CaptureFile::Position &place)
{
    constexpr std::size_t mostMarks = 2048;
    m_marks.push_back({m_timeline, place, m_context.latest() + asContext(m_events.events())});
    if (m_marks.size() <= mostMarks)
        return;
    for (std::size_t index = 1; index <= mostMarks / 2; ++index)
        m_marks[index] = std::move(m_marks[2 * index]);
    m_marks.resize(mostMarks / 2 + 1);
    m_spacing *= 2;
}

const SeekMark &SeekIndex::markBefore(std::chrono::microseconds position) const
{
    const auto isBefore = [&](const SeekMark &mark) { return mark.timeline.position() < position; };
    return *std::prev(std::partition_point(m_marks.begin() + 1, m_marks.end(), isBefore));
}

} // namespace lidarscope::recording
