#pragma once

#include "core/base/settings/setting.h"
#include "core/methods/routing/router.h"

namespace reslot {

enum class PickFrom : std::uint8_t { Nearest, Best };

inline constexpr std::array pickFromChoices{
    Choice{PickFrom::Nearest, "nearest", "The nearest slot",
           "The one nearest to the depot, until it is empty. With sizes or a pick log, the picks are shared "
           "among the slots."},
    Choice{PickFrom::Best, "best", "The best for the tour",
           "Of those that hold enough, the ones that make the tour shortest."}};

namespace setting {
inline constexpr ChoiceSetting pickFrom{
    PickFrom::Nearest,
    {.key = "pick_from",
     .label = "Pick from",
     .choices = pickFromChoices,
     .help = "Which slot a SKU is picked from, if it stands in several."}};
} // namespace setting

/// For each pick, which of its spots to take it from, so that the router's tour is short. It is the shortest
/// where there are few ways to choose, and never longer than with each pick's first spot. The same options
/// always give the same choice.
std::vector<std::size_t> chooseSpots(std::span<const std::vector<SpotId>> options, Router& router);

} // namespace reslot
