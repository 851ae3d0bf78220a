#include "core/methods/slotting/moves/best_moves.h"

#include "core/base/errors.h"
#include "core/methods/slotting/moves/face_changes.h"
#include "core/methods/slotting/moves/sheet_stages.h"
#include "core/methods/slotting/moves/short_stages.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/cart_search.h"
#include "core/methods/slotting/search/move_search.h"
#include "core/methods/slotting/search/plan_search.h"
#include "core/model/rules/legalise.h"

#include <cmath>
#include <utility>

namespace reslot {
namespace {

/// For ordering the stages and measuring them, which comes after the search.
constexpr double shareKeptBack = 0.1;
constexpr double shareOfStepsForSlightEffort = 0.4;
constexpr std::size_t mostOrdersForAWholePlan = 100'000;

} // namespace

/// Today's slots once they obey the rules, and the search from there.
class RepairedStart {
    HoldingProblem holdings_;
    /// The search by swaps leaves faces of several slots where they are. Face changes move them.

    Rules rules_;
    SlottingProblem problem_;

public:
    explicit RepairedStart(const SlottingProblem& bySku)
        : holdings_(bySku),
          rules_(byHolding().rules.withFacingsFixed(byHolding().todaysFacings, byHolding().today)),
          problem_(byHolding().under(rules_)), repairs(repairsOf(holdings_)),
          search(problem_, repaired(problem_), repairedSkus()) {}

    const SlottingProblem& byHolding() const { return holdings_.problem(); }
    /// If everything moved.
    std::size_t mostMovesPossible() const { return problem_.skuCount + problem_.todaysFacings.size(); }
    SheetStage repairMoves() const { return movesOf({repairs}, problem_.today, holdings_); }

    /// Where every SKU may move, the search for a whole plan finds more, by its trials and its longer
    /// cooling.
    bool leadsToAWholePlan(std::size_t moves) const {
        // With more orders it takes as long as all the other budgets, and has less to add.
        return moves >= mostMovesPossible() && problem_.orderCount <= mostOrdersForAWholePlan &&
               repairs.empty() && !areCartsWorthDealing(problem_);
    }
    MoveSearch::Outcome wholePlanFrom(const Plan& plan, const Budget& budget) const {
        // Its steps are quicker, since few of them are on true lengths.
        constexpr std::int64_t stepsPerStep = 4;
        Settings settings = problem_.settings;
        settings.set(setting::seconds, budget.seconds)
            .set(setting::iterations, static_cast<int>(std::min<std::int64_t>(
                                          stepsPerStep * budget.steps, std::numeric_limits<int>::max() / 2)));
        MadePlan made = searchFrom(plan, problem_.with(settings));
        return {.plan = std::move(made.plan), .steps = made.swaps};
    }

    MoveTerms whatIsLeftOf(MoveTerms terms) const {
        terms.mostMoves -= std::min(terms.mostMoves, repairs.size());
        return terms;
    }

    /// The repairs, and at most so many moves more.
    MoveBudget stagesTo(const Plan& plan, std::size_t mostMoves) const {
        std::vector<RatedStage> stages = ratedStagesTo(plan);
        Plan after = search.today();
        std::ranges::for_each(stages,
                              [&after](const RatedStage& stage) { carryOut(stage.relocations, after); });
        addFaceChanges(stages, faceChangesAfter(after, holdings_, search), mostMoves, holdings_);
        MoveBudget budget;
        Metres gained = 0;
        const auto add = [&](SheetStage moves) {
            if (!moves.empty()) {
                budget.stages.push_back(std::move(moves));
                budget.gains.push_back(gained);
            }
        };
        add(repairMoves());
        for (const RatedStage& stage : joinedBySku(std::move(stages), holdings_)) {
            gained += stage.gain;
            add(movesOf(stage, search.today(), holdings_));
        }
        return budget;
    }

    Stage repairs;
    MoveSearch search;

private:
    std::vector<RatedStage> ratedStagesTo(const Plan& plan) const {
        const std::unique_ptr<Router> router = problem_.quickRouter();
        Random random = problem_.random();
        std::vector<Stage> stages = shortStagesTo(plan, search, problem_.rules, *router, random);
        sortByWorth(stages, search.today(), search.toursToRateBy(), *router,
                    problem_.rules.haveSizes() ? &search.costs() : nullptr);
        PlanWalking walking(search.today(), search.toursToRateBy(), *router);
        std::vector<RatedStage> rated;
        for (Stage& stage : stages) {
            Metres before = walking.total();
            for (const Relocation& one : stage) {
                walking.relocate(one.sku, one.to);
                before += Metres(search.costs().of(one.sku, search.today()[one.sku]) -
                                 search.costs().of(one.sku, one.to));
            }
            rated.push_back({std::move(stage), before - walking.total()});
        }
        return rated;
    }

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
};

namespace {

Seconds timeLeft(const SlottingProblem& problem, std::chrono::steady_clock::time_point began) {
    return timeLeftOf(problem.settings[setting::seconds] * (1 - shareKeptBack), began);
}

} // namespace

std::vector<std::size_t> budgetsUpTo(std::size_t enough) {
    std::vector<std::size_t> sizes;
    for (std::size_t power = 1;; power *= 10) {
        for (const std::size_t factor : {1, 2, 3, 5, 7}) {
            if (sizes.emplace_back(factor * power) >= enough) {
                return sizes;
            }
        }
    }
}

Stage repairsOf(const HoldingProblem& holdings) {
    const SlottingProblem& problem = holdings.problem();
    problem.requireRoom();
    const Plan legal = legalise(problem.today, problem.skusByFrequency(),
                                problem.rules.withFacingsFixed(problem.todaysFacings, problem.today),
                                problem.catalog, Precedence::FewestChanges);
    Stage repairs;
    for (const Stage& stage : stagesBetween(problem.today, legal)) {
        repairs.insert(repairs.end(), stage.begin(), stage.end());
    }
    return repairs;
}

std::vector<SheetStage> bestMoves(const SlottingProblem& problem, const MoveTerms& terms, Effort effort) {
    // One size alone gets the steps that all the budgets up to it would.
    const double multipleOfUsualSteps = std::array{4.0, 2.0, shareOfStepsForSlightEffort}.at(indexOf(effort));
    const auto began = std::chrono::steady_clock::now();
    const RepairedStart start(problem);
    const MoveSearch& search = start.search;
    const MoveTerms left = start.whatIsLeftOf(terms);
    Budget budget =
        Budget::from(problem.settings, std::llround(multipleOfUsualSteps *
                                                    static_cast<double>(search.usualSteps(left.mostMoves))));
    budget.seconds = timeLeft(problem, began);
    return start
        .stagesTo((effort != Effort::Usual
                       ? search.improve(search.today(), MoveSearch::Start::Afresh, left, budget, 1)
                       : search.bestOfChains(left, budget))
                      .plan,
                  left.mostMoves)
        .stages;
}

BudgetSearch::BudgetSearch(const SlottingProblem& problem, std::size_t enough, Effort effort)
    : effort_(effort), began_(std::chrono::steady_clock::now()),
      start_(std::make_unique<RepairedStart>(problem)), problem_(start_->byHolding()),
      sizes_(budgetsUpTo(std::min(std::max(enough, start_->repairs.size()), start_->mostMovesPossible()))),
      plan_(start_->search.today()) {
    std::erase_if(sizes_, [this](std::size_t size) { return size < start_->repairs.size(); });
    if (effort == Effort::Slight) {
        const std::vector<std::size_t> all = std::exchange(sizes_, {});
        for (std::size_t at = (all.size() - 1) % 3; at < all.size(); at += 3) {
            sizes_.push_back(all[at]);
        }
    }
}

BudgetSearch::~BudgetSearch() = default;

std::size_t BudgetSearch::repairCount() const {
    return start_->repairMoves().size();
}

std::optional<std::size_t> BudgetSearch::nextSize() const {
    // One search may fail by chance.
    constexpr int idleBudgetsToEndOn = 2;
    return searched_ < sizes_.size() && idleBudgets_ < idleBudgetsToEndOn ? std::optional(sizes_[searched_])
                                                                          : std::nullopt;
}

Seconds BudgetSearch::allotTime(Seconds overhead) {
    constexpr double mostShareOfOverhead = 0.4;
    const Seconds left = timeLeft(problem_, began_);
    if (left <= 0) {
        return 0;
    }
    const std::vector<std::size_t> toCome(sizes_.begin() + static_cast<std::ptrdiff_t>(searched_),
                                          sizes_.end());
    const auto affordable =
        static_cast<std::size_t>(std::clamp(mostShareOfOverhead * left / std::max<Seconds>(overhead, 1e-9),
                                            1.0, static_cast<double>(toCome.size())));
    sizes_.resize(searched_);
    double steps = 0;
    for (std::size_t kept = 1; kept <= affordable; ++kept) {
        steps += static_cast<double>(
            start_->search.usualSteps(sizes_.emplace_back(toCome[kept * toCome.size() / affordable - 1])));
    }
    const Seconds forSearching = std::max(left - overhead * static_cast<double>(affordable), left / 2);
    return forSearching * static_cast<double>(start_->search.usualSteps(sizes_[searched_])) / steps;
}

void BudgetSearch::skipTo(std::size_t moves) {
    const auto next = sizes_.begin() + static_cast<std::ptrdiff_t>(searched_);
    if (next != sizes_.end()) {
        sizes_.erase(next, std::lower_bound(next, sizes_.end() - 1, moves));
    }
}

MoveBudget BudgetSearch::searchNext(Seconds seconds) {
    // A budget is idle if it leaves more of its moves unused. A few moves may bring nothing where some more
    // do.
    constexpr double leastShareUsed = 0.8;
    constexpr std::size_t fewestMovesToTell = 10;
    constexpr double shareOfStepsThatIsRushed = 0.1;

    const MoveSearch& search = start_->search;
    const auto usualSteps = [&](std::size_t moves) { return static_cast<double>(search.usualSteps(moves)); };
    const std::size_t size = sizes_[searched_];
    // A count of steps is that of the largest budget that there can be.
    const int iterations = problem_.settings[setting::iterations];
    const double steps = (effort_ == Effort::Slight ? shareOfStepsForSlightEffort : 1) * usualSteps(size) *
                         (iterations > 0 ? iterations / usualSteps(problem_.skuCount) : 1);
    const Budget budget{seconds,
                        seconds > 0 && iterations == 0 ? 0 : std::max<std::int64_t>(std::llround(steps), 1)};
    const MoveTerms left = start_->whatIsLeftOf({size});
    const bool isWhole = effort_ == Effort::Usual && searched_ > 0 && start_->leadsToAWholePlan(size);
    const MoveSearch::Start start =
        searched_++ == 0 ? MoveSearch::Start::Afresh : MoveSearch::Start::FromAGoodPlan;
    const MoveSearch::Outcome outcome =
        isWhole ? start_->wholePlanFrom(plan_, budget) : search.improve(plan_, start, left, budget, size);
    throwIfCancelled(problem_.stop);
    plan_ = outcome.plan;
    const bool isIdle =
        left.mostMoves >= fewestMovesToTell && static_cast<double>(skusMoved(search.today(), plan_)) <
                                                   leastShareUsed * static_cast<double>(left.mostMoves);
    idleBudgets_ = isIdle ? idleBudgets_ + 1 : 0;
    MoveBudget found = start_->stagesTo(plan_, left.mostMoves);
    found.mostMoves = size;
    found.wasRushed = seconds > 0 && static_cast<double>(outcome.steps) < shareOfStepsThatIsRushed * steps;
    found.isWholePlan = isWhole;
    return found;
}

} // namespace reslot
