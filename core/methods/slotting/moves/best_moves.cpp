#include "core/methods/slotting/moves/best_moves.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/methods/slotting/moves/short_stages.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/move_search.h"
#include "core/model/rules/legalise.h"

#include <cmath>
#include <utility>

namespace reslot {
namespace {

/// For ordering the stages and measuring them, which comes after the search.
constexpr double shareKeptBack = 0.1;

class RepairedStart {
public:
    explicit RepairedStart(const SlottingProblem& problem)
        : repairs(repairsOf(problem)), search(problem, repaired(problem), repairedSkus()), problem_(problem) {
    }

    MoveTerms whatIsLeftOf(MoveTerms terms) const {
        terms.mostMoves -= std::min(terms.mostMoves, repairs.size());
        return terms;
    }

    std::vector<Stage> stagesTo(const Plan& plan) const {
        const std::unique_ptr<Router> router = problem_.router();
        Random random = problem_.random();
        std::vector<Stage> stages = shortStagesTo(plan, search, problem_.rules, *router, random);
        sortByWorth(stages, search.today(), search.toursToRateBy(), *router);
        stages.insert(stages.begin(), repairs.empty() ? 0 : 1, repairs);
        return stages;
    }

    std::vector<Metres> gainsOf(std::span<const Stage> stages) const {
        const std::unique_ptr<Router> router = problem_.router();
        PlanWalking walking(search.today(), search.toursToRateBy(), *router);
        Metres before = walking.total();
        std::vector<Metres> gains;
        for (const Stage& stage : stages) {
            for (const Relocation& one : stage) {
                walking.relocate(one.sku, one.to);
                before += Metres(search.costs().of(one.sku, search.today()[one.sku]) -
                                 search.costs().of(one.sku, one.to));
            }
            gains.push_back(before - walking.total());
        }
        return gains;
    }

    Stage repairs;
    MoveSearch search;

private:
    Plan repaired(const SlottingProblem& problem) const {
        Plan plan = problem.today;
        carryOut(repairs, plan);
        return plan;
    }
    std::vector<SkuId> repairedSkus() const {
        std::vector<SkuId> skus(repairs.size());
        std::ranges::transform(repairs, skus.begin(), &Relocation::sku);
        return skus;
    }

    const SlottingProblem& problem_;
};

/// The numbers that people ask for, each at most twice the one before.
std::vector<std::size_t> rungsUpTo(std::size_t enough) {
    std::vector<std::size_t> sizes;
    for (std::size_t power = 1;; power *= 10) {
        for (const std::size_t factor : {1, 2, 3, 5, 7}) {
            if (sizes.emplace_back(factor * power) >= enough) {
                return sizes;
            }
        }
    }
}

Seconds timeLeft(const SlottingProblem& problem, std::chrono::steady_clock::time_point began) {
    const Seconds given = problem.settings[setting::seconds];
    return given > 0 ? std::max<Seconds>(given * (1 - shareKeptBack) - secondsSince(began), 1e-6) : 0;
}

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

std::vector<Stage> bestMoves(const SlottingProblem& problem, const MoveTerms& terms, Effort effort) {
    // One size alone gets the steps that a whole ladder would.
    const double rungsWorthOfSteps = effort == Effort::Usual ? 4 : 0.4;
    const auto began = std::chrono::steady_clock::now();
    const RepairedStart start(problem);
    const MoveSearch& search = start.search;
    const MoveTerms left = start.whatIsLeftOf(terms);
    Budget budget =
        Budget::from(problem.settings, std::llround(rungsWorthOfSteps *
                                                    static_cast<double>(search.usualSteps(left.mostMoves))));
    // By the clock there is a chain for every thread. By a count there must be as many on any machine.
    const std::size_t threads = threadCount(problem.settings);
    std::vector<std::pair<Metres, Plan>> chains(effort == Effort::Slight ? 1
                                                                         : (budget.steps > 0 ? 2 : threads));
    budget.seconds = timeLeft(problem, began) / (threads < chains.size() ? 2 : 1);
    forEachInParallel(chains.size(), threads, [&](std::size_t chain) {
        Plan plan = search.improve(search.today(), MoveSearch::Start::Afresh, left, budget, chain + 1).plan;
        chains[chain] = {search.costOf(plan, left), std::move(plan)};
    });
    return start.stagesTo(std::ranges::min_element(chains, {}, &std::pair<Metres, Plan>::first)->second);
}

std::vector<Rung> ladderOfBestMoves(const SlottingProblem& problem, std::size_t enough,
                                    const OnRung& onRung) {
    // A rung that leaves more of its moves unused is the last.
    constexpr double leastShareUsed = 0.8;
    // A few moves may bring nothing where some more do.
    constexpr std::size_t fewestMovesToTell = 10;
    constexpr double shareOfStepsThatIsRushed = 0.1;
    const auto began = std::chrono::steady_clock::now();
    const RepairedStart start(problem);
    const MoveSearch& search = start.search;
    const std::vector<std::size_t> sizes =
        rungsUpTo(std::min(std::max(enough, start.repairs.size()), problem.skuCount));
    double weightLeft = 0;
    std::ranges::for_each(
        sizes, [&](std::size_t size) { weightLeft += static_cast<double>(search.usualSteps(size)); });
    // A count of steps is that of the top rung of a whole ladder.
    const int iterations = problem.settings[setting::iterations];
    const double effort =
        iterations > 0 ? iterations / static_cast<double>(search.usualSteps(problem.skuCount)) : 1;
    std::vector<Rung> rungs;
    Plan plan = search.today();
    for (const std::size_t size : sizes) {
        const auto usual = static_cast<double>(search.usualSteps(size));
        const Seconds seconds =
            timeLeft(problem, began) * usual / std::exchange(weightLeft, weightLeft - usual);
        if (size < start.repairs.size()) {
            continue;
        }
        if (onRung) {
            onRung(rungs.size(), sizes.size());
        }
        const MoveTerms left = start.whatIsLeftOf({size});
        const Budget budget{seconds, seconds > 0 && iterations == 0
                                         ? 0
                                         : std::max<std::int64_t>(std::llround(effort * usual), 1)};
        const MoveSearch::Outcome outcome =
            search.improve(plan, rungs.empty() ? MoveSearch::Start::Afresh : MoveSearch::Start::FromAGoodPlan,
                           left, budget, size);
        plan = outcome.plan;
        std::vector<Stage> stages = start.stagesTo(plan);
        std::vector<Metres> gains = start.gainsOf(stages);
        const bool wasRushed =
            seconds > 0 && static_cast<double>(outcome.steps) < shareOfStepsThatIsRushed * effort * usual;
        rungs.push_back({size, std::move(stages), std::move(gains), wasRushed});

        if (problem.stop.stop_requested() || (left.mostMoves >= fewestMovesToTell &&
                                              static_cast<double>(skusMoved(search.today(), plan)) <
                                                  leastShareUsed * static_cast<double>(left.mostMoves))) {
            break;
        }
    }
    if (onRung) {
        onRung(sizes.size(), sizes.size());
    }
    return rungs;
}

} // namespace reslot
