#include "app/pipeline/recorder.h"

#include <QThreadPool>

namespace lidarscope {

using recording::RecordingFile;

Error tooSlowForRecording(quint64 dropped)
{
    return {Text::tr("Packets missing from the recording: %1.").arg(dropped),
            Text::tr("The disk was too slow. The device is not to blame."), Text::tr("Record to a faster disk.")};
}

/// What the device's thread knows of the start of a recording.
struct Recorder::Beginning
{
    recording::Preamble preamble;
    PacketId first{};
    recording::History history;
};

class Recorder::Writer : public Sink
{
public:
    Writer(const DeviceKind &kind, Report report)
        : Sink({.packets = true, .status = true}), m_context(kind), m_report(std::move(report))
    {
        m_savers.setMaxThreadCount(1);
    }

    void start(const QString &path, const Beginning &beginning)
    {
        stop();
        m_dropped = 0;
        auto started = RecordingFile::start(path, preambleOf(beginning));
        if (!started) {
            m_report({.path = path, .error = started.error()});
            return;
        }
        m_file = std::move(*started);
        m_file->add(beginning.history);
        connect(m_file.get(), &RecordingFile::progressed, this, &Writer::report);
        report();
    }

    void stop()
    {
        if (m_file) {
            m_file->finish();
            report();
        }
    }

    void save(const QString &path, const Beginning &beginning, const Completion &done)
    {
        if (m_file && m_file->path() == path) {
            done(failure(Text::tr("%1 is being recorded to.").arg(path), {}, Text::tr("Choose another name.")));
            return;
        }
        m_savers.start([path, preamble = preambleOf(beginning), history = beginning.history, done] {
            done(recording::saveRecording(path, preamble, history).map([] { return Outcome(); }));
        });
    }

    void setClock(Instant, Timestamp time) override { m_time = time; }

    void addPacket(const Packet &packet) override
    {
        m_context.note(packet);
        if (m_file)
            m_file->add(packet);
    }

    void addEvent(const Event &event) override
    {
        if (m_file)
            m_file->add(event);
    }

    void addGap(quint64 items) override
    {
        const Finding gap{recordingGapKey, Severity::Note, tooSlowForRecording(m_dropped += items)};
        addEvent({m_time, Event::Kind::Finding, gap.key, gap.message.text(), gap});
    }

private:
    recording::Preamble preambleOf(const Beginning &beginning) const
    {
        recording::Preamble preamble = beginning.preamble;
        preamble.context = m_context.before(beginning.first) + preamble.context;
        return preamble;
    }

    void report()
    {
        m_report({m_file->path(), m_file->isRunning(), m_file->bytesWritten(), m_file->elapsed(), m_dropped,
                  m_file->error()});
        // Later, because this may be one of its own signals.
        if (!m_file->isRunning())
            m_file.release()->deleteLater();
    }

    recording::DecoderContext m_context;
    Report m_report;
    std::unique_ptr<RecordingFile> m_file;
    quint64 m_dropped = 0;
    Timestamp m_time;
    /// Its destructor waits for a file that is being saved.
    QThreadPool m_savers;
};

Recorder::Recorder(const Adapter &adapter, DeviceKind kind, Report report)
    : m_adapter(&adapter),
      m_kind(std::move(kind)),
      m_writer(std::make_unique<Writer>(m_kind, std::move(report))),
      m_pipeline(adapter, *m_writer)
{}

// NOLINTNEXTLINE(bugprone-exception-escape): only a variant without a value would throw
Recorder::~Recorder()
{
    stop();
}

Recorder::Beginning Recorder::beginningWith(const recording::Packets &packets) const
{
    const EventLog &log = m_adapter->events();
    Beginning beginning{
        recording::Preamble::of(*m_adapter, m_kind), PacketId{m_adapter->packetCount() + 1}, {packets}};
    if (packets && !packets->packets().empty()) {
        beginning.first = packets->packets().front().id;
        beginning.history.events = log.since(beginning.first);
        beginning.history.events.removeIf(
            [&](const Event &event) { return event.packet > packets->packets().back().id; });
    }
    beginning.preamble.context = recording::asContext(log.standingBefore(beginning.first));
    return beginning;
}

void Recorder::start(const QString &path, const recording::Packets &earlier)
{
    m_pipeline.post([this, path, beginning = beginningWith(earlier)] { m_writer->start(path, beginning); });
}

void Recorder::stop()
{
    m_pipeline.post([this] { m_writer->stop(); });
}

void Recorder::save(const recording::Packets &packets, const QString &path, Completion done)
{
    if (packets->packets().empty()) {
        done(failure(Text::tr("There are no packets to save.")));
        return;
    }
    m_pipeline.post([this, path, beginning = beginningWith(packets), done = std::move(done)] {
        m_writer->save(path, beginning, done);
    });
}

} // namespace lidarscope
