#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/model/demand/selling_together.h"

namespace reslot {
enum class PatternReading : std::uint8_t { Better, AllDemand, SetsOnly };

inline constexpr std::array patternReadingChoices{
    Choice{PatternReading::Better, "better", "The better",
           "Both are tried, and the plan that is shorter on the earlier orders is kept."},
    Choice{PatternReading::AllDemand, "all", "All demand", "A single SKU can be a pattern."},
    Choice{PatternReading::SetsOnly, "sets", "Only sets", "A pattern has two SKUs or more."}};

namespace setting {
inline constexpr ChoiceSetting patternReading{
    PatternReading::Better,
    {.key = "pattern_reading",
     .label = "Patterns are",
     .choices = patternReadingChoices,
     .rare = true,
     .help = "The study of pattern annealing can be read in two ways."}};

inline constexpr CountSetting annealingRuns{
    {.key = "annealing_runs",
     .label = "Runs of annealing",
     .initial = 1,
     .least = 1,
     .most = 100,
     .rare = true,
     .help = "Pattern annealing is run this often with its best support and reading, and the plan that is "
             "shortest on the earlier orders is kept."}};
inline constexpr SwitchSetting demandInUnits{
    {.key = "demand_in_units",
     .label = "Demand in units",
     .initial = false,
     .rare = true,
     .help = "Pattern annealing weighs a SKU by the units ordered, not by the orders that hold it."}};

inline constexpr SwitchSetting emptyPattern{
    {.key = "empty_pattern",
     .label = "Count single-SKU demand",
     .initial = true,
     .rare = true,
     .help = "Pattern annealing counts the demand that a SKU's patterns do not explain as orders for that "
             "SKU alone."}};

} // namespace setting

/// The study's model has an empty pattern, for a SKU ordered by itself, but its algorithm 1 gives that no
/// probability. Its text can also be read so that no single SKU is a pattern, however often it is ordered.
enum class LoneOrders : std::uint8_t { Ignored, Counted, NeverAPattern };

/// The demand correlation patterns of Zhang, Wang and Pan, algorithm 1, each as a tour. A maximal frequent
/// itemset belongs to its rarest member, and weighs that member's demand times the share of its orders that
/// hold the set. Their weighted length is objective (14).
TourSet demandPatterns(const TourSet& orders, const IdVector<SkuId, double>& demand, int leastSupport,
                       LoneOrders loneOrders, const std::stop_token& stop = {});

/// Where the annealing starts: the most picked SKUs fill the nearest aisle, and so on.
Plan frequencyAisleByAisle(const SlottingProblem& problem);

/// Their simulated annealing, algorithm 3. Unless a support is given it is run for 50, 45 and so on down to
/// 20, and the plan that is shortest on the orders is kept. Where 50 gives too many patterns, it is doubled.
/// Each support is run under each reading that is asked for, and the best of them as often as is asked for.
MadePlan slotByPatternAnnealing(const SlottingProblem& problem);

} // namespace reslot
