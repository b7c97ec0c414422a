#pragma once

#include "protocols/base/result.h"
#include "protocols/model/measurements.h"

#include <QFile>

namespace lidarscope {

/// The usable points of a part of a file, in its order. A new cloud starts wherever floats could not hold the
/// millimetres of a point's offset.
struct PointBatch
{
    PointAttributes attributes;
    std::vector<CloudFrame> clouds;

    void add(const Vec3 &position, float intensity, Rgb colour);
};

/// Reads a PCD, PLY, LAS or text file a part at a time.
class CloudReader
{
public:
    /// Whether the file is one that `openCloudFile` can read, or can say why it cannot.
    static bool recognises(const QString &path);

    virtual ~CloudReader() = default;
    Q_DISABLE_COPY_MOVE(CloudReader)

    virtual Result<PointBatch> read() = 0;
    virtual bool atEnd() const = 0;
    virtual int percent() const = 0;

    /// Such as "PCD, binary".
    QString format;
    /// A doubt that does not stop the reading. It may arise as late as the end.
    std::optional<Error> warning;

protected:
    CloudReader() = default;
};

using OpenedCloud = Result<std::unique_ptr<CloudReader>>;
using OpenFile = std::unique_ptr<QFile>;

/// Reads the header and holds it against the size of the file.
OpenedCloud openCloudFile(const QString &path);

/// For a header that promises more than there is.
Error claimsTooMuch(const QString &path, quint64 points);
Error badHeader(const QString &path, const QString &cause);

} // namespace lidarscope
