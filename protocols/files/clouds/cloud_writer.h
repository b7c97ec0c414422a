#pragma once

#include "protocols/base/output_file.h"
#include "protocols/model/measurements.h"

namespace lidarscope {

/// What a file of points holds. The first points decide all but the count and the bounds.
struct CloudLayout
{
    PointAttributes attributes;
    /// Floats would lose millimetres, so formats that have the choice use doubles.
    bool needsDoubles = false;
    /// A point amid the first ones.
    Vec3 anchor;
    /// It takes in 0.
    std::pair<float, float> intensityRange;
    quint64 count = 0;
    Bounds bounds;
};

struct CloudFormat
{
    const char *extension;
    /// Its size must not depend on the count or the bounds, because it is written again at the end.
    QByteArray (*header)(const CloudLayout &);
    /// False if the format cannot hold the position.
    bool (*appendPoint)(QByteArray &, const Vec3 &position, const CloudPoint &, const CloudLayout &);
    bool prefersFloats = false;
};

/// Whether floats hold the position to a quarter of a millimetre.
bool fitsFloats(const Vec3 &position);
void appendPosition(QByteArray &bytes, const Vec3 &position, bool asDoubles);
/// Four bytes, as PCL and ROS have them.
void appendPackedColour(QByteArray &bytes, Rgb colour);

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
    /// Points that came after floats were chosen, and were too far out for them.
    quint64 roundedCount() const { return m_rounded; }

private:
    CloudWriter(const QString &path, const CloudFormat &format) : m_file(path), m_format(&format) {}
    Status chooseLayout();
    Status write(const CloudFrame &cloud);

    OutputFile m_file;
    const CloudFormat *m_format;
    CloudLayout m_layout;
    /// The first clouds, until there are enough to choose the layout by.
    std::vector<CloudFrame> m_held;
    bool m_hasLayout = false;
    quint64 m_rounded = 0;
};

} // namespace lidarscope
