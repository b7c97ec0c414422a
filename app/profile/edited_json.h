#pragma once

#include "protocols/base/result.h"

#include <QJsonObject>

namespace lidarscope {

/// A JSON object from a file that people edit. Every error names its line.
class EditedJson
{
public:
    /// Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and any line ends.
    static Result<EditedJson> parse(const QByteArray &bytes);

    const QJsonObject &object() const { return m_object; }
    /// Refuses more than these, and a key that stands twice in one object, of which Qt keeps the last unsaid.
    Status checkStructure(qsizetype mostLevels, qsizetype mostKeys) const;

private:
    QByteArray m_utf8;
    QJsonObject m_object;
};

} // namespace lidarscope
