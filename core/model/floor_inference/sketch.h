#pragma once

#include "core/base/settings/settings.h"
#include "core/model/building/geometry.h"
#include "core/model/floor/floor.h"
#include "core/model/floor_inference/code_pattern.h"

#include <map>

namespace reslot {

/// A floor as its locations suggest it, before it is made to fit a Layout.
struct Sketch {
    /// One for each location. Bays count along the whole aisle, and several locations may still share a
    /// place.
    std::vector<Location> places;
    /// Where each location is, with the aisles running along y.
    std::vector<Point> points;
    std::vector<std::string> aisleNames;
    std::vector<Metres> aisleXs;
    std::vector<Metres> bayYs;
    /// The usual distance from bay to bay.
    Metres bayWidth = 1;
    /// The bays that have a cross aisle in front of them, the first aside, in ascending order.
    std::vector<int> blockStarts;
    /// If it comes from coordinates: one unit of them, and whether it is a quarter turn clockwise from them.
    Metres unit = 1;
    bool isTurned = false;
    /// Whether the unit is none that people use, and was only fitted to a likely distance between aisles.
    bool isUnitFitted = false;
    /// How it was read, for the user.
    std::string account;
};

/// Whether the floor is to be inferred from the list's coordinates.
bool isMeasured(const LocationList& list, const Settings& settings);

/// Numbers the distinct values of one part of the codes in natural order.
class NaturalRanks {
public:
    NaturalRanks(std::span<const CodeParts> parts, std::string CodeParts::*part);

    int operator[](const std::string& value) const { return ranks_.at(value); }
    /// One for each rank.
    const std::vector<std::string>& values() const { return values_; }

private:
    std::map<std::string, int> ranks_;
    std::vector<std::string> values_;
};

template <class T>
T medianOf(std::vector<T> values, T otherwise) {
    std::ranges::sort(values);
    return values.empty() ? otherwise : values[(values.size() - 1) / 2];
}

/// From each to the next.
template <class Number>
std::vector<Number> gapsBetween(const std::vector<Number>& ascending) {
    std::vector<Number> gaps;
    for (std::size_t next = 1; next < ascending.size(); ++next) {
        gaps.push_back(ascending[next] - ascending[next - 1]);
    }
    return gaps;
}

} // namespace reslot
