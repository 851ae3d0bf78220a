#include "core/model/floor_inference/floor_doubts.h"

#include "core/base/words.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

namespace reslot {
namespace {

struct FloorCounts {
    /// The locations of each aisle.
    std::vector<std::size_t> aisleSizes;
    std::size_t bays = 0;
    std::size_t levels = 0;
    std::size_t mostOnAShelf = 0;
};

/// `placeOf` gives a location's aisle, bay, side and level.
template <class Place, class PlaceOf>
FloorCounts countsOf(std::span<const Place> places, const PlaceOf& placeOf) {
    using Key = std::invoke_result_t<PlaceOf, const Place&>;
    std::map<Key, std::size_t> shelves;
    std::ranges::for_each(places, [&](const Place& one) { ++shelves[placeOf(one)]; });
    std::map<std::tuple_element_t<0, Key>, std::size_t> aisles;
    std::set<std::tuple_element_t<1, Key>> bays;
    std::set<std::tuple_element_t<3, Key>> levels;
    FloorCounts counts;
    for (const auto& [shelf, size] : shelves) {
        aisles[std::get<0>(shelf)] += size;
        bays.insert(std::get<1>(shelf));
        levels.insert(std::get<3>(shelf));
        counts.mostOnAShelf = std::max(counts.mostOnAShelf, size);
    }
    std::ranges::for_each(aisles, [&](const auto& aisle) { counts.aisleSizes.push_back(aisle.second); });
    counts.bays = bays.size();
    counts.levels = levels.size();
    return counts;
}

double excess(std::size_t count, std::size_t usual) {
    return count > usual ? static_cast<double>(count - usual) : 0;
}

double doublingsFrom(std::size_t usual, std::size_t count) {
    return count > usual ? std::log2(static_cast<double>(count) / static_cast<double>(usual)) : 0;
}

/// The weights are set so that a high bay of 30 levels, 200 short aisles and aisles of 500 bays are odd, but
/// still believed.
FloorDoubt doubtAbout(const FloorCounts& counts, bool areLevelsGiven) {
    constexpr std::size_t mostUsualLevels = 12;
    constexpr std::size_t mostUsualOnAShelf = 12;
    constexpr std::size_t mostUsualBays = 200;
    constexpr std::size_t mostShortAisles = 24;
    constexpr std::size_t lopsided = 8;
    const std::size_t aisles = counts.aisleSizes.size();
    FloorDoubt doubt;
    if (!areLevelsGiven) {
        const bool isTower = counts.levels > lopsided && counts.levels > 2 * counts.bays;
        doubt.add(0.15 * excess(counts.levels, mostUsualLevels) + (isTower ? 1.5 : 0),
                  counted(counts.levels, "level"));
    }
    doubt.add(0.08 * excess(counts.mostOnAShelf, mostUsualOnAShelf),
              say("%1 side by side on one shelf", counted(counts.mostOnAShelf, "location")));
    doubt.add(2 * doublingsFrom(mostUsualBays, counts.bays / (aisles > 2 ? 4 : 1)),
              say("%1 of %2", counted(aisles, "aisle"), counted(counts.bays, "bay")));
    if (aisles > mostShortAisles && aisles > lopsided * counts.bays) {
        doubt.add(1 + 0.6 * doublingsFrom(mostShortAisles, aisles),
                  say("%1 of only %2", counted(aisles, "aisle"), counted(counts.bays, "bay")));
    }
    // A short export names few locations, so only a long list shows how uneven the aisles are.
    constexpr std::size_t fewestToTell = 100;
    if (const std::size_t largest = std::ranges::max(counts.aisleSizes),
        usual = medianOf<std::size_t>(counts.aisleSizes, 1);
        largest >= fewestToTell && largest > lopsided * usual) {
        doubt.add(0.6 * doublingsFrom(lopsided * usual, largest),
                  say("one aisle of %1 beside others of %2", counted(largest, "location"), usual));
    }
    return doubt;
}

/// Levels stand above each other. If most stacks have their levels in different places, those are no levels.
bool levelsMoveLocations(const LocationList& list, std::span<const CodeParts> parts) {
    std::map<std::tuple<std::string_view, std::string_view, std::string_view, std::string_view>, std::size_t>
        firstOfStack;
    std::size_t above = 0;
    std::size_t moved = 0;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        const CodeParts& one = parts[row];
        const std::size_t first =
            firstOfStack.try_emplace({one.aisle, one.bay, one.side, one.position}, row).first->second;
        const std::optional<LocationList::Position>& here = list.rows[row].position;
        const std::optional<LocationList::Position>& there = list.rows[first].position;
        if (here && there && parts[first].level != one.level) {
            ++above;
            moved += here->x != there->x || here->y != there->y ? 1 : 0;
        }
    }
    return 10 * moved > 9 * above;
}

/// A part that changes only from aisle to aisle names something else. A short export may look so by chance.
bool eachAisleKeepsToOneLevel(std::span<const CodeParts> parts) {
    constexpr std::size_t fewestInAnAisle = 6;
    std::map<std::string_view, std::string_view> levelOf;
    std::set<std::string_view> levels;
    for (const CodeParts& one : parts) {
        if (levelOf.try_emplace(one.aisle, one.level).first->second != one.level) {
            return false;
        }
        levels.insert(one.level);
    }
    return levels.size() > 1 && parts.size() >= fewestInAnAisle * levelOf.size();
}

bool anAisleSpansStoreys(const LocationList& list, std::span<const CodeParts> parts) {
    std::map<std::string_view, std::string_view> storeyOf;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        if (storeyOf.try_emplace(parts[row].aisle, list.rows[row].storey).first->second !=
            list.rows[row].storey) {
            return true;
        }
    }
    return false;
}

} // namespace

void FloorDoubt::add(double more, std::string why) {
    weight += more;
    if (more > heaviest_) {
        heaviest_ = more;
        cause = std::move(why);
    }
}

FloorDoubt doubtAbout(const LocationList& list, std::span<const CodeParts> parts) {
    using Shelf = std::tuple<std::string_view, std::string_view, std::string_view, std::string_view>;
    const bool areLevelsGiven = !list.rows.front().parts.level.empty();
    FloorDoubt doubt = doubtAbout(
        countsOf(parts, [](const CodeParts& one) { return Shelf(one.aisle, one.bay, one.side, one.level); }),
        areLevelsGiven);
    if (!areLevelsGiven && (levelsMoveLocations(list, parts) || eachAisleKeepsToOneLevel(parts))) {
        doubt.add(2, say("levels that do not stand above each other"));
    }
    if (anAisleSpansStoreys(list, parts)) {
        doubt.add(1.5, say("aisles that lie on several storeys"));
    }
    return doubt;
}

FloorDoubt doubtAbout(const Sketch& sketch, std::span<const CodeParts> parts) {
    FloorCounts counts = countsOf(std::span(sketch.places), [](const Location& at) {
        return std::tuple(at.aisle, at.bay, at.side, at.level);
    });
    // Each position along a shelf may have a coordinate of its own.
    counts.bays = std::min<std::size_t>(counts.bays, 200);
    FloorDoubt doubt = doubtAbout(counts, false);
    std::set<std::string_view> named;
    std::ranges::for_each(parts, [&](const CodeParts& one) { named.insert(one.aisle); });
    if (const std::size_t aisles = sketch.aisleXs.size(); named.size() > 2 && aisles > 3 * named.size()) {
        doubt.add(FloorDoubt::unbelievable,
                  say("%1 where the codes name %2", counted(aisles, "aisle"), named.size()));
    }
    constexpr Metres leastPitch = 0.5;
    constexpr Metres mostPitch = 40;
    if (const Metres pitch = medianOf(gapsBetween(sketch.aisleXs), Metres(3));
        pitch < leastPitch || pitch > mostPitch) {
        doubt.add(FloorDoubt::unbelievable, say("aisles that are %1 m apart", fixed(pitch, 2)));
    }
    return doubt;
}

} // namespace reslot
