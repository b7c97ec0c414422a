#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

namespace lidarscope {

/// The value that `share` of the others do not exceed. It reorders `values`, of which there must be some.
template <typename Values>
auto quantileOf(Values &values, double share)
{
    const auto nth = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, nth);
    return *nth;
}

/// The least and the most, once `tail` of the values has been left out at each end as strays.
template <typename Values>
auto usualRangeOf(Values &values, double tail)
{
    const auto least = quantileOf(values, tail);
    return std::pair(least, quantileOf(values, 1 - tail));
}

} // namespace lidarscope
