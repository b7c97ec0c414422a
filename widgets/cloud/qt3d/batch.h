#pragma once

#include "protocols/model/map_chunk.h"

#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QGeometryRenderer>

#include <span>

namespace lidarscope {

/// Points, lines or triangles in one vertex buffer.
class Batch : public Qt3DCore::QEntity
{
public:
    using Primitive = Qt3DRender::QGeometryRenderer::PrimitiveType;

    /// `components` are its material and its layer.
    Batch(QEntity *parent, Primitive primitive, const Qt3DCore::QComponentVector &components);

    /// Draws these, so many times.
    void replace(std::span<const CloudPoint> points, int instances = 1);
    /// Draws a chunk, and uploads only what it has not seen of it. Qt 3D must be given a frame between two calls.
    void show(const MapChunk &chunk);
    /// Lets `show` be called with other columns.
    void forget() { m_uploaded = 0; }

private:
    Qt3DRender::QGeometryRenderer *m_renderer;
    Qt3DCore::QBuffer *m_buffer;
    std::size_t m_uploaded = 0;
};

} // namespace lidarscope
