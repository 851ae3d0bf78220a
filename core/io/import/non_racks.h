#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace reslot {

/// Which of the codes are those of docks, staging areas, virtual places or the parents of other locations.
/// They are told by being unlike most others, so an aisle that happens to be called QC stays.
std::vector<std::size_t> nonRacksAmong(std::span<const std::string_view> codes);

} // namespace reslot
