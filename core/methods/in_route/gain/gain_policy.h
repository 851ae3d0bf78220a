#pragma once

#include "core/methods/in_route/policy/policy.h"

namespace reslot {

enum class GainSolver : std::uint8_t { Exact, Genetic };

inline constexpr std::array gainSolverChoices{
    Choice{GainSolver::Exact, "exact", "Exactly", "The best choice, found as a min-cost flow."},
    Choice{GainSolver::Genetic, "genetic", "Genetic",
           "The study's genetic algorithm. The result says how near it comes."}};

namespace setting {

inline constexpr ChoiceSetting solver{GainSolver::Exact,
                                      {.key = "solver",
                                       .label = "Choose moves",
                                       .choices = gainSolverChoices,
                                       .help = "How each tour's moves are chosen from the candidates."}};
inline constexpr MeasureSetting popularityWeight{
    {.key = "popularity_weight",
     .label = "Weight of popularity",
     .unit = "%",
     .initial = 50.0,
     .most = 100,
     .sliderEnd = 100,
     .help =
         "How much a SKU's popularity counts. The rest goes to standing with SKUs that it is sold with."}};
inline constexpr CountSetting popularityWindow{
    {.key = "popularity_window",
     .label = "Popularity over",
     .unit = "tours",
     .initial = 99,
     .least = 1,
     .most = 5000,
     .sliderEnd = 1000,
     .help = "Popularity and correlation are measured over this many of the latest tours."}};
inline constexpr MeasureSetting minSupport{
    {.key = "min_support",
     .label = "Least support",
     .unit = "%",
     .initial = 2.0,
     .most = 100,
     .rare = true,
     .help = "A SKU or a pair counts only if it is in more than this share of the latest tours."}};
inline constexpr MeasureSetting minConfidence{
    {.key = "min_confidence",
     .label = "Least confidence",
     .unit = "%",
     .initial = 20.0,
     .most = 100,
     .rare = true,
     .help = "A pair counts only if this share of the moved SKU's orders hold the other SKU too."}};
inline constexpr SwitchSetting scaleAsPrinted{
    {.key = "scale_as_printed",
     .label = "Scale as in the paper",
     .initial = false,
     .rare = true,
     .help =
         "Balance correlation against popularity by the study's formula as printed, not by its reciprocal."}};
inline constexpr SwitchSetting compareSolvers{
    {.key = "compare_solvers",
     .label = "Compare solvers",
     .initial = false,
     .rare = true,
     .help = "Run the genetic algorithm beside the exact solver, and report how near it comes."}};
inline constexpr CountSetting population{{.key = "population",
                                          .label = "Population",
                                          .initial = 50,
                                          .least = 2,
                                          .most = 1000,
                                          .rare = true,
                                          .help = "Plans in each generation of the genetic algorithm."}};
inline constexpr CountSetting generations{{.key = "generations",
                                           .label = "Generations",
                                           .initial = 50,
                                           .least = 1,
                                           .most = 1000,
                                           .rare = true,
                                           .help = "Generations of the genetic algorithm for each tour."}};
inline constexpr CountSetting genesPerMove{
    {.key = "genes_per_move",
     .label = "Genes per move",
     .initial = 2,
     .least = 1,
     .most = 10,
     .rare = true,
     .help = "The length of a chromosome, as a multiple of the moves that the cart has room for."}};
inline constexpr MeasureSetting crossoverChance{
    {.key = "crossover_chance",
     .label = "Crossover",
     .unit = "%",
     .initial = 80.0,
     .most = 100,
     .rare = true,
     .help = "The chance that two parent plans exchange target slots."}};
inline constexpr MeasureSetting mutationChance{
    {.key = "mutation_chance",
     .label = "Mutation",
     .unit = "%",
     .initial = 10.0,
     .most = 100,
     .rare = true,
     .help = "The chance that a stretch of a plan's target slots is reversed."}};

} // namespace setting

/// The policy of Xu and Ren (2020): walk the route backwards, and carry popular and correlated SKUs to zone
/// A.
PolicyKind gainKind();

} // namespace reslot
