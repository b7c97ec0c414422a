#include "protocols/files/clouds/cloud_file_source.h"

#include <QLocale>

namespace lidarscope {

CloudFileSource::CloudFileSource(const Source &source)
    : FileSource(source, {.cloud = true, .packets = false, .plots = false})
{}

Status CloudFileSource::open()
{
    m_points = 0;
    return openCloudFile(source().location).map([this](auto reader) { m_reader = std::move(reader); });
}

Result<bool> CloudFileSource::readPiece()
{
    return m_reader->read().map([this](PointBatch batch) {
        for (CloudFrame &cloud : batch.clouds) {
            m_points += cloud.points.size();
            cloud.time = time();
            emit cloudReady(std::make_shared<const CloudFrame>(std::move(cloud)));
        }
        return !m_reader->atEnd();
    });
}

void CloudFileSource::refresh()
{
    Reporter reporter(*this);
    reporter.setDetail({u"format"_s, Text::tr("Format"), m_reader->format});
    reporter.setDetail({u"points"_s, Text::tr("Points"), QLocale().toString(m_points)});
    reporter.setProgress(Progress{Text::tr("Reading the file"), percentRead()});
    if (m_reader->warning)
        reporter.raise({u"doubt"_s, Severity::Note, *m_reader->warning});
    else if (m_reader->atEnd() && m_points == 0)
        reporter.raise({u"doubt"_s, Severity::Note, {Text::tr("The file holds no points.")}});
}

} // namespace lidarscope
