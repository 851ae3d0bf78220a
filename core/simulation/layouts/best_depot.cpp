#include "core/simulation/layouts/best_depot.h"

#include "core/base/jobs/budget.h"
#include "core/base/jobs/deadline.h"
#include "core/model/building/building.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {
namespace {

constexpr std::size_t toursSampled = 1000;
constexpr std::size_t placesRouted = 6;

/// A tour has to get from the depot to its nearest pick and back at the least. That ranks the places well
/// enough to choose a few.
std::vector<SpotId> likelySpots(const PlanComparison& comparison, const std::stop_token& stop) {
    const Floor& floor = *comparison.setup().floor;
    const Site& site = *floor.site();
    const std::size_t cut = comparison.cut();
    const TourSet tours =
        comparison.toursOf({cut - std::min(cut, comparison.sample().mostOrders), cut}, stop);
    const Plan& plan = comparison.today().made.plan;
    std::vector<std::pair<Metres, SpotId>> ranked;
    for (const LaneId lane : floor.lanes()) {
        throwIfCancelled(stop);
        for (const SpotId end :
             {floor.spotsOf(lane)[0], floor.spotsOf(lane)[floor.spotsOf(lane).size() - 1]}) {
            Metres total = 0;
            for (std::size_t tour = 0; tour < tours.size(); tour += tours.size() / toursSampled + 1) {
                std::optional<Metres> nearest;
                for (const SkuId sku : tours.skusOf(tour)) {
                    if (plan[sku] != noSlot) {
                        const Metres both = floor.distance(end, floor.spotOf(plan[sku])) +
                                            floor.distance(floor.spotOf(plan[sku]), end);
                        nearest = std::min(nearest.value_or(both), both);
                    }
                }
                total += nearest.value_or(0);
            }
            if (site.inBuilding(floor.pointOf(end)).storey == site.inBuilding(site.start).storey) {
                ranked.emplace_back(total, end);
            }
        }
    }
    std::ranges::sort(ranked);
    std::vector<SpotId> spots;
    std::ranges::transform(std::span(ranked).first(std::min(ranked.size(), placesRouted)),
                           std::back_inserter(spots), &std::pair<Metres, SpotId>::second);
    return spots;
}

/// Out of the aisle, where there are lanes.
StoreyPoint junctionNear(SpotId spot, const Floor& floor) {
    const StoreyPoint place = floor.site()->inBuilding(floor.pointOf(spot));
    std::vector<Point> ends;
    for (const Way& way : floor.site()->ways) {
        if (way.storey == place.storey && way.line.distanceTo(place.point) < 2 * touching) {
            ends.insert(ends.end(), {way.line.from, way.line.to});
        }
    }
    return {ends.empty() ? place.point
                         : std::ranges::min(ends, {}, [&](Point end) { return straight(end, place.point); }),
            place.storey};
}

std::shared_ptr<const Building> withDepotAt(const StoreyPoint& place, Building building) {
    std::erase_if(building.parts,
                  [](const Part& one) { return one.is<part::Start>() || one.is<part::End>(); });
    building.parts.push_back({part::Start{}, {place.point}, place.storey});
    return std::make_shared<const Building>(std::move(building));
}

/// With the walk back from the end to the start.
Metres walkingIn(const Setup& setup, OrderRange some, const OrderSample& sample,
                 const std::stop_token& stop) {
    WorkModel model = comparingModelOf(setup);
    model.countsWalkBack = true;
    return measure(model, uncountedStockOf(setup), *setup.orders, Periods::even(some, sample), {stop})
        .total()
        .distance;
}

} // namespace

DepotAdvice adviseOnDepot(const Scenario& scenario, const std::stop_token& stop) {
    const Deadline timeIsUp(scenario.settings[setting::seconds], stop);
    const auto building = std::make_shared<const Building>(
        startingBuildingOf(scenario, *prepare(withoutPlans(scenario), stop)->floor));
    const PlanComparison today(prepare(withBuilding(scenario, building), stop), stop);
    const Setup& setup = today.setup();
    Scenario standing = setup.scenario;
    Metres least = walkingIn(setup, today.orders().earlier, today.sample(), stop);
    const Metres later = walkingIn(setup, today.orders().later, today.sample(), stop);
    DepotAdvice advice{building, setup.floor->site()->inBuilding(setup.floor->depot()), {later, later}};
    std::shared_ptr<const Setup> best;
    for (const SpotId spot : likelySpots(today, stop)) {
        const StoreyPoint place = junctionNear(spot, *setup.floor);
        standing.building = withDepotAt(place, *building);
        if (!surveyIn(standing, standing.building).floor) {
            continue;
        }
        const std::shared_ptr<const Setup> tried = prepare(standing, stop);
        if (const Metres walking = walkingIn(*tried, today.orders().earlier, today.sample(), stop);
            walking < least - touching) {
            least = walking;
            best = tried;
            advice.building = standing.building;
            advice.place = place;
        }
        // The likeliest places come first.
        if (timeIsUp.hasPassed()) {
            break;
        }
    }
    if (best) {
        advice.walking.policy = walkingIn(*best, today.orders().later, today.sample(), stop);
    }
    return advice;
}

} // namespace reslot
