#include "core/io/import/location_collector.h"

#include "core/base/text.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/non_racks.h"
#include "core/io/text/reading_settings.h"
#include "core/model/floor/floor.h"
#include "core/model/floor_inference/code_pattern.h"
#include "core/model/floor_inference/pattern_from_columns.h"

#include <cmath>
#include <map>
#include <set>

namespace reslot {
namespace {

/// Systems write 0, 0 for a location that has not been measured. One that really is there has no more levels
/// than others, and is in line with some.
void forgetPlaceholderCoordinates(std::vector<LocationList::Row>& rows) {
    std::map<std::pair<double, double>, std::size_t> counts;
    for (const LocationList::Row& row : rows) {
        if (row.position) {
            ++counts[{row.position->x, row.position->y}];
        }
    }
    const auto origin = counts.extract({0, 0});
    const bool isInLine = std::ranges::any_of(
        counts, [](const auto& one) { return one.first.first == 0 || one.first.second == 0; });
    if (!origin || (isInLine && std::ranges::any_of(counts, [&](const auto& one) {
                        return one.second >= origin.mapped();
                    }))) {
        return;
    }
    for (LocationList::Row& row : rows) {
        if (row.position && row.position->x == 0 && row.position->y == 0) {
            row.position.reset();
            row.height.reset();
        }
    }
}

/// Its code without the level, which comes last.
std::string bayOf(const LocationList::Row& row) {
    if (!row.parts.aisle.empty() && !row.parts.bay.empty()) {
        return message(row.parts.aisle, " ", row.parts.bay);
    }
    const std::size_t last = row.code.find_last_of(codeSeparators);
    return lowerCase(
        std::string_view(row.code).substr(0, last != std::string::npos ? last : row.code.size() - 1));
}

using Points = std::set<std::pair<double, double>>;

/// A pallet spans several pick slots. Placed between two of them it would cut the rack into slivers, so it
/// gets the coordinates of the first. So does one that has none.
void alignWithItsBay(LocationList::Row& reserve, const Points& pickSlots) {
    constexpr std::size_t mostSlotsAcrossABay = 6;
    if (pickSlots.empty() || pickSlots.size() > mostSlotsAcrossABay) {
        return;
    }
    const auto [x, y] = *pickSlots.begin();
    const auto [lastX, lastY] = *pickSlots.rbegin();
    if (!reserve.position ||
        std::hypot(reserve.position->x - x, reserve.position->y - y) <= std::hypot(lastX - x, lastY - y)) {
        reserve.position = {x, y};
    }
}

void noteMissingCoordinates(const LocationList& list, std::vector<std::string>& notes) {
    const auto isPlaced = [](const LocationList::Row& row) { return row.position.has_value(); };
    if (const auto unplaced = std::ranges::find_if_not(list.rows, isPlaced);
        unplaced != list.rows.end() && std::ranges::any_of(list.rows, isPlaced)) {
        notes.push_back(say("The coordinates in %1 are not used, since %2 has none, or only 0, 0.",
                            list.fileName, inQuotes(unplaced->code)));
    }
}

} // namespace

LocationCollector::LocationCollector(const Table& table) : reading_(table.reading()) {
    list_.fileName = table.fileName();
    list_.coordinateUnit =
        unitInHeader(table, table.has(Field::X) ? Field::X : Field::Coordinates, vocabulary().lengths);
    list_.volumeUnit = unitInHeader(table, Field::MaxVolume, vocabulary().volumes);
}

std::uint32_t LocationCollector::add(LocationFacts facts) {
    const CodeIndex::Entry entry = keys_.add(lowerCase(facts.row.code));
    if (entry.isNew) {
        if (facts_.size() == Floor::maxSlots) {
            throw InputError(
                say("%1 has more locations than the limit of %2.", list_.fileName, Floor::maxSlots));
        }
        facts_.push_back(std::move(facts));
    }
    return entry.number;
}

/// If it were all of them, the word would mean something else here.
void LocationCollector::passOver(LocationUse use, std::vector<std::string>& notes) {
    const auto isKept = [use](const LocationFacts& facts) { return facts.use != use; };
    const std::span gone(std::stable_partition(facts_.begin(), facts_.end(), isKept), facts_.end());
    if (gone.empty() || gone.size() == facts_.size()) {
        return;
    }
    std::vector<std::string_view> codes;
    for (const LocationFacts& facts : gone) {
        codes.push_back(facts.row.code);
        list_.passedOver.push_back(facts.row.code);
    }
    constexpr std::size_t named = 4;
    const std::string some = someOf(codes, named);
    if (use == LocationUse::Unplaceable) {
        notes.push_back(say("Left out of %1, as their codes are unlike all others and tell no place: %2.",
                            list_.fileName, some));
    } else {
        notes.push_back(say("Left out of %1, as places that are not racks: %2.", list_.fileName, some));
    }
    facts_.resize(facts_.size() - gone.size());
}

/// A reserve location is a part of the floor if it has coordinates as the pick slots do, or else lies in the
/// same bay as one. Any other would bend the floor that is inferred.
void LocationCollector::keepReserveApart(std::vector<std::string>& notes) {
    const auto hasPosition = [](const LocationList::Row& row) {
        return row.position && (row.position->x != 0 || row.position->y != 0);
    };
    std::map<std::string, Points> bays;
    bool havePositions = false;
    std::vector<std::string_view> codes;
    for (const LocationFacts& facts : facts_) {
        if (facts.use == LocationUse::Reserve) {
            codes.push_back(facts.row.code);
        } else if (facts.use == LocationUse::Picking) {
            if (Points& points = bays[bayOf(facts.row)]; facts.row.position) {
                points.emplace(facts.row.position->x, facts.row.position->y);
            }
            havePositions = havePositions || hasPosition(facts.row);
        }
    }
    // If it were all of them, the word would mean something else here.
    if (codes.empty() || bays.empty()) {
        return;
    }
    constexpr std::size_t named = 4;
    notes.push_back(say("Taken from %1 as reserve, which is not picked from on tours: %2.", list_.fileName,
                        someOf(codes, named)));
    std::vector<LocationFacts> onTheFloor;
    for (LocationFacts& facts : facts_) {
        facts.row.isReserve = facts.use == LocationUse::Reserve;
        const auto bay = facts.row.isReserve ? bays.find(bayOf(facts.row)) : bays.end();
        if (bay != bays.end()) {
            alignWithItsBay(facts.row, bay->second);
        }
        if (!facts.row.isReserve || (havePositions ? hasPosition(facts.row) : bay != bays.end())) {
            onTheFloor.push_back(std::move(facts));
        } else {
            list_.reserveElsewhere.push_back(std::move(facts.row));
        }
    }
    facts_ = std::move(onTheFloor);
}

std::shared_ptr<LocationList> LocationCollector::finish(std::string path,
                                                        std::vector<std::string>& notes) && {
    const auto codes = [this] {
        std::vector<std::string_view> all;
        std::ranges::transform(facts_, std::back_inserter(all),
                               [](const LocationFacts& facts) { return std::string_view(facts.row.code); });
        return all;
    };
    if (reading_[setting::skipReserve]) {
        keepReserveApart(notes);
    }
    if (reading_[setting::skipNonRacks]) {
        for (const std::size_t number : nonRacksAmong(codes())) {
            facts_[number].use = LocationUse::NotARack;
        }
        passOver(LocationUse::NotARack, notes);
        for (const std::size_t number : oddOnesAmong(codes())) {
            const LocationList::Row& row = facts_[number].row;
            facts_[number].use =
                row.position || !row.parts.aisle.empty() ? facts_[number].use : LocationUse::Unplaceable;
        }
        passOver(LocationUse::Unplaceable, notes);
    }
    std::vector<CodeParts> parts;
    std::ranges::transform(facts_, std::back_inserter(parts),
                           [](const LocationFacts& facts) { return facts.row.parts; });
    list_.pattern = patternFromColumns(codes(), parts);
    std::ranges::for_each(facts_,
                          [this](LocationFacts& facts) { list_.rows.push_back(std::move(facts.row)); });
    forgetPlaceholderCoordinates(list_.rows);
    noteMissingCoordinates(list_, notes);
    list_.path = std::move(path);
    return std::make_shared<LocationList>(std::move(list_));
}

} // namespace reslot
