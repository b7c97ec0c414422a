#include "protocols/files/captures/recording_player.h"

namespace lidarscope::recording {

RecordingPlayer::RecordingPlayer(OpenRecording recording)
    : Player(recording.source, recording.kind.views),
      m_recording(std::move(recording)),
      m_decoder(m_recording.kind.makeDecoder(*this))
{
    if (hasEvents())
        useStoredEvents();
}

int RecordingPlayer::percentRead() const
{
    const CaptureFile &file = m_recording.reader->file();
    return static_cast<int>(100 * file.position().offset / std::max<qint64>(file.size(), 1));
}

bool RecordingPlayer::extendIndex()
{
    if (!m_index)
        m_index = std::make_unique<SeekIndex>(m_recording);
    m_index->extend(*m_recording.reader);
    return !m_recording.reader->file().atEnd();
}

Player::Position RecordingPlayer::finishIndex()
{
    const bool hasMore = m_index ? !m_recording.reader->file().atEnd() : extendIndex();
    m_fileFindings = m_recording.reader->findings();
    if (hasMore)
        m_fileFindings = {
            {u"partly-indexed"_s,
             Severity::Note,
             {tr("The timeline covers only the start of the file, because opening it was cancelled."),
              {},
              tr("It grows as you play on.")}}};
    addFileFindings();
    m_recording.reader->seek(m_index->markBefore({}).place);
    return m_index->duration();
}

void RecordingPlayer::rewindTo(Position position)
{
    const SeekMark &mark = m_index->markBefore(position);
    m_recording.reader->seek(mark.place);
    m_timeline = mark.timeline;
    m_upcoming.assign(mark.context.begin(), mark.context.end());
    m_decoder = m_recording.kind.makeDecoder(*this);
    addFileFindings();
}

Player::Position RecordingPlayer::nextPosition() const
{
    return m_upcoming.empty() ? position() : m_timeline.positionOf(m_upcoming.front());
}

Status RecordingPlayer::advance()
{
    if (m_upcoming.empty()) {
        m_recording.reader->read(m_upcoming);
        return {};
    }
    const Traffic traffic = std::move(m_upcoming.front());
    m_upcoming.pop_front();
    m_timeline.pass(traffic);
    m_decoder->replay(traffic, m_timeline.instantOf(traffic));
    if (traffic.event)
        replayEvent(*traffic.event);
    return {};
}

void RecordingPlayer::replayEvent(const Event &event)
{
    Reporter reporter(*this);
    if (event.isState(DeviceState::Unreachable) || event.isState(DeviceState::Disconnected))
        m_decoder->finish();
    logStored(event);
    if (const auto *finding = std::get_if<Finding>(&event.content)) {
        reporter.raise(*finding);
    } else if (const auto *detail = std::get_if<Detail>(&event.content)) {
        reporter.setDetail(*detail);
    } else if (event.kind == Event::Kind::Cleared) {
        reporter.withdraw(event.key);
    } else if (event.isState(DeviceState::Connecting)) {
        reporter.editStatus().findings = m_fileFindings;
        announce();
    }
}

void RecordingPlayer::finish()
{
    m_decoder->finish();
    // The reader has counted only since the last seek, and the index all of the file.
    for (const Finding &finding : m_recording.reader->findings()) {
        if (!findByKey(m_fileFindings, finding.key))
            Reporter(*this).raise(finding);
    }
}

void RecordingPlayer::addFileFindings()
{
    for (const Finding &finding : std::as_const(m_fileFindings))
        Reporter(*this).raise(finding);
}

} // namespace lidarscope::recording
