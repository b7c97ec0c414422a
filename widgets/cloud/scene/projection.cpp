#include "widgets/cloud/scene/projection.h"

namespace lidarscope {

QVector3D toFloats(const Vec3 &vector)
{
    return {static_cast<float>(vector.x), static_cast<float>(vector.y), static_cast<float>(vector.z)};
}

Projection::Projection(const Camera &camera, const Vec3 &origin, const QSize &pixels)
    : size(pixels.expandedTo({1, 1})), pivot(toFloats(camera.target - origin))
{
    // What rounding has left between the two.
    const Vec3 toPivot = Vec3{pivot.x(), pivot.y(), pivot.z()} - (camera.target - origin);
    const auto row = [&](const Vec3 &direction, double atTarget) {
        return QVector4D(toFloats(direction), static_cast<float>(direction.dot(toPivot) + atTarget));
    };
    // Distances from the eye. Without perspective there is no eye to get behind.
    const double farthest = camera.distance * 100 + 1000;
    const double nearest = camera.orthographic ? -farthest : camera.distance / 100;
    const double span = farthest - nearest;
    depthRow = row(camera.forward() * (1 / span), (camera.distance - nearest) / span);

    // The divisor is 1 at the target.
    const double growth = camera.orthographic ? 0 : 1 / camera.distance;
    nearDivisor = camera.orthographic ? 1 : static_cast<float>(nearest * growth);
    divisorSpan = static_cast<float>(span * growth);
    const double scale = size.height() / camera.viewHeight();
    const auto across = [&](const Vec3 &direction, double middle) {
        return row(direction * scale + camera.forward() * (growth * middle), middle);
    };
    xRow = across(camera.right(), size.width() / 2.0);
    yRow = across(camera.up() * -1, size.height() / 2.0);
    pixelDepth = static_cast<float>(1 / (scale * span));
}

Projection Projection::cropped(const QPointF &topLeft, const QSize &pixels) const
{
    const QVector4D divisorRow = depthRow * divisorSpan + QVector4D(0, 0, 0, nearDivisor);
    Projection part = *this;
    part.size = pixels;
    part.xRow -= divisorRow * static_cast<float>(topLeft.x());
    part.yRow -= divisorRow * static_cast<float>(topLeft.y());
    return part;
}

QVector4D Projection::apply(const QVector3D &offset) const
{
    const QVector4D point(offset - pivot, 1);
    const float depth = QVector4D::dotProduct(depthRow, point);
    return {QVector4D::dotProduct(xRow, point), QVector4D::dotProduct(yRow, point), depth, divisorAt(depth)};
}

std::array<float, 6> Projection::margins(const QVector4D &applied) const
{
    return {applied.z(), 1 - applied.z(),
            applied.x(), applied.w() * static_cast<float>(size.width()) - applied.x(),
            applied.y(), applied.w() * static_cast<float>(size.height()) - applied.y()};
}

bool Projection::maySee(const Bounds &offsets) const
{
    std::array<bool, 6> reached{};
    for (int corner = 0; corner < 8; ++corner) {
        const std::array inside = margins(apply(toFloats(offsets.corner(corner))));
        for (std::size_t side = 0; side < reached.size(); ++side)
            reached[side] |= inside[side] >= 0;
    }
    return std::ranges::all_of(reached, std::identity());
}

QMatrix4x4 Projection::toClip() const
{
    const QVector4D nearRow(0, 0, 0, nearDivisor);
    const QVector4D divisorRow = depthRow * divisorSpan + nearRow;
    QMatrix4x4 matrix;
    matrix.setRow(0, xRow * (2 / static_cast<float>(size.width())) - divisorRow);
    matrix.setRow(1, divisorRow - yRow * (2 / static_cast<float>(size.height())));
    matrix.setRow(2, depthRow * (2 * nearDivisor + divisorSpan) - nearRow);
    matrix.setRow(3, divisorRow);
    return matrix;
}

} // namespace lidarscope
