#include "app/pipeline/export/export_format.h"

namespace lidarscope {

QList<ExportFormat> exportFormats()
{
    using Content = ExportFormat::Content;
    return {
        {u".ply"_s, Text::tr("Points, PLY")},
        {u".pcd"_s, Text::tr("Points, PCD")},
        {u".las"_s, Text::tr("Points, LAS 1.4")},
        {u".csv"_s, Text::tr("Points, CSV")},
        {u".mcap"_s, Text::tr("ROS 2 messages, MCAP"), Content::Everything},
        {u".tum"_s, Text::tr("Trajectory, TUM"), Content::Trajectory},
        {u".png"_s, Text::tr("Camera images, PNG"), Content::Images},
    };
}

Result<ExportFormat> exportFormatFor(const QString &path)
{
    QStringList known;
    for (const ExportFormat &format : exportFormats()) {
        if (path.endsWith(format.extension, Qt::CaseInsensitive))
            return format;
        known += format.extension;
    }
    return failure(Text::tr("The name %1 does not say which format to write.").arg(path), {},
                   Text::tr("End it in one of: %1.").arg(known.join(u", "_s)));
}

} // namespace lidarscope
