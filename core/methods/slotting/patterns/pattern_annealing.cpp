#include "core/methods/slotting/patterns/pattern_annealing.h"

#include "core/base/jobs/budget.h"
#include "core/base/words.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/model/floor/zones.h"

namespace reslot {
namespace {

IdVector<SkuId, double> demandOf(const SlottingProblem& problem) {
    const bool inUnits = problem.settings[setting::demandInUnits];
    IdVector<SkuId, double> demand(problem.skuCount);
    for (std::size_t order = 0; order < problem.orderCount; ++order) {
        for (const OrderLine& line : problem.orders.lines(order)) {
            demand[line.sku] += inUnits ? line.units : 1;
        }
    }
    return demand;
}

std::vector<LoneOrders> readingsOf(const Settings& settings) {
    const LoneOrders ofAllDemand =
        settings[setting::emptyPattern] ? LoneOrders::Counted : LoneOrders::Ignored;
    if (settings[setting::patternReading] == PatternReading::Better) {
        return {ofAllDemand, LoneOrders::NeverAPattern};
    }
    return {settings[setting::patternReading] == PatternReading::AllDemand ? ofAllDemand
                                                                           : LoneOrders::NeverAPattern};
}

std::string noteOnPatterns(LoneOrders reading, int support) {
    return reading == LoneOrders::NeverAPattern
               ? say("Pattern annealing used the sets of two or more SKUs that are in at least %1.",
                     counted(support, "order"))
               : say("Pattern annealing used the sets of SKUs that are in at least %1.",
                     counted(support, "order"));
}

/// The study's schedule, cut short if the user's limit comes first.
Plan anneal(const SlottingProblem& problem, const Plan& start, const TourSet& patterns, int run, Pace& pace) {
    constexpr Metres firstTemperature = 800;
    constexpr Metres lastTemperature = 1;
    constexpr double cooling = 0.95;
    const std::unique_ptr<Router> router = problem.router();
    Random random = problem.random(run);
    Occupancy occupancy(problem.rules, start);
    PlanWalking walking(start, patterns, *router);
    Plan best = start;
    Metres least = walking.total();
    for (Metres temperature = firstTemperature; temperature >= lastTemperature;) {
        for (std::size_t swaps = 0; swaps < 2 * problem.skuCount; ++swaps) {
            if (!pace.step()) {
                return best;
            }
            // A free place stands for one of the study's dummy items.
            const auto sku = idAt<SkuId>(random.below(problem.skuCount));
            const PlaceId place = occupancy.openPlaces()[random.below(occupancy.openPlaces().size())];
            if (!occupancy.canSwap(occupancy.placeOf(sku), place)) {
                continue;
            }
            const Metres change = walking.evaluate({sku, occupancy.slotOf(place), occupancy.skuAt(place)});
            if (change <= 0 || random.chance(std::exp(-change / temperature))) {
                walking.apply();
                occupancy.swap(occupancy.placeOf(sku), place);
                if (walking.total() < least - lengthTolerance) {
                    least = walking.total();
                    best = occupancy.plan();
                }
            }
        }
        if (problem.onProgress) {
            problem.onProgress(best);
        }
        temperature *= cooling;
    }
    return best;
}

/// Keeps the plan that is shortest on the orders.
class AnnealingRuns {
public:
    explicit AnnealingRuns(const SlottingProblem& problem)
        : problem_(problem), orders_(problem.orderSet()), demand_(demandOf(problem)),
          router_(problem.router()), start_(frequencyAisleByAisle(problem)),
          pace_({problem.settings[setting::seconds], problem.settings[setting::iterations]}, problem.stop),
          best_{start_} {}

    bool haveTimeLeft() const { return pace_.fraction() < 1 && !problem_.stop.stop_requested(); }
    bool haveAPlan() const { return bestPatterns_.has_value(); }
    MadePlan best() const { return {best_.plan, best_.notes, pace_.steps()}; }

    void tryEachReading(int support) {
        for (const LoneOrders reading : readingsOf(problem_.settings)) {
            TourSet patterns = demandPatterns(orders_, demand_, support, reading, problem_.stop);
            if (improvesWith(patterns, 1)) {
                best_.notes = {noteOnPatterns(reading, support)};
                bestPatterns_ = std::move(patterns);
            }
        }
    }

    void repeatTheBest() {
        for (int run = 2; bestPatterns_ && run <= problem_.settings[setting::annealingRuns]; ++run) {
            improvesWith(*bestPatterns_, run);
        }
    }

private:
    bool improvesWith(const TourSet& patterns, int run) {
        Plan plan = anneal(problem_, start_, patterns, run, pace_);
        const Metres length = walkingFor(plan, orders_, *router_);
        if (length >= least_) {
            return false;
        }
        least_ = length;
        best_.plan = std::move(plan);
        return true;
    }

    const SlottingProblem& problem_;
    TourSet orders_;
    IdVector<SkuId, double> demand_;
    std::unique_ptr<Router> router_;
    Plan start_;
    Pace pace_;
    MadePlan best_;
    Metres least_ = std::numeric_limits<Metres>::max();
    std::optional<TourSet> bestPatterns_;
};

} // namespace

TourSet demandPatterns(const TourSet& orders, const IdVector<SkuId, double>& demand, int leastSupport,
                       LoneOrders loneOrders, const std::stop_token& stop) {
    TourSet::Builder patterns;
    IdVector<SkuId, double> chanceAlone(demand.size(), 1);
    for (const Itemset& itemset : maximalFrequentItemsets(orders, leastSupport, stop)) {
        if (loneOrders == LoneOrders::NeverAPattern && itemset.skus.size() < 2) {
            continue;
        }
        const SkuId owner = rarestOf(itemset, orders);
        const double chance = itemset.support / static_cast<double>(orders.toursWith(owner).size());
        patterns.add(itemset.skus, static_cast<float>(demand[owner] * chance));
        chanceAlone[owner] -= chance;
    }
    for (const SkuId sku : orders.skus()) {
        if (loneOrders == LoneOrders::Counted && demand[sku] * chanceAlone[sku] > 1e-9) {
            patterns.add(std::span(&sku, 1), static_cast<float>(demand[sku] * chanceAlone[sku]));
        }
    }
    return std::move(patterns).build(orders.skus().size());
}

Plan frequencyAisleByAisle(const SlottingProblem& problem) {
    return problem.obeying(
        fillInOrder(problem.rules, problem.skusByFrequency(), slotsLaneByLane(problem.floor)));
}

MadePlan slotByPatternAnnealing(const SlottingProblem& problem) {
    // The supports that the study tries.
    constexpr int highestSupport = 50;
    constexpr int lowestSupport = 20;
    constexpr int supportStep = 5;
    const int given = problem.settings[setting::patternSupport];
    AnnealingRuns runs(problem);
    for (int support = given > 0 ? given : highestSupport; runs.haveTimeLeft();) {
        try {
            runs.tryEachReading(support);
            if (given > 0 || support > highestSupport || support - supportStep < lowestSupport) {
                break;
            }
            support -= supportStep;
        } catch (const TooManyPatterns&) {
            if (given > 0) {
                throw;
            }
            if (runs.haveAPlan()) {
                break;
            }
            support *= 2; // These orders are denser than the study's.
        } catch (const Cancelled&) {
            break;
        }
    }
    runs.repeatTheBest();
    return runs.best();
}

} // namespace reslot
