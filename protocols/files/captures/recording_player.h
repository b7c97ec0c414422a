#pragma once

#include "protocols/files/captures/seek_index.h"
#include "protocols/files/player.h"

namespace lidarscope::recording {

/// Plays a recording or a capture to its kind's decoder, along with the events that were stored.
class RecordingPlayer : public Player
{
    Q_OBJECT

public:
    explicit RecordingPlayer(OpenRecording recording);

    /// False for a capture, and for a recording from a version that stored none.
    bool hasEvents() const { return m_recording.hasEvents; }
    int percentRead() const override;

protected:
    bool extendIndex() override;
    Position finishIndex() override;
    void rewindTo(Position position) override;
    bool atEnd() const override { return m_upcoming.empty() && m_recording.reader->file().atEnd(); }
    Position position() const override { return m_timeline.position(); }
    Position nextPosition() const override;
    Status advance() override;
    void finish() override;
    void refresh() override { m_decoder->refreshReadings(); }

private:
    void replayEvent(const Event &event);
    void addFileFindings();

    OpenRecording m_recording;
    std::unique_ptr<Decoder> m_decoder;
    /// Made when indexing begins.
    std::unique_ptr<SeekIndex> m_index;
    /// Indexing finds them, so that a cut is known before the play gets there.
    QList<Finding> m_fileFindings;
    std::deque<Traffic> m_upcoming;
    Timeline m_timeline;
};

} // namespace lidarscope::recording
