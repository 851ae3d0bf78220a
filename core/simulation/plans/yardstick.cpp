#include "core/simulation/plans/yardstick.h"

#include "core/base/errors.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>

namespace reslot {
namespace {

std::vector<TourSet> inBlocks(const TourSet& tours, std::size_t count) {
    std::vector<TourSet> blocks;
    for (std::size_t block = 0; block < count; ++block) {
        TourSet::Builder builder;
        for (std::size_t tour = block * tours.size() / count; tour < (block + 1) * tours.size() / count;
             ++tour) {
            builder.add(tours.skusOf(tour));
        }
        blocks.push_back(std::move(builder).build(tours.skus().size()));
    }
    return blocks;
}

} // namespace

/// The work of each block, while SKUs move one by one.
class Yardstick::Tally {
public:
    Tally(const Yardstick& yardstick, Plan start)
        : yardstick_(yardstick), setup_(yardstick.setup_), at_(std::move(start)),
          rules_(setup_.planRules.withFacingsFixed(setup_.facings, at_)),
          router_(yardstick.problem_.quickRouter()), saved_(yardstick.blocks_.size()) {
        const OrderRange orders = yardstick.orders_;
        for (std::size_t block = 0; block < saved_.size(); ++block) {
            before_.push_back(walking_.emplace_back(at_, yardstick.blocks_[block], *router_).total());
            if (rules_.haveSizes()) {
                const auto startOf = [&](std::size_t number) {
                    return orders.first + number * orders.size() / saved_.size();
                };
                racks_.emplace_back(*setup_.orders, OrderRange{startOf(block), startOf(block + 1)}, rules_,
                                    setup_.refillRule, at_.size(), RefillCount::InTheLongRun);
            }
        }
        if (rules_.haveSizes()) {
            racks_.emplace_back(*setup_.orders, orders, rules_, setup_.refillRule, at_.size(),
                                RefillCount::InTheLongRun);
        }
        if (isBatchedAnew() && at_ != yardstick.problem_.today) {
            before_ = walkingNow();
        }
    }

    bool isBatchedAnew() const { return dependsOnSlots(setup_.settings()[setting::batching]); }

    void relocate(const Relocation& one) {
        const SlotId from = std::exchange(at_[one.sku], one.to);
        for (std::size_t block = 0; block < saved_.size(); ++block) {
            walking_[block].relocate(one.sku, one.to);
            const auto picks = static_cast<double>(yardstick_.blocks_[block].toursWith(one.sku).size());
            const Work less = racks_.empty()
                                  ? Work{.reaching = picks * (rules_.reachOf(from) - rules_.reachOf(one.to))}
                                  : racks_[block].of(one.sku, from) - racks_[block].of(one.sku, one.to);
            saved_[block] += less;
            savedInAll_ += racks_.empty() ? less : Work();
        }
        // Faces would start full in every block, so the blocks only give the margin.
        if (!racks_.empty()) {
            savedInAll_ += racks_.back().of(one.sku, from) - racks_.back().of(one.sku, one.to);
        }
        ++moves_;
    }

    Saving saving() {
        const std::vector<Metres> after = walkingNow();
        std::vector<double> sizes;
        std::vector<double> metres;
        std::vector<double> hours;
        for (std::size_t block = 0; block < saved_.size(); ++block) {
            saved_[block].distance = before_[block] - after[block];
            sizes.push_back(before_[block].value());
            metres.push_back(saved_[block].distance.value());
            hours.push_back(setup_.labour.hoursFor(saved_[block]));
        }
        const Estimate walking = sumOverTime(metres, sizes);
        const double whole = std::accumulate(sizes.begin(), sizes.end(), 0.0);
        const double percentPerMetre = whole > 0 ? 100 / whole : 0;
        savedInAll_.distance = walking.mean;
        return {moves_,
                walking.mean,
                {walking.mean * percentPerMetre, walking.margin * percentPerMetre},
                {setup_.labour.hoursFor(savedInAll_), sumOverTime(hours, sizes).margin},
                setup_.labour.splitOf(savedInAll_)};
    }

private:
    std::vector<Metres> walkingNow() {
        std::vector<Metres> walking;
        if (isBatchedAnew()) {
            const TourSet tours =
                yardstick_.problem_.toursFor(at_, yardstick_.orders_, setup_.settings()[setting::batching]);
            for (const TourSet& block : inBlocks(tours, saved_.size())) {
                walking.push_back(walkingFor(at_, block, *router_));
            }
        } else {
            std::ranges::transform(walking_, std::back_inserter(walking), &PlanWalking::total);
        }
        return walking;
    }

    const Yardstick& yardstick_;
    const Setup& setup_;
    Plan at_;
    Rules rules_;
    std::unique_ptr<Router> router_;
    std::deque<PlanWalking> walking_;
    /// One for each block, and a last for all. Empty without sizes.
    std::deque<RackWork> racks_;
    std::vector<Metres> before_;
    std::vector<Work> saved_;
    Work savedInAll_;
    std::size_t moves_ = 0;
};

Yardstick::Yardstick(const Setup& setup, OrderRange orders, const std::stop_token& stop)
    : setup_(setup), orders_(orders), problem_(problemOf(setup, 0, stop)) {
    const TourSet tours = problem_.toursFor(problem_.today, orders, setup.settings()[setting::batching]);
    blocks_ = inBlocks(tours, std::min(tours.size(), blocksForChance));
    Work today = workAtRacks({.plan = problem_.today, .facings = setup.facings}, orders, setup);
    today.distance = walkingFor(problem_.today, tours, *problem_.quickRouter());
    hoursToday_ = setup.labour.hoursFor(today);
}

std::vector<Saving> Yardstick::savingsOf(std::span<const Stage> stages) const {
    constexpr std::size_t stopsBatchedAnew = 4;
    // A SKU with no slot today is not walked to, which must not count against giving it one, unless it is
    // picked from reserve.
    Plan start = problem_.today;
    for (const Stage& stage : stages) {
        for (const Relocation& one : stage) {
            if (start[one.sku] == noSlot && !setup_.rules.haveSizes()) {
                start[one.sku] = one.to;
            }
        }
    }
    Tally tally(*this, std::move(start));
    std::vector<Saving> savings(1);
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        throwIfCancelled(problem_.stop);
        std::ranges::for_each(stages[stage], [&](const Relocation& one) { tally.relocate(one); });
        if (!tally.isBatchedAnew() ||
            stage * stopsBatchedAnew / stages.size() != (stage + 1) * stopsBatchedAnew / stages.size()) {
            savings.push_back(tally.saving());
        }
    }
    return savings;
}

Saving Yardstick::savingOf(const Plan& plan) const {
    Stage all;
    for (const SkuId sku : plan.ids()) {
        if (plan[sku] != problem_.today[sku]) {
            all.push_back({sku, plan[sku]});
        }
    }
    return savingsOf({&all, 1}).back();
}

} // namespace reslot
