#include "protocols/files/captures/dump_source.h"

#include "protocols/base/files.h"

namespace lidarscope {

namespace {

ViewSet withoutPlots(ViewSet views)
{
    views.plots = false;
    return views;
}

} // namespace

DumpSource::DumpSource(const DeviceKind &kind, const Source &source)
    : FileSource(source, withoutPlots(kind.views)), m_kind(kind), m_file(source.location)
{}

int DumpSource::percentRead() const
{
    return m_file.isOpen() && m_file.size() > 0 ? static_cast<int>(100 * m_file.pos() / m_file.size()) : 0;
}

Status DumpSource::open()
{
    m_decoder = m_kind.makeDecoder(*this);
    m_file.close();
    return openForReading(m_file);
}

Result<bool> DumpSource::readPiece()
{
    constexpr qint64 blockSize = 1 << 16;
    const QByteArray block = m_file.read(blockSize);
    if (block.isEmpty())
        m_decoder->finish();
    else
        m_decoder->feed(0, Direction::FromDevice, block, time());
    if (m_file.error() != QFileDevice::NoError)
        return failure(readError(m_file));
    return !block.isEmpty();
}

} // namespace lidarscope
