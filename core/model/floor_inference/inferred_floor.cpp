#include "core/model/floor_inference/inferred_floor.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor_inference/code_reading.h"
#include "core/model/floor_inference/from_codes.h"
#include "core/model/floor_inference/from_coordinates.h"
#include "core/model/floor_inference/inference_settings.h"

#include <set>
#include <utility>

namespace reslot {
namespace {

/// Locations that share a bay and a level stand side by side on the shelf, so the bays are divided among
/// them.
void spreadAlongShelves(Sketch& sketch, std::span<const CodeParts> parts) {
    const NaturalRanks positions(parts, &CodeParts::position);
    std::map<std::tuple<int, int, RackSide, int>, std::vector<std::size_t>> shelves;
    for (std::size_t row = 0; row < parts.size(); ++row) {
        const Location& place = sketch.places[row];
        shelves[{place.aisle, place.bay, place.side, place.level}].push_back(row);
    }
    int perBay = 1;
    for (const auto& [shelf, rows] : shelves) {
        perBay = std::max(perBay, static_cast<int>(rows.size()));
    }
    if (perBay == 1) {
        return;
    }
    // A coded position keeps its place on a shelf that is only partly listed.
    const bool coded = std::ssize(positions.values()) >= perBay &&
                       std::ssize(positions.values()) <= 2 * std::ptrdiff_t{perBay};
    if (coded) {
        perBay = static_cast<int>(positions.values().size());
    }
    for (auto& [shelf, rows] : shelves) {
        std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return positions[parts[row].position]; });
        int next = 0;
        for (std::size_t at = 0; at < rows.size(); ++at) {
            const int lastThatLeavesRoom = perBay - static_cast<int>(rows.size() - at);
            next = std::clamp(coded ? positions[parts[rows[at]].position] : next, next, lastThatLeavesRoom);
            sketch.places[rows[at]].bay = sketch.places[rows[at]].bay * perBay + next++;
        }
    }
    const std::vector<Metres> whole = std::exchange(sketch.bayYs, {});
    for (std::size_t bay = 0; bay < whole.size(); ++bay) {
        const Metres width =
            bay + 1 < whole.size() ? std::min(sketch.bayWidth, whole[bay + 1] - whole[bay]) : sketch.bayWidth;
        for (int part = 0; part < perBay; ++part) {
            sketch.bayYs.push_back(whole[bay] + width * part / perBay);
        }
    }
    sketch.bayWidth /= perBay;
    std::ranges::for_each(sketch.blockStarts, [&](int& start) { start *= perBay; });
}

void takeUsersCrossAisles(Sketch& sketch, const Settings& settings) {
    std::set<int> starts;
    for (const double bay : numbersIn(settings, setting::crossAislesAfter)) {
        if (bay >= static_cast<double>(sketch.bayYs.size())) {
            throw InputError(say("There can be no cross aisle after bay %1: the aisles have only %2.", bay,
                                 sketch.bayYs.size()));
        }
        starts.insert(static_cast<int>(bay));
    }
    if (!starts.empty()) {
        sketch.blockStarts.assign(starts.begin(), starts.end());
    }
}

Layout layoutOf(const Sketch& sketch, const LocationList& list, const Settings& settings) {
    const Layout usual = spacingFrom(settings);
    Layout layout = usual;
    std::vector<int> starts = sketch.blockStarts;
    starts.insert(starts.begin(), 0);
    starts.push_back(static_cast<int>(sketch.bayYs.size()));
    layout.aisles = static_cast<int>(sketch.aisleXs.size());
    layout.aisleNames = sketch.aisleNames;
    layout.aisleGaps = gapsBetween(sketch.aisleXs);
    layout.aislePitch = medianOf(layout.aisleGaps, usual.aislePitch);
    layout.blocks = static_cast<int>(starts.size()) - 1;
    layout.bayWidth = sketch.bayWidth;
    layout.endGap = usual.endGap + sketch.bayWidth / 2;
    layout.bayGaps = gapsBetween(sketch.bayYs);
    layout.crossAisleWidths.assign(layout.blocks + 1, 0);
    for (int block = 0; block < layout.blocks; ++block) {
        layout.blockBays.push_back(starts[block + 1] - starts[block]);
        if (block > 0 && layout.bayGaps[starts[block] - 1] > 1.5 * sketch.bayWidth) {
            layout.crossAisleWidths[block] = layout.bayGaps[starts[block] - 1] - sketch.bayWidth;
        }
    }
    // What the user has edited wins over what was found.
    for (const auto& lengths : {&Layout::aisleGaps, &Layout::crossAisleWidths}) {
        std::copy_n((usual.*lengths).begin(), std::min((usual.*lengths).size(), (layout.*lengths).size()),
                    (layout.*lengths).begin());
    }
    layout.bays = *std::ranges::max_element(layout.blockBays);
    layout.levels = std::ranges::max_element(sketch.places, {}, &Location::level)->level + 1;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        Location place = sketch.places[row];
        const auto block = static_cast<int>(std::ranges::upper_bound(starts, place.bay) - starts.begin()) - 1;
        place.bay += block * layout.bays - starts[block];
        layout.ownLocations.push_back({place, list.rows[row].code, list.rows[row].sequence});
    }
    return layout;
}

/// Those that are nearly as likely as the first, or all of them if the first is not to be believed.
std::vector<std::string> rivalsAmong(std::span<const CodeReading> readings) {
    constexpr double closeCall = 0.75;
    constexpr std::size_t mostRivals = 2;
    const CodeReading& best = readings.front();
    std::vector<std::string> rivals;
    for (const CodeReading& other : readings.subspan(1)) {
        if (rivals.size() < mostRivals && other.parts != best.parts &&
            (other.score - best.score < closeCall || !best.doubt.isBelievable())) {
            rivals.push_back(other.pattern);
        }
    }
    return rivals;
}

} // namespace

InferredFloor inferFloor(const LocationList& list, const Settings& settings) {
    const std::vector<CodeReading> readings = codeReadingsOf(list, settings[setting::codePattern]);
    const CodeReading& reading = readings.front();
    const std::vector<CodeParts>& parts = reading.parts;
    bool measured = isMeasured(list, settings);
    Sketch sketch =
        measured ? sketchFromCoordinates(list, parts, settings) : sketchFromCodes(parts, settings);
    FloorDoubt doubt = measured ? doubtAbout(sketch, parts) : reading.doubt;
    const bool isUsersChoice = measured ? settings[setting::coordinates] != CoordinateUse::WhereGiven ||
                                              settings[setting::coordinateScale] > 0
                                        : !settings[setting::codePattern].empty();
    if (measured && !isUsersChoice && !doubt.isBelievable() && reading.doubt.weight == 0) {
        sketch = sketchFromCodes(parts, settings);
        sketch.account =
            say("The coordinates are not used, since they give %1.", doubt.cause) + ' ' + sketch.account;
        doubt = reading.doubt;
        measured = false;
    }
    spreadAlongShelves(sketch, parts);
    takeUsersCrossAisles(sketch, settings);
    const Layout layout = layoutOf(sketch, list, settings);
    if (layout.aisles > setting::aisles.most || layout.blocks > setting::blocks.most ||
        layout.levels > 10 * setting::levels.most ||
        2.0 * layout.aisles * layout.bays * layout.blocks * layout.levels > Floor::maxSlots) {
        throw InputError(say("%1: read as %2, locations such as %3 give %4 of %5 on %6, which is no floor. "
                             "Give the code pattern (code_pattern).",
                             list.fileName, reading.pattern, inQuotes(list.rows.front().code),
                             counted(layout.aisles, "aisle"), counted(sketch.bayYs.size(), "bay"),
                             counted(layout.levels, "level")));
    }
    InferredFloor inferred{
        layout, reading.pattern,
        say("The floor was inferred from %1 in %2, by the code pattern %3: %4 in %5 on %6. %7",
            counted(list.rows.size(), "location"), list.fileName, reading.pattern,
            counted(layout.aisles, "aisle"), counted(layout.blocks, "block"), counted(layout.levels, "level"),
            sketch.account)};
    if (reading.hadLostZeros) {
        inferred.account += ' ' + say("The shorter codes were taken to have lost a leading zero.");
    }
    if (!measured) {
        inferred.rivalPatterns = rivalsAmong(readings);
    }
    if (!inferred.rivalPatterns.empty()) {
        inferred.account += ' ' + say("The codes could also be read as %1, which gives another floor.",
                                      inferred.rivalPatterns.front());
    }
    if (!doubt.isBelievable() && !isUsersChoice) {
        inferred.disbelief =
            measured ? say("No believable floor comes of the coordinates in %1: it would have %2. Say what "
                           "one unit of them is (coordinate_scale), or go by the codes (coordinates).",
                           list.fileName, doubt.cause)
                     : say("No believable floor comes of the codes in %1: read as %2, it would have %3. Say "
                           "how they are built (code_pattern), or draw the building.",
                           list.fileName, reading.pattern, doubt.cause);
    }
    return inferred;
}

} // namespace reslot
