#include "core/simulation/layouts/sequence_proposal.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/methods/routing/stop_router.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/model/run_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {
namespace {

TourSet latestOf(const TourSet& tours, std::size_t mostPicks) {
    TourSet::Builder latest;
    for (std::size_t tour = tours.size(), picks = 0; tour-- > 0 && picks < mostPicks;
         picks += tours.skusOf(tour).size()) {
        latest.add(tours.skusOf(tour));
    }
    return std::move(latest).build(tours.skus().size());
}

/// Turns a stretch of lanes round, turns each of them round, or moves it elsewhere.
void vary(std::vector<LaneTurn>& turns, Random& random) {
    const std::size_t from = random.below(turns.size());
    const std::size_t left = turns.size() - from;
    // Mostly a lane or a few, now and then a whole hall.
    const std::size_t count = 1 + random.below(random.chance(0.7) ? std::min<std::size_t>(left, 3) : left);
    const std::span stretch = std::span(turns).subspan(from, count);
    if (random.chance(0.5)) {
        std::ranges::for_each(stretch, [](LaneTurn& turn) { turn.isBackwards = !turn.isBackwards; });
    }
    if (random.chance(0.5)) {
        std::ranges::reverse(stretch);
    }
    if (random.chance(0.5)) {
        const std::vector moved(stretch.begin(), stretch.end());
        turns.erase(turns.begin() + static_cast<std::ptrdiff_t>(from),
                    turns.begin() + static_cast<std::ptrdiff_t>(from + count));
        turns.insert(turns.begin() + static_cast<std::ptrdiff_t>(random.below(turns.size() + 1)),
                     moved.begin(), moved.end());
    }
}

} // namespace

SequenceProposal proposeSequence(const Scenario& scenario, const std::stop_token& stop) {
    constexpr std::size_t picksLearntFrom = 8000;
    constexpr std::int64_t usualSteps = 8000;
    Scenario sequenced = withoutPlans(scenario);

    sequenced.settings.set(setting::routing, Routing::Sequence);
    const PlanComparison comparison(prepare(sequenced, stop), stop);
    const Floor& floor = *comparison.setup().floor;
    const ScoredPlan& today = comparison.today();
    const auto walkingBy = [&](const PickSequence& sequence, const TourSet& tours) {
        SequenceRouter router(floor, sequence);
        return walkingFor(today.made.plan, tours, router);
    };
    const TourSet sample = latestOf(comparison.toursOf(comparison.orders().earlier, stop), picksLearntFrom);
    std::vector<LaneTurn> turns = sweepOf(floor);
    Metres least = walkingBy(floor.sweep(), sample);
    Random random(sequenced.settings[setting::seed], RandomStream::Plans);
    for (Pace pace(Budget::from(sequenced.settings, usualSteps), stop); pace.step();) {
        std::vector<LaneTurn> varied = turns;
        vary(varied, random);
        if (const Metres walking = walkingBy(sequenceAlong(varied, floor), sample);
            walking < least - lengthTolerance) {
            turns = std::move(varied);
            least = walking;
        }
    }
    throwIfCancelled(stop);
    const auto measuredWalking = [&](const WorkModel& model, OrderRange orders) {
        return measure(model, uncountedStockOf(comparison.setup()), *comparison.setup().orders,
                       Periods(orders), {stop})
            .total()
            .distance;
    };
    WorkModel proposed = comparison.model();
    proposed.pickSequence = std::make_shared<const PickSequence>(sequenceAlong(turns, floor));
    if (measuredWalking(proposed, comparison.orders().earlier) >= today.work.earlier.distance) {
        proposed.pickSequence = std::make_shared<const PickSequence>(floor.givenSequence());
    }
    WorkModel shortest = comparison.model();
    shortest.routing = Routing::Optimal;
    const PickSequence& best = *proposed.pickSequence;
    std::vector<SlotId> order = floor.allSlots().toVector();
    std::erase_if(order, [&](SlotId slot) { return !floor.has(slot); });
    std::ranges::stable_sort(order, {}, [&](SlotId slot) { return best[floor.spotOf(slot)]; });
    return {comparison.sharedSetup(), std::move(order), today.work.later.distance,
            measuredWalking(proposed, comparison.orders().later),
            measuredWalking(shortest, comparison.orders().later)};
}

} // namespace reslot
