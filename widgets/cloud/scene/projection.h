#pragma once

#include "widgets/cloud/scene/camera.h"

#include <QMatrix4x4>

namespace lidarscope {

/// Takes offsets from a map's origin to device pixels, for both renderers and for picking.
///
/// Applied to an offset less `pivot`, the rows give a depth, which is 0 to 1 for what is in sight, and a column
/// and a row that are yet to be divided by `divisorAt` that depth. The pivot lies at the camera's target, so that
/// what is in focus is worked out in small numbers and does not jitter, however far it is from the origin.
struct Projection
{
    Projection() = default;
    Projection(const Camera &camera, const Vec3 &origin, const QSize &pixels);

    /// The part of the picture that starts at `topLeft`, which may lie outside it.
    Projection cropped(const QPointF &topLeft, const QSize &pixels) const;
    float divisorAt(float depth) const { return nearDivisor + depth * divisorSpan; }
    /// The column and row, undivided, then the depth and the divisor.
    QVector4D apply(const QVector3D &offset) const;
    /// How far what `apply` gave is inside each of the view's six sides.
    std::array<float, 6> margins(const QVector4D &applied) const;
    /// False only if nothing within these offsets is in sight.
    bool maySee(const Bounds &offsets) const;
    /// From offsets less `pivot` to OpenGL's clip space.
    QMatrix4x4 toClip() const;

    QSize size;
    QVector3D pivot;
    QVector4D xRow;
    QVector4D yRow;
    QVector4D depthRow;
    float nearDivisor = 1;
    float divisorSpan = 0;
    /// Times the divisor, it is the difference in depth that is as long as a pixel is wide.
    float pixelDepth = 0;
};

QVector3D toFloats(const Vec3 &vector);

} // namespace lidarscope
