#pragma once

#include "protocols/model/controls.h"
#include "tests/support/scratch_folder.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace lidarscope::testing {

/// Writes a profile into `folder` without the product's writer, and returns its path.
inline QString profileFile(const ScratchFolder &folder, const QString &kind, const Values &settings,
                           const Values &limits = {})
{
    const QVariantMap root{{u"format"_s, u"lidarscope-profile"_s},
                           {u"version"_s, 1},
                           {u"kind"_s, kind},
                           {u"settings"_s, settings},
                           {u"limits"_s, limits}};
    return folder.save(u"profile.json"_s, QJsonDocument::fromVariant(root).toJson());
}

} // namespace lidarscope::testing
