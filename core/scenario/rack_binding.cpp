#include "core/scenario/rack_binding.h"

#include "core/model/building/rack_codes.h"
#include "core/model/floor_inference/code_reading.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/scenario/scenario_building.h"

#include <map>
#include <numeric>
#include <set>

namespace reslot {
namespace {

using CodedLocation = std::pair<std::string, CodeParts>;

struct Naturally {
    bool operator()(const std::string& a, const std::string& b) const { return comesNaturallyBefore(a, b); }
};

/// Each value's place along the rack or up it. Numbers keep their gaps, since a list may leave out what is
/// empty.
std::map<std::string, int, Naturally> placesOf(std::span<const CodedLocation> locations,
                                               std::string CodeParts::*which, int most) {
    constexpr std::size_t longestNumber = 6;
    std::map<std::string, int, Naturally> places;
    std::ranges::for_each(locations, [&](const CodedLocation& one) { places.emplace(one.second.*which, 0); });
    const bool areNumbers = std::ranges::all_of(places, [](const auto& entry) {
        return isNumber(entry.first) && entry.first.size() <= longestNumber;
    });
    const auto fromTheFirst = [&](const std::string& value) {
        return std::stoi(value) - std::stoi(places.begin()->first);
    };
    int step = 0;
    for (auto entry = places.begin(); areNumbers && entry != places.end(); ++entry) {
        step = std::gcd(step, fromTheFirst(entry->first));
    }
    const bool keepsGaps = step > 0 && fromTheFirst(places.rbegin()->first) / step <
                                           std::min<std::ptrdiff_t>(2 * std::ssize(places), most);
    int next = 0;
    for (auto& [value, place] : places) {
        place = keepsGaps ? fromTheFirst(value) / step : next++;
    }
    return places;
}

/// The racks stand in a row, and share the bays by their lengths. What they cannot hold stays left over.
void bindSide(std::span<const CodedLocation> locations, std::vector<Part*> racks) {
    if (locations.empty()) {
        return;
    }
    const auto bays = placesOf(locations, &CodeParts::bay, part::Rack::maxBays);
    const auto places = placesOf(locations, &CodeParts::position, part::Rack::maxPlaces);
    const auto levels = placesOf(locations, &CodeParts::level, part::Rack::maxLevels);
    std::ranges::sort(racks, {}, [along = racks.front()->line().direction()](const Part* rack) {
        return dot(rack->line().from, along);
    });
    Metres lengthLeft = 0;
    std::ranges::for_each(racks, [&](const Part* rack) { lengthLeft += rack->line().length(); });
    int firstBay = 0;
    for (Part* one : racks) {
        part::Rack& rack = *one->as<part::Rack>();
        const int baysLeft = bays.rbegin()->second + 1 - firstBay;
        rack.bays = std::clamp(static_cast<int>(std::lround(baysLeft * (one->line().length() / lengthLeft))),
                               1, part::Rack::maxBays);
        rack.places = std::min(places.rbegin()->second + 1, part::Rack::maxPlaces);
        rack.levels = std::min(levels.rbegin()->second + 1, part::Rack::maxLevels);
        rack.listed.assign(static_cast<std::size_t>(rack.bays) * rack.places * rack.levels, {});
        for (const auto& [code, parts] : locations) {
            const RackSlot slot{bays.at(parts.bay) - firstBay, places.at(parts.position),
                                levels.at(parts.level)};
            if (slot.bay >= 0 && slot.bay < rack.bays && slot.place < rack.places &&
                slot.level < rack.levels) {
                rack.listed[indexIn(rack, slot)] = code;
            }
        }
        firstBay += rack.bays;
        lengthLeft -= one->line().length();
    }
}

void bindAisle(const CodesOfAnAisle& aisle, std::span<Part* const> racks) {
    std::array<std::vector<Part*>, 2> sides;
    const Point along = racks.front()->line().direction();
    for (Part* rack : racks) {
        rack->name = aisle.name;
        sides.at(cross(along, rack->facing()) < 0 ? 0 : 1).push_back(rack);
    }
    const bool hasTwoSides = !sides[0].empty() && !sides[1].empty();
    const std::string firstSide = std::ranges::min(aisle.locations, {}, [](const CodedLocation& one) {
                                      return one.second.side;
                                  }).second.side;
    const bool areSidesCoded = std::ranges::any_of(
        aisle.locations, [&](const CodedLocation& one) { return one.second.side != firstSide; });
    std::array<std::vector<CodedLocation>, 2> codes;
    for (const CodedLocation& one : aisle.locations) {
        const bool isEven = isNumber(one.second.bay) && one.second.bay.back() % 2 == 0;
        codes.at((areSidesCoded ? one.second.side != firstSide : hasTwoSides && isEven) ? 1 : 0)
            .push_back(one);
    }
    if (hasTwoSides) {
        bindSide(codes[0], sides[0]);
        bindSide(codes[1], sides[1]);
    } else {
        bindSide(codes[0], {racks.begin(), racks.end()});
    }
}

} // namespace

std::vector<CodesOfAnAisle> byAisle(std::span<const std::string> codes, const Scenario& scenario) {
    const LocationList* list = knownLocationsOf(scenario);
    if (list == nullptr || codes.empty()) {
        return {};
    }
    const CodeReading reading = codeReadingsOf(*list, scenario.settings[setting::codePattern]).front();
    const std::set<std::string_view> wanted(codes.begin(), codes.end());
    std::map<std::string, CodesOfAnAisle> named;
    for (std::size_t row = 0; row < list->rows.size(); ++row) {
        const std::string& code = list->rows[row].code;
        const CodeParts& parts = reading.parts[row];
        if (!wanted.contains(code)) {
            continue;
        }
        named.try_emplace(naturalKeyOf(parts.aisle), CodesOfAnAisle{parts.aisle, {}})
            .first->second.locations.emplace_back(code, parts);
    }
    std::vector<CodesOfAnAisle> aisles;
    std::ranges::for_each(named, [&](auto& entry) { aisles.push_back(std::move(entry.second)); });
    return aisles;
}

void bindCodes(std::span<const CodesOfAnAisle> aisles, const Selected& selected, Building& building) {
    std::map<std::string, std::vector<Part*>, Naturally> named;
    for (const std::size_t index : selected) {
        if (Part& one = building.parts[index]; one.is<part::Rack>()) {
            named[one.name].push_back(&one);
        }
    }
    for (auto racks = named.begin(); racks != named.end() && !aisles.empty();
         ++racks, aisles = aisles.subspan(1)) {
        bindAisle(aisles.front(), racks->second);
    }
}

} // namespace reslot
