#include "core/methods/slotting/moves/best_moves.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/evidence.h"
#include "core/methods/slotting/search/priced_plan.h"
#include "core/model/rules/legalise.h"

namespace reslot {
namespace {

/// The LaneModel proposes each SKU's best place, and the routed length of its tours says what that is worth.
class MovePicker {
public:
    MovePicker(const SlottingProblem& problem, const TourSet& forecast, const Plan& start,
               const Stage& repairs)
        : router_(problem.router()), walking_(start, forecast, *router_),
          priced_(problem.rules, forecast, LaneModel::fit(forecast, start, *router_, problem.settings),
                  start),
          isSettled_(start.size()) {
        for (const SkuId sku : start.ids()) {
            isSettled_[sku] = problem.rules.of(sku).isPinned;
        }
        for (const Relocation& repair : repairs) {
            isSettled_[repair.sku] = true;
        }
    }

    /// Prices every SKU afresh, and takes the best options for as long as they hold up. False if there were
    /// none.
    bool addRound(std::vector<Stage>& stages, std::size_t& movesLeft) {
        std::vector<Option> options;
        for (const SkuId sku : mostPromisingSkus()) {
            if (const Option option = bestOptionFor(sku, movesLeft); option.change < -leastGain) {
                options.push_back(option);
            }
        }
        std::ranges::stable_sort(options, {}, &Option::change);
        if (options.empty()) {
            return false;
        }
        // Pricing is slow, and far down the list the exact order matters little, so rounds grow with the
        // list.
        const std::size_t before = stages.size();
        const Metres bar =
            holdsUpAt * options[std::min(before / 100 * roundGrowthPer100Stages, options.size() - 1)].change;
        for (const Option& guessed : options) {
            // Earlier moves of this round have changed the prices, and may have taken the place.
            if (movesLeft == 0 || guessed.change > bar) {
                break;
            }
            if (isSettled_[guessed.sku]) {
                continue;
            }
            priced_.reprice(guessed.sku);
            const Option option = bestOptionFor(guessed.sku, movesLeft);
            if (option.change <= bar) {
                movesLeft -= stages.emplace_back(make(option)).size();
            }
        }
        return stages.size() > before;
    }

private:
    /// On the weighted tours. Less is within the noise of any forecast.
    static constexpr Metres leastGain = 1;
    /// An option is taken if, priced afresh, it still saves this share of what the round set out to save.
    static constexpr double holdsUpAt = 0.7;
    static constexpr std::size_t roundGrowthPer100Stages = 5;

    struct Option {
        SkuId sku{};
        PlaceId place{};
        /// For each SKU that it moves.
        Metres change = 0;
    };

    std::vector<SkuId> mostPromisingSkus() {
        // Finding one SKU's best place means looking at every place, so only the most hopeful get that.
        constexpr std::size_t looked = 150;
        std::vector<std::pair<float, SkuId>> hopes;
        for (const SkuId sku : isSettled_.ids()) {
            if (!isSettled_[sku]) {
                priced_.reprice(sku);
                hopes.emplace_back(priced_.bestConceivableChange(sku), sku);
            }
        }
        std::ranges::sort(hopes);
        std::vector<SkuId> skus;
        for (const auto& [hope, sku] : std::span(hopes).first(std::min(hopes.size(), looked))) {
            skus.push_back(sku);
        }
        return skus;
    }

    /// Its swap is then the one that was evaluated last.
    Option bestOptionFor(SkuId sku, std::size_t movesLeft) {
        const Occupancy& occupancy = priced_.occupancy();
        Option best{sku, occupancy.placeOf(sku), 0};
        for (const PlaceId place : occupancy.openPlaces()) {
            const SkuId displaced = occupancy.skuAt(place);
            if (displaced == noSku || (!isSettled_[displaced] && movesLeft >= 2)) {
                const Metres change = priced_.guessedChange(sku, place) / (displaced == noSku ? 1.0 : 2.0);
                if (change < best.change && occupancy.canSwap(occupancy.placeOf(sku), place)) {
                    best = {sku, place, change};
                }
            }
        }
        if (best.change < 0) {
            const SkuId displaced = occupancy.skuAt(best.place);
            best.change = (walking_.evaluate({sku, occupancy.slotOf(best.place), displaced}) +
                           priced_.changeOfReach(sku, best.place)) /
                          (displaced == noSku ? 1 : 2);
        }
        return best;
    }

    Stage make(const Option& option) {
        const SkuId displaced = priced_.occupancy().skuAt(option.place);
        walking_.apply();
        priced_.swap(option.sku, option.place);
        Stage stage;
        for (const SkuId sku : {option.sku, displaced}) {
            if (sku != noSku) {
                stage.push_back({sku, priced_.occupancy().plan()[sku]});
                isSettled_[sku] = true;
            }
        }
        return stage;
    }

    std::unique_ptr<Router> router_;
    PlanWalking walking_;
    PricedPlan priced_;
    IdVector<SkuId, bool> isSettled_;
};

} // namespace

Stage repairsOf(const SlottingProblem& problem) {
    problem.requireRoom();
    const Plan legal = legalise(problem.today, problem.skusByFrequency(), problem.rules, problem.catalog,
                                Precedence::FewestChanges);
    Stage repairs;
    for (const Stage& stage : stagesBetween(problem.today, legal)) {
        repairs.insert(repairs.end(), stage.begin(), stage.end());
    }
    return repairs;
}

std::vector<Stage> bestMovesFirst(const SlottingProblem& problem, std::size_t mostMoves) {
    Pace pace({problem.settings[setting::seconds], 0}, problem.stop);
    const Stage repairs = repairsOf(problem);
    std::vector<Stage> stages(repairs.empty() ? 0 : 1, repairs);
    Plan start = problem.today;
    carryOut(repairs, start);
    const TourSet tours = problem.toursToLearnFrom(start);

    constexpr std::size_t fewestForRecency = 200;
    const double recency =
        tours.size() < fewestForRecency ? 0 : likeliestRecency(tours, tours.size() * 4 / 5);
    // Moves are too scarce to spend on SKUs that have never been ordered, so those get no stand-in picks.
    const TourSet forecast = weighedByAge(tours, recency);
    MovePicker picker(problem, forecast, start, repairs);
    std::size_t movesLeft = mostMoves - std::min(mostMoves, repairs.size());
    while (movesLeft > 0 && pace.look() && picker.addRound(stages, movesLeft)) {
    }
    return stages;
}

} // namespace reslot
