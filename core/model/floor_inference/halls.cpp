#include "core/model/floor_inference/halls.h"

#include "core/base/words.h"
#include "core/model/floor_inference/code_pattern.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/pattern_guess.h"
#include "core/model/survey/grid_as_building.h"

#include <map>

namespace reslot {
namespace {

/// The locations that the codes put into one aisle, in the coordinates' own unit.
struct CodedAisle {
    std::vector<LocationList::Row> rows;
    Bounds bounds;
    double lowest = std::numeric_limits<double>::max();
    double highest = std::numeric_limits<double>::lowest();

    /// None if it is too stubby to tell.
    std::optional<bool> runsAlongX() const {
        constexpr double leastSlenderness = 2;
        constexpr std::size_t fewestLocations = 6;
        const Point size = bounds.high - bounds.low;
        const bool isClear = rows.size() >= fewestLocations &&
                             std::max(size.x, size.y) > leastSlenderness * std::min(size.x, size.y);
        return isClear ? std::optional(size.x > size.y) : std::nullopt;
    }
};

struct Hall {
    int storey = 0;
    bool runsAlongX = false;
    std::vector<const CodedAisle*> aisles;
};

std::vector<CodedAisle> aislesFromTheGroundUp(const LocationList& list, const CodePattern& pattern) {
    std::map<std::string, CodedAisle> byName;
    for (const LocationList::Row& row : list.rows) {
        CodedAisle& aisle = byName[pattern.partsOf(row.code).aisle];
        aisle.rows.push_back(row);
        aisle.bounds.include({row.position->x, row.position->y});
        aisle.lowest = std::min(aisle.lowest, row.height.value_or(0));
        aisle.highest = std::max(aisle.highest, row.height.value_or(0));
    }
    std::vector<CodedAisle> aisles;
    std::ranges::for_each(byName, [&](auto& entry) { aisles.push_back(std::move(entry.second)); });
    std::ranges::stable_sort(aisles, {}, &CodedAisle::lowest);
    return aisles;
}

/// An aisle whose direction is not clear goes with the nearest one whose is.
void addHallsOf(std::span<const CodedAisle> aisles, int storey, std::vector<Hall>& halls) {
    std::array<Hall, 2> found{Hall{storey, false, {}}, Hall{storey, true, {}}};
    for (const CodedAisle& aisle : aisles) {
        const auto away = [&](const CodedAisle& other) {
            return other.runsAlongX() ? straight(aisle.bounds.centre(), other.bounds.centre())
                                      : std::numeric_limits<Metres>::max();
        };
        const CodedAisle& model = aisle.runsAlongX() ? aisle : *std::ranges::min_element(aisles, {}, away);
        found.at(model.runsAlongX().value_or(false) ? 1 : 0).aisles.push_back(&aisle);
    }
    std::ranges::stable_sort(found, std::greater(), [](const Hall& hall) { return hall.aisles.size(); });
    std::ranges::copy_if(found, std::back_inserter(halls),
                         [](const Hall& hall) { return !hall.aisles.empty(); });
}

/// A storey begins where two or more aisles stand wholly above all that came before.
std::vector<Hall> hallsAmong(std::span<const CodedAisle> aisles) {
    std::vector<Hall> halls;
    for (int storey = 0; !aisles.empty(); ++storey) {
        std::size_t count = 1;
        for (double top = aisles.front().highest;
             count < aisles.size() &&
             (aisles[count].lowest <= top || count == 1 || count + 1 == aisles.size());
             ++count) {
            top = std::max(top, aisles[count].highest);
        }
        addHallsOf(aisles.first(count), storey, halls);
        aisles = aisles.subspan(count);
    }
    return halls;
}

/// Adds its racks, and returns where its grid would have the depot.
Point addHall(const InferredFloor& inferred, const LocationList& list, int storey, Building& building) {
    const Floor floor(inferred.layout);
    const auto turned = [&](Point point) { return inferred.isTurned ? turnedLeft(point) : point; };
    Point shift;
    for (const LocationList::Row& row : list.rows) {
        const Point given = Point{row.position->x, row.position->y} * inferred.unit.value();
        shift = shift + (given - turned(floor.pointOf(floor.find(row.code).value()))) *
                            (1 / static_cast<double>(list.rows.size()));
    }
    const Building alone = buildingFrom(floor, GridLanes::Derived);
    for (Part one : alone.parts) {
        std::ranges::for_each(one.points, [&](Point& point) { point = turned(point) + shift; });
        one.storey = storey;
        if (one.is<part::Rack>()) {
            building.parts.push_back(one);
        }
    }
    building.aisleWidth = alone.aisleWidth;
    return turned(floor.depot()) + shift;
}

} // namespace

std::optional<InferredBuilding> inferBuilding(const LocationList& list, const Settings& settings) {
    if (settings[setting::coordinates] != CoordinateUse::WhereGiven ||
        !std::ranges::all_of(list.rows,
                             [](const LocationList::Row& row) { return row.position.has_value(); })) {
        return std::nullopt;
    }
    const CodePattern pattern = patternOf(list, settings[setting::codePattern]);
    const std::vector<CodedAisle> aisles = aislesFromTheGroundUp(list, pattern);
    const std::vector<Hall> halls = hallsAmong(aisles);
    const auto isSingleAisle = [](const Hall& hall) { return hall.aisles.size() < 2; };
    if (halls.size() < 2 || halls.back().storey >= Building::maxStoreys ||
        std::ranges::any_of(halls, isSingleAisle)) {
        return std::nullopt;
    }
    Building building{.storeys = {}};
    Settings own = Settings()
                       .set(setting::codePattern, pattern.text())
                       .set(setting::coordinateScale, settings[setting::coordinateScale]);
    StoreyPoint below;
    for (const Hall& hall : halls) {
        LocationList ofHall{
            .path = {}, .fileName = list.fileName, .rows = {}, .coordinateUnit = list.coordinateUnit};
        std::ranges::for_each(hall.aisles, [&](const CodedAisle* aisle) {
            std::ranges::copy(aisle->rows, std::back_inserter(ofHall.rows));
        });
        const InferredFloor inferred =
            inferFloor(ofHall, own.set(setting::coordinates, hall.runsAlongX ? CoordinateUse::AislesAlongX
                                                                             : CoordinateUse::AislesAlongY));
        own.set(setting::coordinateScale, inferred.unit.value());
        const Point corner = addHall(inferred, ofHall, hall.storey, building);
        if (hall.storey == std::ssize(building.storeys)) {
            building.storeys.push_back(
                {.height = hall.storey == 0 ? 0 : hall.aisles.front()->lowest * inferred.unit});
            building.parts.push_back(
                hall.storey == 0 ? Part{part::Start{}, {corner}}
                                 : Part{part::Stairs{hall.storey}, {below.point, corner}, below.storey});
            below = {corner, hall.storey};
        }
    }
    std::string account =
        say("The coordinates of the %1 in %2 show %3 on %4, with one unit as %5 m. The walls are not known, "
            "and the start is a guess.",
            counted(list.rows.size(), "location"), list.fileName, counted(halls.size(), "hall"),
            counted(building.storeys.size(), "storey"), own[setting::coordinateScale]);
    account += building.storeys.size() > 1
                   ? ' ' + say("So are the stairs, and the %1 s that they take.", part::Stairs().time)
                   : "";
    return InferredBuilding{std::move(building), account + ' ' + say("Correct them in the Building view.")};
}

} // namespace reslot
