#include "protocols/devices/common/emulation/building.h"

namespace lidarscope {
namespace {

constexpr double storeyHeight = 3;
constexpr double doorHeight = 2.2;
constexpr double doorHalfWidth = 0.8;
constexpr double wallHalfThickness = 0.1;

constexpr Surface plaster{120, {222, 214, 196}};
constexpr Surface brick{85, {176, 96, 72}};
constexpr Surface concrete{160, {186, 190, 196}};
constexpr Surface timber{70, {184, 134, 78}};
constexpr Surface steel{210, {70, 120, 180}};
constexpr Surface fabric{35, {60, 140, 110}};
constexpr Surface reflector{255, {250, 210, 40}};

enum class Along { X, Y };

/// A wall at `across` that runs from `from` to `to`, with a doorway around each of `doors`.
void addWall(Scene &scene, Along along, double across, std::pair<double, double> span,
             std::initializer_list<double> doors, const Surface &surface)
{
    const auto addPart = [&](double from, double to, double bottom) {
        Vec3 min{from, across - wallHalfThickness, bottom};
        Vec3 max{to, across + wallHalfThickness, storeyHeight};
        if (along == Along::Y) {
            std::swap(min.x, min.y);
            std::swap(max.x, max.y);
        }
        scene.addBox(min, max, surface);
    };
    double start = span.first;
    for (const double door : doors) {
        addPart(start, door - doorHalfWidth, 0);
        addPart(door - doorHalfWidth, door + doorHalfWidth, doorHeight);
        start = door + doorHalfWidth;
    }
    addPart(start, span.second, 0);
}

void addDesk(Scene &scene, double x, double y)
{
    scene.addBox({x - 0.9, y - 0.4, 0.7}, {x + 0.9, y + 0.4, 0.76}, timber);
    for (const double side : {-0.9, 0.84})
        scene.addBox({x + side, y - 0.4, 0}, {x + side + 0.06, y + 0.4, 0.7}, timber);
    scene.addBox({x - 0.3, y + 0.1, 0.76}, {x + 0.3, y + 0.16, 1.2}, steel);
    scene.addColumn({x, y - 0.8, 0}, 0.25, 0.5, fabric);
}

void addSofa(Scene &scene, double x, double y)
{
    scene.addBox({x - 1.1, y, 0}, {x + 1.1, y + 0.9, 0.45}, fabric);
    scene.addBox({x - 1.1, y, 0.45}, {x + 1.1, y + 0.25, 0.95}, fabric);
}

} // namespace

Scene makeBuilding()
{
    Scene scene;
    addWall(scene, Along::X, -4, {-4, 24}, {}, brick);
    addWall(scene, Along::X, 12, {-4, 24}, {}, brick);
    addWall(scene, Along::Y, -4, {-4, 12}, {}, brick);
    addWall(scene, Along::Y, 24, {-4, 12}, {}, brick);
    addWall(scene, Along::X, 5, {-4, 24}, {-1, 10, 21}, plaster);
    addWall(scene, Along::Y, 5, {5, 12}, {8}, plaster);
    addWall(scene, Along::Y, 15, {5, 12}, {8}, plaster);

    for (const double x : {3.0, 8.0, 13.0, 18.0}) {
        scene.addColumn({x, -2, 0}, 0.3, storeyHeight, concrete);
        scene.addColumn({x, 2.5, 0}, 0.3, storeyHeight, concrete);
    }
    addSofa(scene, 5.5, -3.85);
    addSofa(scene, 15.5, -3.85);
    scene.addBox({-3.6, -3.6, 0}, {-2.2, -2.4, 1.3}, timber);
    scene.addBox({21.5, -3.4, 0}, {23.4, -2.2, 1.1}, steel);
    scene.addBox({9.5, -3.9, 1.2}, {11.5, -3.86, 2.2}, reflector);

    addDesk(scene, -2, 11);
    addDesk(scene, 2, 11);
    scene.addBox({2.5, 5.1, 0}, {4.8, 5.6, 2}, steel);
    for (const double x : {7.2, 10.0, 12.8})
        addDesk(scene, x, 10.9);
    scene.addColumn({13.6, 6, 0}, 0.4, 1.6, fabric);
    for (const double x : {16.5, 18.5, 20.5, 22.5})
        scene.addBox({x - 0.35, 9.6, 0}, {x + 0.35, 11.9, 2.3}, steel);
    scene.addColumn({17, 6, 0}, 0.35, 1, reflector);
    return scene;
}

Transform surveyorPose(double seconds, double height)
{
    static constexpr std::array<Vec3, 18> waypoints{{
        {0, 0},
        {3.5, 0},
        {7, 0.4},
        {10.5, -0.2},
        {14, 0.4},
        {17.5, 0},
        {20.5, 0.8},
        {21, 3.6},
        {21, 6.6},
        {18.5, 8},
        {15, 8},
        {11.5, 8},
        {8.5, 8},
        {5, 8},
        {1.5, 8},
        {-1, 6.6},
        {-1, 3.6},
        {-1.6, 1},
    }};
    constexpr double secondsPerWaypoint = 2.5;

    const double progress = seconds / secondsPerWaypoint;
    const double t = progress - std::floor(progress);
    const auto waypoint = [&](std::size_t ahead) {
        return waypoints[(static_cast<std::size_t>(progress) + ahead + waypoints.size() - 1) % waypoints.size()];
    };
    // A Catmull-Rom spline, so that position and heading both change smoothly.
    const Vec3 b = (waypoint(2) - waypoint(0)) * 0.5;
    const Vec3 c = waypoint(0) - waypoint(1) * 2.5 + waypoint(2) * 2 - waypoint(3) * 0.5;
    const Vec3 d = (waypoint(3) - waypoint(0)) * 0.5 + (waypoint(1) - waypoint(2)) * 1.5;
    const Vec3 position = waypoint(1) + (b + (c + d * t) * t) * t;
    const Vec3 heading = b + (c * 2 + d * (3 * t)) * t;
    return {{position.x, position.y, height}, Quaternion::fromYaw(std::atan2(heading.y, heading.x))};
}

} // namespace lidarscope
