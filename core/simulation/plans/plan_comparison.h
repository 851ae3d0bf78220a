#pragma once

#include "core/evaluation/planned_stock.h"
#include "core/evaluation/saving.h"
#include "core/methods/slotting/slotting_methods.h"

namespace reslot {

/// Of so many orders, which are at least two, the first that plans do not get to see.
std::size_t firstHeldBackOf(std::size_t count, const Settings& settings);
/// The same for a scenario's orders. Throws InputError if there are too few to split.
std::size_t firstHeldBack(const Setup& setup);

/// The problem of slotting a scenario's SKUs from its first so many orders. The setup must outlive it.
SlottingProblem problemOf(const Setup& setup, std::size_t orderCount, const std::stop_token& stop = {});
/// The same from a selection of its orders, which must outlive it too.
SlottingProblem problemOf(const Setup& setup, const Orders& orders, std::size_t orderCount,
                          const std::stop_token& stop = {});

/// A figure for the orders that the methods learn from, and one for those that are held back.
template <class T>
struct Split {
    T earlier;
    T later;
};

/// A plan with the work that it gives. It is a value, and can travel between threads.
struct ScoredPlan {
    /// None for today's slots.
    std::optional<Slotting> method;
    MadePlan made;
    Split<Work> work{};
    /// Against today's slots, and before the work of moving.
    Split<Saving> saved{};
    Seconds took = 0;
    /// The settings that making it has read.
    SettingList dependsOn = {};
};

/// The work on the later orders under the search's plan, with the rules and without.
struct RuleCost {
    Work obeying;
    Work free;
    /// The same without only one of the rules of arrangement, for each that is in force.
    std::vector<std::pair<const Setting*, Work>> withoutEach = {};
};

RuleCost costOfRules(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop = {});

/// Makes plans from a scenario's earlier orders and measures them on its later ones.
class PlanComparison {
public:
    /// Throws InputError if there are too few orders to split.
    explicit PlanComparison(std::shared_ptr<const Setup> setup, const std::stop_token& stop = {});

    const Setup& setup() const { return *setup_; }
    const std::shared_ptr<const Setup>& sharedSetup() const { return setup_; }
    const WorkModel& model() const { return model_; }
    /// Under a time limit, how many orders are measured at a time.
    const OrderSample& sample() const { return sample_; }
    std::optional<std::string> noteOnSample() const;
    /// The first order that is held back.
    std::size_t cut() const { return cut_; }
    Split<OrderRange> orders() const { return {{0, cut_}, {cut_, setup_->orders->size()}}; }
    const ScoredPlan& today() const { return today_; }
    /// As they are formed with today's slots, for searches.
    TourSet toursOf(OrderRange range, const std::stop_token& stop = {}) const;
    /// On the earlier orders, for the weighted objectives, which know nothing of sizes.
    SlottingProblem problemWithoutSizes(const std::stop_token& stop = {}) const {
        return problemOf(*setup_, cut_, stop).under(rulesWithoutSizes_);
    }

    /// `hurry` asks a search for the best that it has so far. `onProgress` gets plans on the way with about
    /// their walking on the earlier orders, from any thread but one at a time.
    ScoredPlan make(Slotting method, const std::stop_token& stop = {}, const std::stop_token& hurry = {},
                    const std::function<void(const Plan&, Metres)>& onProgress = {}) const;
    ScoredPlan scored(MadePlan made, const std::stop_token& stop = {}) const;

private:
    Split<Measurement> measured(const Stock& stock, const std::stop_token& stop) const;

    std::shared_ptr<const Setup> setup_;
    WorkModel model_;
    OrderSample sample_;
    std::size_t cut_;
    Rules rulesWithoutSizes_;
    Split<Measurement> measuredToday_;
    ScoredPlan today_;
};

} // namespace reslot
