#pragma once

#include "protocols/devices/common/device_kind.h"
#include "protocols/files/file_source.h"

#include <QFile>

namespace lidarscope {

/// The raw bytes that a device has sent, from a file or a pipe. They have no times.
class DumpSource : public FileSource
{
public:
    DumpSource(const DeviceKind &kind, const Source &source);

    int percentRead() const override;

protected:
    Status open() override;
    Result<bool> readPiece() override;
    void refresh() override { m_decoder->refreshReadings(); }

private:
    DeviceKind m_kind;
    QFile m_file;
    std::unique_ptr<Decoder> m_decoder;
};

} // namespace lidarscope
