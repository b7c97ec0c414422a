#pragma once

#include "protocols/base/result.h"

namespace lidarscope {

struct ExportFormat
{
    enum class Content : quint8 { Points, Trajectory, Images, Everything };

    QString extension;
    QString name;
    Content content = Content::Points;
};

QList<ExportFormat> exportFormats();
/// The format that the extension of `path` names.
Result<ExportFormat> exportFormatFor(const QString &path);

} // namespace lidarscope
