#pragma once

#include "app/pipeline/pipeline.h"
#include "protocols/files/captures/decoder_context.h"
#include "protocols/files/captures/recording_file.h"

namespace lidarscope {

struct RecordingState
{
    QString path;
    bool isRunning = false;
    qint64 bytes = 0;
    std::chrono::microseconds elapsed{};
    /// How many packets it lacks, because the disk was too slow.
    quint64 dropped = 0;
    /// Why it stopped, or never started.
    std::optional<Error> error;
};

/// Follows a device, so that a recording can begin at any moment. It is called on the device's thread, and does
/// all its writing on others.
class Recorder
{
public:
    /// Is called on another thread.
    using Report = std::function<void(const RecordingState &)>;

    Recorder(const Adapter &adapter, DeviceKind kind, Report report);
    /// Waits until all has been written.
    ~Recorder();
    Q_DISABLE_COPY_MOVE(Recorder)

    /// `earlier` must be the last packets before this call, and the recording begins with them.
    void start(const QString &path, const recording::Packets &earlier = {});
    void stop();
    /// Writes packets of this device, and the events among them. `done` is called on another thread.
    void save(const recording::Packets &packets, const QString &path, Completion done);

private:
    class Writer;
    struct Beginning;

    Beginning beginningWith(const recording::Packets &packets) const;

    const Adapter *m_adapter;
    DeviceKind m_kind;
    std::unique_ptr<Writer> m_writer;
    Pipeline m_pipeline;
};

/// The key of the finding that marks where a recording lacks packets.
inline constexpr QLatin1StringView recordingGapKey{"recording-gap"};
Error tooSlowForRecording(quint64 dropped);

} // namespace lidarscope
