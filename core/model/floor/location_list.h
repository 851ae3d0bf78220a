#pragma once

#include "core/base/ids.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/model/sizes.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace reslot {

/// What a location's code says, or its columns. A part that it does not have is empty.
struct CodeParts {
    std::string aisle = {};
    std::string bay = {};
    std::string side = {};
    std::string level = {};
    /// Along the shelf, within the bay.
    std::string position = {};

    bool operator==(const CodeParts&) const = default;
};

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
        /// A class that it is kept for if items have that class, and otherwise its pick zone.
        std::string zone = {};
        /// 0 where the floor's own limit holds.
        double maxWeight = 0;
        double maxVolume = 0;
        bool isBlocked = false;
        Box size = {};
        /// As the list calls it, which may be no type of slot at all.
        std::string type = {};
        /// Its place in the pick sequence.
        std::optional<double> sequence = std::nullopt;
        /// From columns of their own, which go before the code.
        CodeParts parts = {};
        std::string storey = {};
        /// From a column that can mean nothing else.
        std::string pickZone = {};
        /// The units that it holds; 0 if that is not known.
        Units capacity = 0;
        /// It holds stock that is not picked on tours.
        bool isReserve = false;
        /// How many SKUs it takes; 0 if that is not said.
        int places = 0;
    };

    /// Empty if they came with the slots or the orders.
    std::string path;
    std::string fileName;
    /// No code comes twice.
    std::vector<Row> rows;
    std::vector<std::string> notes = {};
    /// The codes of docks and the like, which are not among the rows.
    std::vector<std::string> passedOver = {};
    /// How the codes are built, if columns for their parts have settled it.
    std::string pattern = {};
    /// In metres and cubic metres, if the headers name them; otherwise 0.
    double coordinateUnit = 0;
    double volumeUnit = 0;
    /// Reserve locations of which nothing tells where they are. They have no say in how the floor is
    /// inferred.
    std::vector<Row> reserveElsewhere = {};
};

/// Finds a list's codes that were passed over, in any letter case.
class PassedOverLocations {
public:
    /// The list may be null.
    explicit PassedOverLocations(const LocationList* list) {
        for (std::size_t at = 0; list != nullptr && at < list->passedOver.size(); ++at) {
            keys_.insert(lowerCase(list->passedOver[at]));
        }
    }

    bool has(std::string_view code) const { return !keys_.empty() && keys_.contains(lowerCase(code)); }

private:
    std::set<std::string> keys_;
};

} // namespace reslot
