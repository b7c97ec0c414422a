#pragma once

#include "protocols/devices/common/device_kind.h"
#include "protocols/files/captures/capture_file.h"

#include <deque>

namespace lidarscope::recording {

/// Reads the traffic of one device from a recording or a capture.
class TrafficReader
{
public:
    explicit TrafficReader(std::unique_ptr<CaptureFile> file) : m_file(std::move(file)) {}
    virtual ~TrafficReader() = default;
    Q_DISABLE_COPY_MOVE(TrafficReader)

    /// Reads one block of the file, and appends the traffic that it completes, which may be none.
    void read(std::deque<Traffic> &traffic);
    void seek(const CaptureFile::Position &position);
    const CaptureFile &file() const { return *m_file; }
    /// What was wrong with the part that has been read since the last seek.
    virtual QList<Finding> findings() const;

protected:
    virtual void take(const CapturedFrame &frame, std::deque<Traffic> &traffic) = 0;
    /// The file has ended.
    virtual void finish(std::deque<Traffic> &) {}
    /// Forgets whatever was being put together.
    virtual void reset() = 0;

private:
    std::unique_ptr<CaptureFile> m_file;
};

struct OpenRecording
{
    DeviceKind kind;
    /// With the kind and the options that the file gives.
    Source source;
    std::unique_ptr<TrafficReader> reader;
    bool hasEvents = false;
};

/// Opens a recording or a capture of one of `kinds`, or of the one that `source` names.
Result<OpenRecording> openRecording(Source source, QList<DeviceKind> kinds);

} // namespace lidarscope::recording
