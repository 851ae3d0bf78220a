#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/location_list.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace reslot {

/// Locations that one grid of aisles can hold.
struct Hall {
    int storey = 0;
    bool runsAlongX = false;
    /// In the list.
    std::vector<std::size_t> rows;
};

struct Halls {
    /// From the ground up, and on each storey the largest first.
    std::vector<Hall> all;
    /// As the list calls them. They are empty where only heights show the storeys.
    std::vector<std::string> storeyNames;
};

/// Locations are on different storeys by their column or their heights. With coordinates, they are in
/// different halls where aisles run at right angles, or the racks of two blocks are not in line.
Halls hallsOf(const LocationList& list, std::span<const CodeParts> parts, bool isMeasured);

} // namespace reslot
