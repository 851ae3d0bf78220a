#include "core/model/floor_inference/from_codes.h"

#include "core/base/words.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor_inference/inference_settings.h"

namespace reslot {
namespace {

/// Numbered bays keep their gaps, unless the numbers are too sparse to be a count.
std::vector<int> bayNumbers(const std::vector<std::string>& names) {
    std::vector<int> numbers;
    numbers.reserve(names.size());
    const bool areNumbers =
        std::ranges::all_of(names, [](const std::string& name) { return isNumber(name) && name.size() < 8; });
    // A count may skip bays with no pick, and on a short list that may be most of them.
    constexpr int numbersPerNamedBay = 4;
    constexpr int numbersToSpare = 20;
    const bool count = areNumbers && std::stoi(names.back()) - std::stoi(names.front()) <
                                         numbersPerNamedBay * std::ssize(names) + numbersToSpare;
    // From an odd number, so that odd stays left.
    const int first = count ? std::stoi(names.front()) - 1 + std::stoi(names.front()) % 2 : 0;
    for (const std::string& name : names) {
        numbers.push_back(count ? std::stoi(name) - first : static_cast<int>(numbers.size()));
    }
    return numbers;
}

} // namespace

Sketch sketchFromCodes(std::span<const CodeParts> parts, const Settings& settings) {
    const NaturalRanks aisles(parts, &CodeParts::aisle);
    const NaturalRanks bays(parts, &CodeParts::bay);
    const NaturalRanks sides(parts, &CodeParts::side);
    const NaturalRanks levels(parts, &CodeParts::level);
    const std::vector<int> numbers = bayNumbers(bays.values());
    const SideNumbering numbering = settings[setting::sides];
    const bool sidesAreCoded = sides.values().size() > 1;
    const int racksPerAisle = !sidesAreCoded && numbering == SideNumbering::RackPairs ? 2 : 1;
    const int numbersPerBay = !sidesAreCoded && numbering == SideNumbering::OddEven ? 2 : 1;

    Sketch sketch;
    for (const CodeParts& one : parts) {
        const int rack = aisles[one.aisle];
        const int number = numbers[bays[one.bay]];
        const bool isRight = (sides[one.side] + rack % racksPerAisle + number % numbersPerBay) % 2 == 1;
        sketch.places.push_back({rack / racksPerAisle, number / numbersPerBay,
                                 isRight ? RackSide::Right : RackSide::Left, levels[one.level]});
    }
    for (std::size_t rack = 0; rack < aisles.values().size(); rack += racksPerAisle) {
        sketch.aisleXs.push_back(static_cast<double>(sketch.aisleNames.size()) *
                                 settings[setting::aislePitch]);
        sketch.aisleNames.push_back(aisles.values()[rack]);
    }
    sketch.bayWidth = settings[setting::bayWidth];
    for (int bay = 0; bay <= numbers.back() / numbersPerBay; ++bay) {
        sketch.bayYs.push_back(bay * sketch.bayWidth);
    }
    for (const Location& place : sketch.places) {
        sketch.points.push_back({sketch.aisleXs[place.aisle], sketch.bayYs[place.bay]});
    }
    sketch.account = say("The spacing is assumed: %1 m between aisles and %2 m between bays.",
                         settings[setting::aislePitch], sketch.bayWidth);
    return sketch;
}

} // namespace reslot
