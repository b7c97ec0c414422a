#pragma once

#include "protocols/model/device_status.h"

#include <QJsonObject>

namespace lidarscope::feima {

/// The result of /slam/get_error_status, in plain language.
struct StatusWords
{
    /// Unknown unless it holds words of version 2.
    Health health = Health::Unknown;
    /// At most one for each word.
    QList<Finding> findings;
    /// A line for each word, and one for each bit that is set, whether or not it is a fault.
    QStringList explanation;
    /// The SLAM100's words, whose bits are not published.
    bool isVersion1 = false;
    std::optional<bool> recording;
    bool dataReady = false;
};

StatusWords readStatusWords(const QJsonObject &result);

} // namespace lidarscope::feima
