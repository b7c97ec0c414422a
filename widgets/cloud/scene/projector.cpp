#include "widgets/cloud/scene/projector.h"

#include <bit>

namespace lidarscope {
namespace {

using BlockValues = std::array<float, ProjectedBlock::capacity>;

/// The column itself if it holds floats, or else `converted`.
const float *valuesOf(const MapColumns &columns, ColourBy by, std::size_t first, std::size_t count,
                      BlockValues &converted)
{
    if (by == ColourBy::Height || by == ColourBy::Rgb)
        return &columns.z[first];
    if (by == ColourBy::Intensity && columns.intensity)
        return &columns.intensity[first];
    if (by == ColourBy::Range && columns.range)
        std::transform(&columns.range[first], &columns.range[first] + count, converted.begin(),
                       [](RangeCode code) { return static_cast<float>(code); });
    else if (by == ColourBy::Age && columns.ticks)
        std::transform(&columns.ticks[first], &columns.ticks[first] + count, converted.begin(),
                       [start = columns.start, tick = columns.tick](float ticks) { return start + tick * ticks; });
    else
        converted.fill(0);
    return converted.data();
}

quint32 maskOf(bool condition)
{
    return -static_cast<quint32>(condition);
}

/// 0 where `mask` is. It masks before converting, because the value may be out of range there.
quint32 wholePart(float value, quint32 mask)
{
    return static_cast<int>(std::bit_cast<float>(std::bit_cast<quint32>(value) & mask));
}

} // namespace

Projector::Projector(const Projection &projection, const Slice &slice, const Colouring &colouring,
                     Instructions instructions)
    : m_projection(projection),
      m_bottom(static_cast<float>(slice.bottom)),
      m_top(static_cast<float>(slice.top)),
      m_colourBy(colouring.by),
      m_lowValue(colouring.low),
      m_stepsPerValue(ProjectedBlock::lastStep / (colouring.high - colouring.low)),
      m_instructions(instructions)
{}

bool Projector::project(const MapColumns &columns, std::size_t first, std::size_t count,
                        ProjectedBlock &block) const
{
    BlockValues converted;
    const Input input{&columns.x[first], &columns.y[first], &columns.z[first],
                      valuesOf(columns, m_colourBy, first, count, converted)};
    const std::size_t vectorised = m_instructions == Instructions::Avx2 ? count / 8 * 8 : 0;
    const bool someInSight = vectorised > 0 && projectWithAvx2(input, vectorised, block);
    return projectPortably(input, vectorised, count, block) || someInSight;
}

// Each operation here has its twin in projector_avx2.cpp, in the same order, so that they round alike.
// The loop has no branch, so that compilers turn it into NEON or SSE2.
bool Projector::projectPortably(const Input &input, std::size_t begin, std::size_t end,
                                ProjectedBlock &block) const
{
    // Copies, which the stores below cannot change.
    const Projector own = *this;
    const Projection &view = own.m_projection;
    const auto [xs, ys, zs, values] = input;
    const auto width = static_cast<float>(view.size.width());
    const auto height = static_cast<float>(view.size.height());
    const auto area = static_cast<quint32>(view.size.width() * view.size.height());
    quint32 someInSight = 0;
    for (std::size_t index = begin; index < end; ++index) {
        const QVector3D point = QVector3D(xs[index], ys[index], zs[index]) - view.pivot;
        const auto along = [&](const QVector4D &row) {
            return (row.x() * point.x() + row.y() * point.y()) + (row.z() * point.z() + row.w());
        };
        const float depth = along(view.depthRow);
        const float shrink = 1 / view.divisorAt(depth);
        const float x = along(view.xRow) * shrink;
        const float y = along(view.yRow) * shrink;
        const quint32 inSight = maskOf(depth >= 0) & maskOf(depth < 1) & maskOf(x >= 0) & maskOf(x < width) &
                                maskOf(y >= 0) & maskOf(y < height) & maskOf(zs[index] >= own.m_bottom) &
                                maskOf(zs[index] <= own.m_top);
        const float scaled = (values[index] - own.m_lowValue) * own.m_stepsPerValue;
        const quint32 isBelowTop = maskOf(scaled < ProjectedBlock::lastStep);
        const quint32 step = wholePart(scaled, maskOf(scaled > 0) & isBelowTop) |
                             wholePart(ProjectedBlock::lastStep, maskOf(scaled >= ProjectedBlock::lastStep));
        const quint32 spare = area + static_cast<quint32>(index) % ProjectedBlock::sparePixels;
        block.pixels[index] =
            wholePart(y, inSight) * view.size.width() + wholePart(x, inSight) + (spare & ~inSight);
        block.keys[index] = wholePart(depth * ProjectedBlock::deepest, inSight) << 8 | (step & inSight);
        someInSight |= inSight;
    }
    return someInSight != 0;
}

} // namespace lidarscope
