#include "app/pipeline/map/thinned_points.h"

#include <span>

namespace lidarscope {
namespace {

/// For points that were kept unthinned: fine enough for a small object, and no coarser than a live map.
double firstVoxelSizeFor(const MapChunks &chunks)
{
    Bounds bounds;
    for (const MapChunk &chunk : chunks) {
        bounds.include(chunk.bounds.min);
        bounds.include(chunk.bounds.max);
    }
    return roundStepAbove(std::clamp(bounds.size().length() / 8192, 1e-4, 0.02));
}

} // namespace

ThinnedPoints::ThinnedPoints(std::size_t budget, double voxelSize) : m_budget(budget), m_voxelSize(voxelSize)
{
    startLayers();
}

void ThinnedPoints::startLayers()
{
    for (int layer = 0; layer < MapChunk::layers; ++layer) {
        m_layers[layer] = ChunkWriter(layer, 0, 1);
        m_layers[layer].widen(m_columns);
    }
}

template <typename PointAt>
void ThinnedPoints::distribute(std::size_t begin, std::size_t end, const PointAt &pointAt)
{
    // Steps of the golden ratio spread each layer evenly, and fall in with no scanner's pattern.
    constexpr quint32 goldenStep = 0x9E3779B9;
    constexpr std::size_t blockSize = 1024;
    if (m_voxelSize > 0 && !m_sieve)
        m_sieve.emplace(m_voxelSize, m_budget);
    std::array<std::array<quint32, blockSize>, MapChunk::layers> indices;
    for (std::size_t block = begin; block < end; block += blockSize) {
        std::array<std::size_t, MapChunk::layers> counts{};
        quint32 phase = m_phase;
        for (std::size_t index = block; index < std::min(end, block + blockSize); ++index) {
            if (m_sieve && !m_sieve->admits(pointAt(index).point.offset()))
                continue;
            phase += goldenStep;
            const auto layer = std::bit_width(phase >> (33 - MapChunk::layers));
            indices[layer][counts[layer]++] = static_cast<quint32>(index);
        }
        m_phase = phase;
        for (std::size_t layer = 0; layer < m_layers.size(); ++layer)
            m_layers[layer].append(std::span(indices[layer]).first(counts[layer]), pointAt);
    }
}

void ThinnedPoints::add(const CloudSource &cloud)
{
    m_columns = m_columns | cloud.columns();
    for (ChunkWriter &layer : m_layers)
        layer.widen(m_columns);
    distribute(0, cloud.size(), cloud);
    keepInBudget(4 * cloud.size());
}

void ThinnedPoints::keepInBudget(std::size_t pointsToRefile)
{
    for (std::size_t refiled = 0; refiled < pointsToRefile || size() > m_budget + m_budget / 8;) {
        if (m_toRefile.empty() && size() <= m_budget)
            return;
        if (m_toRefile.empty())
            growVoxels();
        const MapChunk chunk = std::move(m_toRefile.back());
        m_toRefile.pop_back();
        distribute(chunk.begin, chunk.end,
                   [&columns = *chunk.columns](std::size_t index) { return columns.at(index); });
        refiled += chunk.count();
    }
}

void ThinnedPoints::growVoxels()
{
    m_toRefile = chunks();
    startLayers();
    m_voxelSize = m_voxelSize > 0 ? 2 * m_voxelSize : firstVoxelSizeFor(m_toRefile);
    m_isCoarsened = true;
    m_sieve.reset();
}

std::size_t ThinnedPoints::size() const
{
    std::size_t total = countPoints(m_toRefile);
    for (const ChunkWriter &layer : m_layers)
        total += layer.size();
    return total;
}

MapChunks ThinnedPoints::chunks() const
{
    MapChunks all = m_toRefile;
    for (const ChunkWriter &layer : m_layers)
        all.insert(all.end(), layer.chunks().begin(), layer.chunks().end());
    return all;
}

} // namespace lidarscope
