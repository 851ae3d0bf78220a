#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/floor.h"

#include <algorithm>

namespace reslot {

namespace setting {

inline constexpr CountSetting pickers{
    {.key = "pickers",
     .label = "Pickers",
     .initial = 0,
     .most = 1000,
     .sliderEnd = 40,
     .zeroMeans = "as needed",
     .help = "How many are on the floor at once. With narrow aisles, plans then keep them out of each "
             "other's way. As needed is the crew that meets the target with today's slots."}};
inline constexpr SwitchSetting narrowAisles{
    {.key = "narrow_aisles",
     .label = "Narrow aisles",
     .initial = false,
     .help = "Only one picker fits between two cross aisles. Others wait at the end of the aisle."}};

} // namespace setting

inline bool hasNarrowLanes(const Floor& floor, const Settings& settings) {
    return settings[setting::narrowAisles] ||
           (floor.site() && std::ranges::any_of(floor.site()->lanes, &Site::Lane::isNarrow));
}

/// Whether there is a crew of a known size that has to wait for each other.
inline bool isCrowded(const Floor& floor, const Settings& settings) {
    return hasNarrowLanes(floor, settings) && settings[setting::pickers] > 1;
}

} // namespace reslot
