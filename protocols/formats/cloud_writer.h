#pragma once

#include "protocols/core/measurements.h"
#include "protocols/core/result.h"

#include <QSaveFile>

namespace lidarscope {

/// What a file of points holds. The first cloud decides the columns; the rest is known at the end.
struct CloudLayout
{
    PointAttributes attributes;
    /// Floats would lose millimetres, so formats that have the choice use doubles.
    bool needsDoubles = false;
    Vec3 firstPoint;
    quint64 count = 0;
    Bounds bounds;
};

struct CloudFormat
{
    const char *extension;
    /// Its size must not depend on the count or the bounds, because it is written again at the end.
    QByteArray (*header)(const CloudLayout &);
    void (*appendPoint)(QByteArray &, const Vec3 &position, const CloudPoint &, const CloudLayout &);
};

/// Writes clouds to one file as they come. The file appears whole, on `finish`, or not at all.
class CloudWriter
{
public:
    /// The format that the extension of `path` names.
    static Result<const CloudFormat *> formatFor(const QString &path);
    static Result<std::unique_ptr<CloudWriter>> create(const QString &path);

    Status append(const CloudFrame &cloud);
    Status finish();
    quint64 count() const { return m_layout.count; }

private:
    CloudWriter(const QString &path, const CloudFormat &format) : m_file(path), m_format(&format) {}
    Status write(const QByteArray &bytes);

    QSaveFile m_file;
    const CloudFormat *m_format;
    CloudLayout m_layout;
};

} // namespace lidarscope
