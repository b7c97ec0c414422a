#include "protocols/formats/cloud_writer.h"

#include "protocols/core/files.h"
#include "protocols/formats/ply.h"
#include "protocols/formats/point_text.h"

#include <QFileInfo>

namespace lidarscope {

Result<const CloudFormat *> CloudWriter::formatFor(const QString &path)
{
    QStringList known;
    for (const CloudFormat *format : {&csvFormat, &plyFormat}) {
        known += u'.' + QString::fromLatin1(format->extension);
        if (path.endsWith(known.last(), Qt::CaseInsensitive))
            return format;
    }
    return failure(Text::tr("The name %1 does not say which format to write.").arg(path), {},
                   Text::tr("End it in one of: %1.").arg(known.join(u", "_s)));
}

Result<std::unique_ptr<CloudWriter>> CloudWriter::create(const QString &path)
{
    const auto format = formatFor(path);
    if (!format)
        return failure(format.error());
    std::unique_ptr<CloudWriter> writer(new CloudWriter(path, **format));
    if (!writer->m_file.open(QIODevice::WriteOnly))
        return failure(writeError(writer->m_file));
    return writer;
}

Status CloudWriter::append(const CloudFrame &cloud)
{
    if (cloud.points.empty())
        return {};
    QByteArray bytes;
    if (m_layout.count == 0) {
        m_layout.attributes = cloud.attributes;
        m_layout.firstPoint = cloud.origin + cloud.points.front().offset();
        m_layout.needsDoubles = CloudFrame::originFor(m_layout.firstPoint) != Vec3();
        bytes = m_format->header(m_layout);
    }
    for (const CloudPoint &point : cloud.points) {
        const Vec3 position = cloud.origin + point.offset();
        m_layout.bounds.include(position);
        m_format->appendPoint(bytes, position, point, m_layout);
    }
    m_layout.count += cloud.points.size();
    return write(bytes);
}

Status CloudWriter::finish()
{
    if (!m_file.seek(0))
        return failure(writeError(m_file));
    if (Status written = write(m_format->header(m_layout)); !written)
        return written;
    if (!m_file.commit())
        return failure(writeError(m_file));
    return {};
}

Status CloudWriter::write(const QByteArray &bytes)
{
    if (m_file.write(bytes) != bytes.size())
        return failure(writeError(m_file));
    return {};
}

} // namespace lidarscope
