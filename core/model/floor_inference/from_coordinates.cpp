#include "core/model/floor_inference/from_coordinates.h"

#include "core/base/words.h"
#include "core/model/floor_inference/floor_doubts.h"
#include "core/model/floor_inference/inference_settings.h"

#include <limits>
#include <optional>
#include <set>
#include <tuple>

namespace reslot {
namespace {

/// The floor's extent over a measuring error: 5 cm in 100 m.
constexpr double extentPerError = 2000;
/// Aisles of one kind are as wide as each other to within this share.
constexpr double aisleWidthTolerance = 0.1;
/// Faces across an aisle stand at least this much further apart than those that are back to back.
constexpr double aisleToRackDepth = 1.2;
/// In bay widths. A cross aisle leaves out more than one bay, so that a single missing one is not taken for
/// it.
constexpr double leastCrossAisle = 2.5;
constexpr double leastBridgedCrossAisle = 3.5;
constexpr Metres narrowestCrossAisle = 1.5;
/// With fewer locations in a line of bays, a whole line may be missing from the list by chance.
constexpr int fewestToShowAGap = 6;
/// In bay widths: half of a bridged cross aisle, on either hand of the bridge.
constexpr double gapBesideBridge = leastBridgedCrossAisle / 2;
/// Coordinates along one axis, with those that differ by no more than a measuring error taken as one line.
class Lines {
public:
    explicit Lines(const std::vector<double>& values, double leastTolerance = 0) {
        std::vector<double> sorted = values;
        std::ranges::sort(sorted);
        const double tolerance = std::max((sorted.back() - sorted.front()) / extentPerError, leastTolerance);
        for (const double value : sorted) {
            if (positions.empty() || value - positions.back() > tolerance) {
                positions.push_back(value);
                counts.push_back(0);
            }
            ++counts.back();
        }
    }

    int at(double value) const {
        return static_cast<int>(std::ranges::upper_bound(positions, value) - positions.begin()) - 1;
    }

    std::vector<double> positions;
    std::vector<int> counts;
};

bool aislesRunAlongX(const LocationList& list, std::span<const CodeParts> parts) {
    std::map<std::string, LocationList::Position> firstOf;
    LocationList::Position spread;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        const LocationList::Position here = *list.rows[row].position;
        const LocationList::Position first = firstOf.emplace(parts[row].aisle, here).first->second;
        spread = {spread.x + std::abs(here.x - first.x), spread.y + std::abs(here.y - first.y)};
    }
    return firstOf.size() > 1 && spread.x > spread.y;
}

/// What most of each face's codes call its aisle.
std::vector<std::string> faceNames(const Lines& faces, const std::vector<double>& across,
                                   std::span<const CodeParts> parts) {
    std::vector<std::map<std::string, int>> votes(faces.positions.size());
    for (std::size_t row = 0; row < parts.size(); ++row) {
        ++votes[faces.at(across[row])][parts[row].aisle];
    }
    std::vector<std::string> names;
    names.reserve(votes.size());
    for (const auto& ofFace : votes) {
        names.push_back(
            std::ranges::max_element(ofFace, {}, [](const auto& vote) { return vote.second; })->first);
    }
    return names;
}

/// For each face, whether it looks across an aisle at the next one.
std::vector<bool> whichFaceTheNext(const std::vector<double>& gaps, const std::vector<std::string>& names) {
    const auto shareName = [&](std::size_t face) {
        return face < gaps.size() && names[face] == names[face + 1];
    };
    std::vector<double> namedWidths;
    for (std::size_t face = 0; face < gaps.size() && names.front() != names.back(); ++face) {
        if (shareName(face)) {
            namedWidths.push_back(gaps[face]);
        }
    }
    const double namedWidth = medianOf(namedWidths, 0.0);
    std::vector<bool> facing(names.size());
    for (std::size_t face = 0; face < gaps.size(); ++face) {
        if (namedWidth > 0) {
            // Two faces that the names leave over pair up if they are an aisle's width apart.
            facing[face] = shareName(face) || (!shareName(face + 1) &&
                                               std::abs(gaps[face] / namedWidth - 1) < aisleWidthTolerance);
        } else {
            facing[face] = (face > 0 && gaps[face] > aisleToRackDepth * gaps[face - 1]) ||
                           (face + 1 < gaps.size() && gaps[face] > aisleToRackDepth * gaps[face + 1]);
        }
    }
    return facing;
}

/// Sets the sketch's aisles, and returns each face's aisle and side.
std::vector<Location> pairFaces(const Lines& faces, const std::vector<std::string>& names, Sketch& sketch) {
    const std::vector<double> gaps = gapsBetween(faces.positions);
    const std::vector<bool> facesNext = whichFaceTheNext(gaps, names);
    std::vector<double> widths;
    for (std::size_t face = 0; face < gaps.size(); ++face) {
        if (facesNext[face]) {
            widths.push_back(gaps[face++]);
        }
    }
    const double halfWidth = medianOf(widths, 0.0) / 2;
    std::vector<Location> places;
    for (std::size_t face = 0; face < names.size(); ++face) {
        const auto aisle = static_cast<int>(sketch.aisleXs.size());
        sketch.aisleNames.push_back(names[face]);
        if (facesNext[face]) {
            sketch.aisleXs.emplace_back(faces.positions[face] + gaps[face] / 2);
            places.insert(places.end(), {{.aisle = aisle}, {.aisle = aisle, .side = RackSide::Right}});
            ++face;
        } else { // A lone face at the edge of the floor is reached from the outside.
            const double shift = face == 0 ? -halfWidth : (face == gaps.size() ? halfWidth : 0);
            sketch.aisleXs.emplace_back(faces.positions[face] + shift);
            places.push_back({.aisle = aisle, .side = shift < 0 ? RackSide::Right : RackSide::Left});
        }
    }
    return places;
}

/// The few locations that bridge a cross aisle must not hide it. They are moved to its edge.
void findCrossAisles(const Lines& bays, Metres unit, Sketch& sketch) {
    const int usualCount = medianOf(bays.counts, 1);
    sketch.bayYs.assign(bays.positions.begin(), bays.positions.end());

    const std::vector<double> gaps = gapsBetween(bays.positions);
    for (std::size_t previous = 0, bay = 1; bay < bays.positions.size(); ++bay) {
        const bool standsAlone =
            bay < gaps.size() && std::min(gaps[bay - 1], gaps[bay]) > gapBesideBridge * sketch.bayWidth;
        if (standsAlone || 3 * bays.counts[bay] < usualCount) {
            continue;
        }
        const bool bridged = bay - previous == 2;
        const Metres apart = bays.positions[bay] - bays.positions[previous];
        // Between wide bays, room to walk through is less than a missing bay and a half.
        const bool isInPlainSight = !bridged && usualCount >= fewestToShowAGap &&
                                    apart > 1.5 * sketch.bayWidth &&
                                    (apart - sketch.bayWidth) * unit.value() >= narrowestCrossAisle;
        if (bay - previous <= 2 &&
            (isInPlainSight ||
             apart > (bridged ? leastBridgedCrossAisle : leastCrossAisle) * sketch.bayWidth)) {
            sketch.blockStarts.push_back(static_cast<int>(bay));
            sketch.bayYs[bay - 1] = bays.positions[previous] + (bridged ? sketch.bayWidth : 0);
        }
        previous = bay;
    }
}

/// How far a measure is from its usual range, in doublings.
double oddnessOf(double metres, double least, double most) {
    return std::max({std::log2(least / metres), std::log2(metres / most), 0.0});
}

/// The unit in which aisles and bays are most like a warehouse's. None if no usual unit makes them so.
std::optional<double> likeliestUnit(double aislePitch, double bayWidth) {
    constexpr double foot = 0.3048;
    constexpr double oddestPitch = 1;
    std::optional<double> likeliest;
    double least = std::numeric_limits<double>::max();
    for (const auto& [unit, rarity] : {std::pair(1.0, 0.0), {0.01, 0.0}, {0.001, 0.0}, {foot, 0.7}}) {
        // From narrow shelving to aisles for counterbalance trucks, and from a bin to a beam of three
        // pallets.
        const double ofPitch = oddnessOf(aislePitch * unit, 2, 6);
        const double oddness = rarity + ofPitch + oddnessOf(bayWidth * unit, 0.3, 3.8);
        if (ofPitch <= oddestPitch && oddness < least) {
            least = oddness;
            likeliest = unit;
        }
    }
    return likeliest;
}

/// A column goes first. Heights tell levels only within a face, if the racks are not all built alike.
std::vector<int> levelsOf(const LocationList& list, std::span<const CodeParts> parts,
                          std::span<const Location> places) {
    std::vector<double> heights;
    std::ranges::for_each(list.rows,
                          [&](const LocationList::Row& row) { heights.push_back(row.height.value_or(0)); });
    const Lines shelves(heights);
    std::map<std::tuple<int, RackSide, int>, std::set<int>> stacks;
    std::size_t tallest = 0;
    for (std::size_t row = 0; row < places.size(); ++row) {
        std::set<int>& stack = stacks[{places[row].aisle, places[row].side, places[row].bay}];
        stack.insert(shelves.at(heights[row]));
        tallest = std::max(tallest, stack.size());
    }
    const NaturalRanks coded(parts, &CodeParts::level);
    const bool areAlike = shelves.positions.size() <= std::max(tallest, coded.values().size());
    const bool areCoded =
        shelves.positions.size() == 1 ||
        (coded.values().size() > 1 &&
         (!list.rows.front().parts.level.empty() || (!areAlike && coded.values().size() <= 2 * tallest)));
    std::vector<int> levels;
    for (std::size_t row = 0; row < places.size(); ++row) {
        const int shelf = shelves.at(heights[row]);
        const std::set<int>& stack = stacks[{places[row].aisle, places[row].side, places[row].bay}];
        const int byHeight = areAlike || tallest == 1
                                 ? shelf
                                 : static_cast<int>(std::distance(stack.begin(), stack.find(shelf)));
        levels.push_back(areCoded ? coded[parts[row].level] : byHeight);
    }
    return levels;
}

/// Coordinates that differ by less than the tolerance are one line.
Sketch sketchWithin(double tolerance, const LocationList& list, std::span<const CodeParts> parts,
                    const Settings& settings) {
    const CoordinateUse direction = settings[setting::coordinates];
    const bool turned = direction == CoordinateUse::WhereGiven ? aislesRunAlongX(list, parts)
                                                               : direction == CoordinateUse::AislesAlongX;
    std::vector<double> across;
    std::vector<double> along;
    for (const LocationList::Row& row : list.rows) {
        // A quarter turn, not a mirror image, so that left stays left.
        across.push_back(turned ? row.position->y : row.position->x);
        along.push_back(turned ? -row.position->x : row.position->y);
    }
    const Lines faces(across, tolerance);
    const Lines bays(along, tolerance);

    Sketch sketch;
    const std::vector<Location> ofFace = pairFaces(faces, faceNames(faces, across, parts), sketch);
    sketch.bayWidth = medianOf(gapsBetween(bays.positions), 1.0);
    for (std::size_t row = 0; row < parts.size(); ++row) {
        sketch.places.emplace_back(ofFace[faces.at(across[row])]).bay = bays.at(along[row]);
    }
    const std::vector<int> levels = levelsOf(list, parts, sketch.places);

    const double given =
        settings[setting::coordinateScale] > 0 ? settings[setting::coordinateScale] : list.coordinateUnit;
    const double pitch = medianOf(gapsBetween(sketch.aisleXs), 3 * sketch.bayWidth).value();
    const std::optional<double> unit = given > 0 ? given : likeliestUnit(pitch, sketch.bayWidth.value());
    const double scale = unit.value_or(std::max(std::round(3000 / pitch), 1.0) / 1000);
    findCrossAisles(bays, scale, sketch);
    sketch.unit = scale;
    sketch.isTurned = turned;
    sketch.isUnitFitted = !unit;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        sketch.places[row].level = levels[row];
        sketch.points.push_back(
            Point{faces.positions[faces.at(across[row])], bays.positions[bays.at(along[row])]} * scale);
    }
    for (std::vector<Metres>* lengths : {&sketch.aisleXs, &sketch.bayYs}) {
        std::ranges::for_each(*lengths, [&](Metres& length) { length *= scale; });
    }
    sketch.bayWidth *= scale;
    sketch.account = given > 0 ? say("One unit of the coordinates is %1 m.", scale)
                               : say("One unit of the coordinates is taken to be %1 m.", scale);
    sketch.account += unit ? "" : ' ' + say("That is no usual unit, so check the floor's size.");
    sketch.account += turned ? ' ' + say("The floor is drawn a quarter turn clockwise.") : "";
    return sketch;
}

} // namespace

Sketch sketchFromCoordinates(const LocationList& list, std::span<const CodeParts> parts,
                             const Settings& settings) {
    Sketch exact = sketchWithin(0, list, parts, settings);
    if (!exact.isUnitFitted && doubtAbout(exact, parts).isBelievable()) {
        return exact;
    }
    // Coordinates that were measured one by one scatter about their rack's face.
    Bounds bounds;
    std::ranges::for_each(list.rows, [&](const LocationList::Row& row) {
        bounds.include({row.position->x, row.position->y});
    });
    const double extent = straight(bounds.low, bounds.high).value();
    for (const double extentPerScatter : {400.0, 150.0}) {
        Sketch coarse = sketchWithin(extent / extentPerScatter, list, parts, settings);
        if (!coarse.isUnitFitted && doubtAbout(coarse, parts).isBelievable()) {
            return coarse;
        }
    }
    return exact;
}

} // namespace reslot
