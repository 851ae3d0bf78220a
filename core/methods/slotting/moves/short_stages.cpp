#include "core/methods/slotting/moves/short_stages.h"

#include "core/methods/slotting/plan/plan_walking.h"

#include <set>

namespace reslot {

namespace {

std::size_t pickZonesIn(const Stage& stage, const Plan& today, const Rules& rules) {
    std::set<std::uint32_t> zones;
    for (const Relocation& one : stage) {
        for (const SlotId slot : {today[one.sku], one.to}) {
            if (slot != noSlot) {
                zones.insert(rules.of(slot).pickZone);
            }
        }
    }
    return zones.size();
}

} // namespace

std::vector<Stage> shortStagesTo(const Plan& plan, const MoveSearch& search, const Rules& rules,
                                 Router& router, Random& random) {
    // About ten minutes of work, or a fifth of a short sheet.
    const std::size_t moves = skusMoved(search.today(), plan);
    const std::size_t longestWanted = std::clamp<std::size_t>(moves / 5, 3, 12);
    constexpr int pairsTried = 12;
    constexpr int mostRounds = 30;
    // What a cut may cost, as a share of what the average move saves.
    constexpr double tolerance = 0.02;
    constexpr double dearerForAnArea = 10;
    const TourSet& tours = search.toursToRateBy();
    Occupancy occupancy(rules, plan);
    PlanWalking walking(plan, tours, router);
    PricedArrangement arrangement = search.costs().arrangementOf(plan);
    const Metres saved = walkingFor(search.today(), tours, router) - walking.total() +
                         search.costs().stockingOf(search.today()) - search.costs().stockingOf(plan);
    const Metres dearestCut =
        tolerance * std::max<Metres>(saved, 0) / static_cast<double>(std::max<std::size_t>(moves, 1));
    // Most moves lead to the zone of the depot or away from it. With a third zone a crew cannot keep to an
    // area.
    const auto isScattered = [&](const Stage& stage) {
        return pickZonesIn(stage, search.today(), rules) > 2;
    };
    const auto cut = [&](Stage stage) {
        const std::size_t candidates = isScattered(stage) ? stage.size() : stage.size() / 2;
        std::ranges::stable_sort(stage, {},
                                 [&](const Relocation& one) { return tours.toursWith(one.sku).size(); });
        std::optional<Swap> best;
        Metres least = dearestCut * (isScattered(stage) ? dearerForAnArea : 1) + lengthTolerance;
        for (int pair = 0; pair < pairsTried && least > 0; ++pair) {
            const Relocation one = stage[random.below(candidates)];
            const Relocation other = stage[random.below(candidates)];
            const Swap swap{one.sku, other.to, other.sku};
            if (!occupancy.canSwap(occupancy.placeOf(one.sku), occupancy.placeOf(other.sku))) {
                continue;
            }
            if (const Metres change =
                    walking.evaluate(swap) +
                    Metres(search.costs().changeOfSwap(one.sku, one.to, other.to, other.sku) +
                           arrangement.changeOfSwap(one.sku, other.to, other.sku));
                change < least) {
                least = change;
                best = swap;
            }
        }
        if (best) {
            walking.evaluate(*best);
            walking.apply();
            arrangement.swap(best->sku, best->to, best->displaced);
            occupancy.swap(occupancy.placeOf(best->sku), occupancy.placeOf(best->displaced));
        }
    };
    const auto isLong = [&](const Stage& stage) {
        return stage.size() > longestWanted || isScattered(stage);
    };
    std::vector<Stage> stages = stagesBetween(search.today(), plan);

    for (int round = 0; round < mostRounds && std::ranges::any_of(stages, isLong); ++round) {
        for (const Stage& stage : stages) {
            if (isLong(stage)) {
                cut(stage);
            }
        }
        stages = stagesBetween(search.today(), occupancy.plan());
    }
    return stages;
}

} // namespace reslot
