#pragma once

#include "core/base/units.h"

#include <optional>
#include <string>
#include <vector>

namespace reslot {

/// A user's own locations, from which a floor can be inferred.
struct LocationList {
    /// In the file's own unit.
    struct Position {
        double x = 0;
        double y = 0;
    };

    struct Row {
        std::string code;
        std::optional<Position> position = std::nullopt;
        std::optional<double> height = std::nullopt;
        /// The class of items that it is kept for; empty for any.
        std::string zone = {};
        /// 0 where the floor's own limit holds.
        double maxWeight = 0;
        double maxVolume = 0;
        bool isBlocked = false;
    };

    /// Empty if they came with the slots or the orders.
    std::string path;
    std::string fileName;
    /// No code comes twice.
    std::vector<Row> rows;
    std::vector<std::string> notes = {};
};

} // namespace reslot
