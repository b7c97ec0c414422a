#pragma once

#include "protocols/core/controls.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace lidarscope::testing {

/// Writes a profile into `folder` without the product's writer, and returns its path.
inline QString profileFile(const QTemporaryDir &folder, const QString &kind, const Values &settings,
                           const Values &limits = {})
{
    const QVariantMap root{{u"format"_s, u"lidarscope-profile"_s},
                           {u"version"_s, 1},
                           {u"kind"_s, kind},
                           {u"settings"_s, settings},
                           {u"limits"_s, limits}};
    QFile file(folder.filePath(u"profile.json"_s));
    if (file.open(QIODevice::WriteOnly))
        file.write(QJsonDocument::fromVariant(root).toJson());
    return file.fileName();
}

} // namespace lidarscope::testing
