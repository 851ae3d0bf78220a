#include "core/model/survey/spot_layout.h"

#include <numeric>

namespace reslot {
namespace {

/// A location this near to its lane is taken to be given at the lane, and its rack is drawn beside it.
constexpr Metres onTheLane = 0.3;

RackSide sideOf(const Shelf& shelf, const Standpoint& standpoint) {
    const Point rack = shelf.bay ? shelf.bay->centre : shelf.place.point;
    return cross(standpoint.along, rack - standpoint.place.point) < -touching.value() ? RackSide::Right
                                                                                      : RackSide::Left;
}

Footprint cellOf(const Shelf& shelf, const Standpoint& standpoint) {
    constexpr double usualSize = 0.8;
    const bool isOnTheLane = straight(shelf.place.point, standpoint.place.point) < onTheLane;
    const Point aside =
        turnedLeft(standpoint.along) * (sideOf(shelf, standpoint) == RackSide::Left ? usualSize : -usualSize);
    return shelf.bay.value_or(Footprint{isOnTheLane ? standpoint.place.point + aside : shelf.place.point,
                                        standpoint.along, usualSize, usualSize});
}

/// The same for shelves that follow each other in the pick sequence at one place.
std::vector<std::size_t> visitsOf(std::span<const OwnLocation> locations,
                                  std::span<const Standpoint> standpoints) {
    const std::vector<std::size_t> order = inPickOrder(locations);
    std::vector<std::size_t> visits(order.size());
    for (std::size_t next = 1; next < order.size(); ++next) {
        const Standpoint& before = standpoints[order[next - 1]];
        const Standpoint& now = standpoints[order[next]];
        const bool stays = now.lane == before.lane && magnitude(now.offset - before.offset) < touching;
        visits[order[next]] = visits[order[next - 1]] + (stays ? 0 : 1);
    }
    return visits;
}

/// Its rack's name, or else what its codes begin with.
std::string aisleNameOf(const Shelf& first, const Shelf& last) {
    const std::string& code = first.own.code;
    const std::size_t separator = code.find_first_of("-._/: ");
    const bool isShared =
        separator != std::string::npos && last.own.code.starts_with(code.substr(0, separator + 1));
    return first.aisle.empty() && isShared ? code.substr(0, separator) : std::string(first.aisle);
}

/// Takes shelves lane by lane and by offset, and opens a spot whenever one does not fit the last.
class SpotFiller {
public:
    SpotFiller(Site& site, SpotLayout& made) : site_(site), made_(made) {}

    Location add(const Shelf& shelf, const Standpoint& standpoint, std::size_t visit) {
        const bool isNewLane = made_.lanes.size() == 0 || made_.lanes[lastLane()] != standpoint.lane;
        if (isNewLane) {
            made_.lanes.append(standpoint.lane);
            made_.layout.aisleNames.emplace_back();
            site_.lanes.append({});
            firstOfLane_ = &shelf;
        }
        made_.layout.aisleNames.back() = aisleNameOf(*firstOfLane_, shelf);
        Footprint cell = cellOf(shelf, standpoint);
        cell.centre = site_.onPlan({cell.centre, standpoint.place.storey});
        const RackSide side = sideOf(shelf, standpoint);
        const std::uint64_t slot = std::uint64_t{1}
                                   << (2 * shelf.own.location.level + static_cast<int>(side));
        const bool isSideTaken = (filled_ & (evenBits << indexOf(side))) != 0;
        if (isNewLane || visit != visit_ || magnitude(standpoint.offset - offset_) >= touching ||
            (filled_ & slot) != 0 || (isSideTaken && cellAt(side).centre != cell.centre)) {
            open(standpoint, visit);
        }
        filled_ |= slot;
        cellAt(side) = cell;
        return {static_cast<int>(lastLane()), static_cast<int>(site_.lanes[lastLane()].spotCount) - 1, side,
                shelf.own.location.level};
    }

private:
    static constexpr std::uint64_t evenBits = 0x5555'5555'5555'5555;

    LaneId lastLane() const { return idAt<LaneId>(made_.lanes.size() - 1); }
    Footprint& cellAt(RackSide side) { return site_.cells[site_.cells.size() - 2 + indexOf(side)]; }
    void open(const Standpoint& standpoint, std::size_t visit) {
        // Within a touch of the last spot, the order of the offsets is not that of the shelves.
        const bool staysPut =
            site_.lanes[lastLane()].spotCount > 0 && standpoint.offset - offset_ < touching / 10;
        const Site::Spot spot = staysPut ? site_.spots[idAt<SpotId>(site_.spots.size() - 1)]
                                         : Site::Spot{site_.onPlan(standpoint.place), standpoint.offset};
        site_.spots.append(spot);
        site_.cells.insert(site_.cells.end(), 2, Footprint{spot.point});
        ++site_.lanes[lastLane()].spotCount;
        offset_ = spot.offset;
        visit_ = visit;
        filled_ = 0;
    }

    Site& site_;
    SpotLayout& made_;
    const Shelf* firstOfLane_ = nullptr;
    /// Of the last spot.
    Metres offset_ = 0;
    std::size_t visit_ = 0;
    std::uint64_t filled_ = 0;
};

/// Within a chain on open ground.
constexpr Metres longestStep = 6;

/// What is round a corner counts as too far for a step.
std::pair<std::vector<std::size_t>::iterator, Metres>
nearestAmong(std::vector<std::size_t>& left, std::span<const Shelf> shelves, Point from, const Sight& sight) {
    auto nearest = left.begin();
    Metres least = std::numeric_limits<Metres>::max();
    for (auto other = left.begin(); other != left.end(); ++other) {
        const Segment step{from, shelves[*other].place.point};
        if (dot(step.to - step.from, step.to - step.from) >= least.value() * least.value()) {
            continue;
        }
        if (const Metres away =
                step.length() + (step.length() < longestStep && !sight.isClear(step) ? longestStep : 0);
            away < least) {
            nearest = other;
            least = away;
        }
    }
    return {nearest, least};
}

} // namespace

SpotLayout layOutSpots(std::span<const Shelf> shelves, std::span<const Standpoint> standpoints,
                       const SurveyTerms& terms, Site& site) {
    SpotLayout made{{.skusPerSlot = terms.skusPerSlot, .unitsPerSlot = terms.unitsPerSlot}, {}};
    Layout& layout = made.layout;
    std::ranges::transform(shelves, std::back_inserter(layout.ownLocations), &Shelf::own);
    const std::vector<std::size_t> visits = terms.keepsSequence ? visitsOf(layout.ownLocations, standpoints)
                                                                : std::vector<std::size_t>(shelves.size());
    std::vector<std::size_t> order(shelves.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t shelf) {
        return std::tuple(standpoints[shelf].lane, std::lround(standpoints[shelf].offset / (touching / 10)),
                          visits[shelf]);
    });
    SpotFiller filler(site, made);
    for (const std::size_t shelf : order) {
        const Location& at = layout.ownLocations[shelf].location =
            filler.add(shelves[shelf], standpoints[shelf], visits[shelf]);
        layout.aisles = at.aisle + 1;
        layout.bays = std::max(layout.bays, at.bay + 1);
        layout.levels = std::max(layout.levels, at.level + 1);
    }
    return made;
}

std::vector<Standpoint> chainsAmong(std::span<const Shelf> shelves, Point start, const Sight& sight) {

    constexpr Metres longestChain = 20;
    // Those at one point follow each other.
    std::vector<std::size_t> left;
    for (std::size_t shelf = 0; shelf < shelves.size(); ++shelf) {
        if (shelf == 0 || shelves[shelf].place != shelves[shelf - 1].place) {
            left.push_back(shelf);
        }
    }
    std::vector<Standpoint> standpoints(shelves.size());
    for (Standpoint at{.offset = longestChain, .place = {start}}; !left.empty();) {
        const auto [nearest, least] = nearestAmong(left, shelves, at.place.point, sight);
        const StoreyPoint next = shelves[*nearest].place;
        const bool goesOn = least < longestStep && at.offset + least < longestChain;
        at = {at.lane + (goesOn ? 0 : 1), goesOn ? at.offset + std::max(least, 2 * touching) : 0, next};
        for (std::size_t shelf = *nearest; shelf < shelves.size() && shelves[shelf].place == next; ++shelf) {
            standpoints[shelf] = at;
        }
        *nearest = left.back();
        left.pop_back();
    }
    return standpoints;
}

} // namespace reslot
