#include "widgets/cloud/qt3d/batch.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QGeometry>

namespace lidarscope {
namespace {

struct Vertex
{
    std::array<float, 3> position;
    std::array<float, 2> intensityAndTime;
    std::array<quint8, 4> colourAndRange;
};

constexpr auto vertexSize = static_cast<qsizetype>(sizeof(Vertex));

template <typename PointAt>
QByteArray verticesOf(std::size_t begin, std::size_t end, PointAt pointAt)
{
    QByteArray bytes(static_cast<qsizetype>(end - begin) * vertexSize, Qt::Uninitialized);
    char *next = bytes.data();
    for (std::size_t index = begin; index < end; ++index, next += vertexSize) {
        const auto [point, range, time] = pointAt(index);
        const Vertex vertex{{point.x, point.y, point.z},
                            {point.intensity, time},
                            {point.colour.red, point.colour.green, point.colour.blue, static_cast<quint8>(range)}};
        std::memcpy(next, &vertex, sizeof vertex);
    }
    return bytes;
}

} // namespace

Batch::Batch(QEntity *parent, Primitive primitive, const Qt3DCore::QComponentVector &components)
    : QEntity(parent), m_renderer(new Qt3DRender::QGeometryRenderer(this)), m_buffer(new Qt3DCore::QBuffer(this))
{
    using Qt3DCore::QAttribute;
    auto *geometry = new Qt3DCore::QGeometry(this);
    geometry->addAttribute(new QAttribute(m_buffer, QAttribute::defaultPositionAttributeName(), QAttribute::Float,
                                          3, 0, offsetof(Vertex, position), vertexSize));
    geometry->addAttribute(new QAttribute(m_buffer, u"intensityAndTime"_s, QAttribute::Float, 2, 0,
                                          offsetof(Vertex, intensityAndTime), vertexSize));
    geometry->addAttribute(new QAttribute(m_buffer, u"colourAndRange"_s, QAttribute::UnsignedByte, 4, 0,
                                          offsetof(Vertex, colourAndRange), vertexSize));
    m_renderer->setGeometry(geometry);
    m_renderer->setPrimitiveType(primitive);
    // Scenes come culled. Any bounds keep Qt 3D from reading every vertex to find its own.
    m_renderer->setMinPoint({-1, -1, -1});
    m_renderer->setMaxPoint({1, 1, 1});
    addComponent(m_renderer);
    for (Qt3DCore::QComponent *component : components)
        addComponent(component);
}

void Batch::replace(std::span<const CloudPoint> points, int instances)
{
    m_buffer->setData(verticesOf(0, points.size(), [&](std::size_t index) { return MapPoint{points[index]}; }));
    m_renderer->setVertexCount(static_cast<int>(points.size()));
    m_renderer->setInstanceCount(instances);
    setEnabled(!points.empty());
}

void Batch::show(const MapChunk &chunk)
{
    if (chunk.end > m_uploaded) {
        QByteArray added =
            verticesOf(m_uploaded, chunk.end, [&](std::size_t index) { return chunk.columns->at(index); });
        if (m_buffer->data().isEmpty()) {
            // An update cannot grow a buffer.
            added.resize(MapColumns::capacity * vertexSize, '\0');
            m_buffer->setData(added);
        } else {
            m_buffer->updateData(static_cast<int>(m_uploaded * vertexSize), added);
        }
        m_uploaded = chunk.end;
    }
    m_renderer->setFirstVertex(static_cast<int>(chunk.begin));
    m_renderer->setVertexCount(static_cast<int>(chunk.count()));
    setEnabled(true);
}

} // namespace lidarscope
