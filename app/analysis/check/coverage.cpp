#include "app/analysis/check/coverage.h"

namespace lidarscope {

void Coverage::add(const Scan2D &scan)
{
    for (const ScanSample &sample : scan.samples) {
        const auto rounded = static_cast<int>(std::lround(degrees(sample.angle)) % fullTurn);
        Degree &degree = m_degrees[(rounded + fullTurn) % fullTurn];
        ++degree.samples;
        degree.returns += sample.isReturn() ? 1 : 0;
    }
}

std::optional<double> Coverage::percentReturned() const
{
    Degree all;
    for (const Degree &degree : m_degrees) {
        all.samples += degree.samples;
        all.returns += degree.returns;
    }
    if (all.samples == 0)
        return std::nullopt;
    return 100 * static_cast<double>(all.returns) / static_cast<double>(all.samples);
}

QList<Sector> Coverage::blindSectors() const
{
    // Beams this far apart still belong to one fan.
    constexpr int widestStep = 5;

    QList<Sector> sectors;
    bool isOpen = false;
    int lastSampled = 0;
    // Two turns, so that a sector across 0° is found whole.
    for (int angle = 0; angle < 2 * fullTurn; ++angle) {
        const Degree &degree = m_degrees[angle % fullTurn];
        if (degree.samples == 0)
            continue;
        const bool adjoins = angle - std::exchange(lastSampled, angle) <= widestStep;
        if (degree.isBlind() && isOpen && adjoins)
            sectors.last().width = std::min(angle + 1 - sectors.last().start, fullTurn);
        else if (degree.isBlind() && angle < fullTurn)
            sectors.append({angle, 1});
        else if (angle >= fullTurn)
            break;
        isOpen = degree.isBlind();
    }
    if (sectors.size() > 1 && sectors.last().start + sectors.last().width > fullTurn + sectors.first().start)
        sectors.removeFirst();
    std::ranges::stable_sort(sectors, std::greater(), &Sector::width);
    return sectors;
}

} // namespace lidarscope
