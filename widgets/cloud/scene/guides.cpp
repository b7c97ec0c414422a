#include "widgets/cloud/scene/guides.h"

namespace lidarscope {
namespace {

struct Pen
{
    std::vector<CloudPoint> *lines;
    Vec3 origin;

    void line(const Vec3 &from, const Vec3 &to, const QColor &colour) const
    {
        const Rgb rgb{static_cast<quint8>(colour.red()), static_cast<quint8>(colour.green()),
                      static_cast<quint8>(colour.blue())};
        for (const Vec3 &end : {from, to})
            lines->emplace_back(CloudPoint{.colour = rgb}).setOffset(end - origin);
    }
};

double drawGrid(const Pen &pen, Bounds bounds, const Colours &colours)
{
    if (bounds.isEmpty())
        bounds = {{-5, -5, 0}, {5, 5, 0}};
    const double step = roundStepAbove(std::max({bounds.size().x, bounds.size().y, 2.0}) / 32);
    const auto snap = [step](double value) { return std::round(value / step) * step; };
    // Just under the floor, so that the two do not fight.
    const Vec3 low{snap(bounds.min.x) - 4 * step, snap(bounds.min.y) - 4 * step, bounds.min.z - step / 20};
    const int columns = qRound(bounds.size().x / step) + 8;
    const int rows = qRound(bounds.size().y / step) + 8;
    const auto colourAt = [&](double value) {
        return qRound64(value / step) % 5 == 0 ? colours.border : colours.grid;
    };
    for (int column = 0; column <= columns; ++column)
        pen.line(low + Vec3{column * step, 0, 0}, low + Vec3{column * step, rows * step, 0},
                 colourAt(low.x + column * step));
    for (int row = 0; row <= rows; ++row)
        pen.line(low + Vec3{0, row * step, 0}, low + Vec3{columns * step, row * step, 0},
                 colourAt(low.y + row * step));
    return step;
}

void drawPose(const Pen &pen, const Transform &pose, double size, const QColor &colour)
{
    const std::array<Vec3, 4> arrow{{{0.7, 0, 0}, {-0.4, 0.4, 0}, {-0.15, 0, 0}, {-0.4, -0.4, 0}}};
    for (std::size_t corner = 0; corner < arrow.size(); ++corner)
        pen.line(pose.apply(arrow[corner] * size), pose.apply(arrow[(corner + 1) % arrow.size()] * size), colour);
    pen.line(pose.position, pose.apply({1.3 * size, 0, 0}), QColor(0xf0, 0x38, 0x38));
    pen.line(pose.position, pose.apply({0, size, 0}), QColor(0x20, 0xb8, 0x48));
    pen.line(pose.position, pose.apply({0, 0, size}), QColor(0x48, 0x78, 0xff));
}

void drawMarker(const Pen &pen, const Vec3 &position, double size)
{
    const QColor colour(0xe8, 0x38, 0xc8);
    const Vec3 top = position + Vec3{0, 0, 1.4 * size};
    const std::array<Vec3, 4> rim{{{0.35, 0, 0}, {0, 0.35, 0}, {-0.35, 0, 0}, {0, -0.35, 0}}};
    for (std::size_t corner = 0; corner < rim.size(); ++corner) {
        pen.line(position, top + rim[corner] * size, colour);
        pen.line(top + rim[corner] * size, top + rim[(corner + 1) % rim.size()] * size, colour);
    }
}

/// Open in the middle, so that the point itself stays in sight.
void drawSight(const Pen &pen, const Vec3 &position, const Camera &camera, const QColor &colour)
{
    const double away =
        camera.distance + (camera.orthographic ? 0 : (position - camera.target).dot(camera.forward()));
    const std::array ways{camera.right(), camera.up(), camera.right() * -1, camera.up() * -1};
    for (std::size_t way = 0; way < ways.size(); ++way) {
        const Vec3 corner = position + ways[way] * (away / 110);
        pen.line(corner, position + ways[(way + 1) % ways.size()] * (away / 110), colour);
        pen.line(corner, position + ways[way] * (away / 55), colour);
    }
}

} // namespace

Guides makeGuides(const MapSnapshot &map, const GuideSubjects &subjects, const Camera &camera,
                  const Colours &colours)
{
    Guides guides;
    guides.gridStep = drawGrid({&guides.grid, map.origin}, subjects.bounds, colours);
    const Pen pen{&guides.overlay, map.origin};
    for (const std::vector<Vec3> *path : {&map.trajectory, &subjects.marks}) {
        for (std::size_t index = 1; index < path->size(); ++index)
            pen.line((*path)[index - 1], (*path)[index], colours.overlay);
    }
    const double size = camera.distance / 28;
    for (const Marker &marker : subjects.markers) {
        if (marker.position)
            drawMarker(pen, *marker.position, size);
    }
    if (map.pose)
        drawPose(pen, *map.pose, size, colours.overlay);
    for (const Vec3 &mark : subjects.marks)
        drawSight(pen, mark, camera, colours.overlay);
    return guides;
}

} // namespace lidarscope
