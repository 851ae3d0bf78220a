#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/model/demand/selling_together.h"

namespace reslot {
namespace setting {

inline constexpr SwitchSetting demandInUnits{
    {.key = "demand_in_units",
     .label = "Demand in units",
     .initial = false,
     .rare = true,
     .help = "Pattern annealing weighs a SKU by the units ordered, not by the orders that hold it."}};

inline constexpr SwitchSetting emptyPattern{
    {.key = "empty_pattern",
     .label = "Count lone demand",
     .initial = true,
     .rare = true,
     .help = "Pattern annealing counts the demand that a SKU's patterns do not explain as orders for that "
             "SKU alone."}};

} // namespace setting

/// The study's model has an empty pattern, for a SKU ordered by itself, but its algorithm 1 gives that no
/// probability.
enum class LoneOrders : std::uint8_t { Ignored, Counted };

/// The demand correlation patterns of Zhang, Wang and Pan, algorithm 1, each as a tour. A maximal frequent
/// itemset belongs to its rarest member, and weighs that member's demand times the share of its orders that
/// hold the set. Their weighted length is objective (14).
TourSet demandPatterns(const TourSet& orders, const IdVector<SkuId, double>& demand, int leastSupport,
                       LoneOrders loneOrders, const std::stop_token& stop = {});

/// Their simulated annealing, algorithm 3. Unless a support is given it is run for 50, 45 and so on down to
/// 20, and the plan that is shortest on the orders is kept. Where 50 gives too many patterns, it is doubled.
MadePlan slotByPatternAnnealing(const SlottingProblem& problem);

} // namespace reslot
