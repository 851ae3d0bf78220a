#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace reslot {

/// Which of the codes are those of docks, staging areas, virtual places or the parents of other locations.
/// They are told by being unlike most others, so an aisle that happens to be called QC stays.
std::vector<std::size_t> nonRacksAmong(std::span<const std::string_view> codes);

/// The few that are built unlike all others, so that nothing tells where they are.
std::vector<std::size_t> oddOnesAmong(std::span<const std::string_view> codes);

/// "WH-A12-3" gives "aa-a9-9".
std::string formOf(std::string_view code);

} // namespace reslot
