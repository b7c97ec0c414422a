#include "widgets/cloud/projector.h"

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
bool Projector::projectPortably(const Input &input, std::size_t begin, std::size_t end,
                                ProjectedBlock &block) const
{
    const Projection view = m_projection;
    const auto width = static_cast<float>(view.size.width());
    const auto height = static_cast<float>(view.size.height());
    const auto area = static_cast<quint32>(view.size.width() * view.size.height());
    bool someInSight = false;
    for (std::size_t index = begin; index < end; ++index) {
        const QVector3D point = QVector3D(input.x[index], input.y[index], input.z[index]) - view.pivot;
        const auto along = [&](const QVector4D &row) {
            return (row.x() * point.x() + row.y() * point.y()) + (row.z() * point.z() + row.w());
        };
        const float depth = along(view.depthRow);
        const float shrink = 1 / view.divisorAt(depth);
        const float x = along(view.xRow) * shrink;
        const float y = along(view.yRow) * shrink;
        const bool inSight = depth >= 0 && depth < 1 && x >= 0 && x < width && y >= 0 && y < height &&
                             input.z[index] >= m_bottom && input.z[index] <= m_top;
        if (!inSight) {
            block.pixels[index] = area + index % ProjectedBlock::sparePixels;
            block.keys[index] = 0;
            continue;
        }
        const float step = std::min(ProjectedBlock::lastStep,
                                    std::max(0.0F, (input.value[index] - m_lowValue) * m_stepsPerValue));
        block.pixels[index] = static_cast<int>(y) * view.size.width() + static_cast<int>(x);
        block.keys[index] =
            static_cast<quint32>(static_cast<int>(depth * ProjectedBlock::deepest)) << 8 | static_cast<int>(step);
        someInSight = true;
    }
    return someInSight;
}

} // namespace lidarscope
