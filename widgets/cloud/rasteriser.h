#pragma once

#include "widgets/cloud/renderer.h"

namespace lidarscope {

/// Draws a scene on the processor. It keeps its buffer from frame to frame.
class Rasteriser
{
public:
    QImage render(const RenderScene &scene, const QSize &size);

private:
    enum class Depth : quint8 { Tested, InFront };

    void drawPoints(std::span<const CloudPoint> points, const Colouring &colouring, int size);
    void drawLines(std::span<const CloudPoint> ends, Depth depth);
    void drawLine(QVector4D from, QVector4D to, QRgb colour, Depth depth);

    QMatrix4x4 m_matrix;
    float m_nearest = 0;
    int m_width = 0;
    int m_height = 0;
    /// Depth above colour, so that the nearest point is simply the smallest word.
    std::vector<quint64> m_pixels;
};

} // namespace lidarscope
