#include "core/model/floor_inference/inferred_building.h"

#include "core/base/natural_order.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor_inference/code_reading.h"
#include "core/model/floor_inference/from_codes.h"
#include "core/model/floor_inference/from_coordinates.h"
#include "core/model/floor_inference/hall_racks.h"
#include "core/model/floor_inference/halls.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/survey/aisle_lines.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

/// One hall's share of a list.
struct HallLocations {
    LocationList list;
    std::vector<CodeParts> parts;
};

HallLocations locationsOf(const Hall& hall, const LocationList& list, std::span<const CodeParts> parts) {
    HallLocations own{
        {.path = {}, .fileName = list.fileName, .rows = {}, .coordinateUnit = list.coordinateUnit}, {}};
    for (const std::size_t row : hall.rows) {
        own.list.rows.push_back(list.rows[row]);
        own.parts.push_back(parts[row]);
    }
    return own;
}

Point middleOf(const LocationList& list) {
    Bounds bounds;
    for (const LocationList::Row& row : list.rows) {
        const LocationList::Position at = row.position.value_or(LocationList::Position());
        bounds.include({at.x, at.y});
    }
    return bounds.centre();
}

/// Aisle 1 upstairs is not aisle 1 downstairs.
void tellAislesOfStoreysApart(Building& building) {
    std::map<std::string, int> firstStoreyOf;
    for (Part& rack : building.parts) {
        if (firstStoreyOf.try_emplace(rack.name, rack.storey).first->second != rack.storey) {
            rack.name = message(rack.name, " (", building.storeyName(rack.storey), ")");
        }
    }
}

Point aisleEndNearest(Point point, int storey, const Building& building) {
    std::vector<Point> ends;
    for (const Segment& aisle : aisleLinesOf(building, storey)) {
        ends.insert(ends.end(), {aisle.from, aisle.to});
    }
    return std::ranges::min(ends, {}, [point](Point end) { return straight(point, end); });
}

/// Tours start at the front of the first aisle. Each flight of stairs arrives as near to that as it can.
void guessStartAndStairs(Building& building) {
    const Point start = aisleEndNearest(building.parts.front().points.front(), 0, building);
    building.parts.push_back({.kind = part::Start{}, .points = {start}, .isGuessed = true});
    for (int storey = 1; storey < std::ssize(building.storeys); ++storey) {
        const Point top = aisleEndNearest(start, storey, building);
        building.parts.push_back({.kind = part::Stairs{storey},
                                  .points = {aisleEndNearest(top, storey - 1, building), top},
                                  .storey = storey - 1,
                                  .isGuessed = true});
    }
}

Storey storeyFor(const std::string& name, Metres lowest, const Building& building) {
    constexpr Metres usualHeight = 4;
    const Metres below = building.storeys.empty() ? -usualHeight : building.storeys.back().height;
    // A bare number reads better as the building's own name for the storey.
    return {isNumber(name) ? "" : name,
            !building.storeys.empty() && lowest > below + 1 ? lowest : below + usualHeight};
}

std::string accountOf(const Building& building, std::size_t halls, const LocationList& list,
                      const std::string& scale) {
    std::string account =
        say("The %1 in %2 lie in %3 on %4.", counted(list.rows.size(), "location"), list.fileName,
            counted(halls, "hall"), counted(building.storeys.size(), "storey"));
    account += ' ' + scale + ' ' + say("The walls are not known, and the start is a guess.");
    account += building.storeys.size() > 1
                   ? ' ' + say("So are the stairs, and the %1 s that they take.", part::Stairs().time)
                   : "";
    return account + ' ' + say("Correct them in the Building view.");
}

CoordinateUse coordinatesOf(const Hall& hall) {
    return hall.runsAlongX ? CoordinateUse::AislesAlongX : CoordinateUse::AislesAlongY;
}

} // namespace

std::optional<InferredBuilding> inferBuilding(const LocationList& list, const Settings& settings) {
    const bool measured = isMeasured(list, settings);
    const auto isUpstairs = [&](const LocationList::Row& row) {
        return row.storey != list.rows.front().storey;
    };
    const bool seeksHalls = measured && settings[setting::coordinates] == CoordinateUse::WhereGiven;
    if (!seeksHalls && std::ranges::none_of(list.rows, isUpstairs)) {
        return std::nullopt;
    }
    const CodeReading reading = codeReadingsOf(list, settings[setting::codePattern]).front();
    const Halls halls = hallsOf(list, reading.parts, seeksHalls);
    if (halls.all.size() < 2 || halls.storeyNames.size() > Building::maxStoreys) {
        return std::nullopt;
    }

    Building building{.storeys = {}, .isScaleGuessed = !measured};
    Settings own = settings;
    std::string scale;
    for (const Hall& hall : halls.all) {
        const auto [ofHall, parts] = locationsOf(hall, list, reading.parts);
        if (seeksHalls) {
            own.set(setting::coordinates, coordinatesOf(hall));
        }
        const Sketch sketch =
            measured ? sketchFromCoordinates(ofHall, parts, own) : sketchFromCodes(parts, own);
        if (!doubtAbout(sketch, parts).isBelievable()) {
            return std::nullopt;
        }
        if (scale.empty()) {
            // The largest hall of the ground floor settles the unit for all.
            scale = measured ? say("One unit of the coordinates is taken to be %1 m.", sketch.unit)
                             : sketch.account;
            building.isScaleGuessed =
                !measured || (list.coordinateUnit == 0 && settings[setting::coordinateScale] == 0);
            own.set(setting::coordinateScale, sketch.unit.value());
        }
        if (hall.storey == std::ssize(building.storeys)) {
            const auto height = [](const LocationList::Row& row) { return row.height.value_or(0); };
            building.storeys.push_back(
                storeyFor(halls.storeyNames[hall.storey],
                          height(std::ranges::min(ofHall.rows, {}, height)) * sketch.unit, building));
        }
        for (Part& rack : racksOf(sketch, ofHall, parts, middleOf(list) * sketch.unit.value())) {
            rack.storey = hall.storey;
            building.parts.push_back(std::move(rack));
        }
    }
    if (building.parts.size() > Building::maxParts / 2) {
        return std::nullopt;
    }
    tellAislesOfStoreysApart(building);
    guessStartAndStairs(building);
    std::string account = accountOf(building, halls.all.size(), list, scale);
    return InferredBuilding{std::move(building), std::move(account)};
}

} // namespace reslot
