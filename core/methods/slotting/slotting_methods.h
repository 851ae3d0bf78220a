#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

enum class Slotting : std::uint8_t {
    Search,
    Frequency,
    AbcWithinAisles,
    AbcAcrossAisles,
    AbcDiagonal,
    CubePerOrder,
    FluidModel,
    EqualSpace,
    EqualTime,
    MinimumIncrement,
    PatternAnnealing,
    MinimumDelay,
    AssociationSeeds,
    Clusters,
    Igpso,
    Genetic,
    ParticleSwarm,
    Random
};

inline constexpr std::array slottingChoices{
    Choice{Slotting::Search, "search", "Optimised",
           "Recommended: Reslot's own search for the least work on these orders, with your routing and "
           "batching."},
    Choice{Slotting::Frequency, "frequency", "Frequency", "The most picked SKUs stand nearest to the depot."},
    Choice{Slotting::AbcWithinAisles, "abc", "ABC, whole aisles",
           "Three classes by picks, each in aisles of its own."},
    Choice{Slotting::AbcAcrossAisles, "abc-across", "ABC, across aisles",
           "Three classes by picks, in bands from the front of every aisle."},
    Choice{Slotting::AbcDiagonal, "abc-diagonal", "ABC, diagonal",
           "Three classes by picks, in bands by the walk from the depot."},
    Choice{Slotting::CubePerOrder, "coi", "Cube per order",
           "The SKUs with the least volume for each pick stand nearest. It needs a list of items with "
           "volumes."},
    Choice{Slotting::FluidModel, "fluid", "Fluid model",
           "Bartholdi and Hackman's: SKUs go forward by picks over the root of their flow, and get room by "
           "that root. It needs sizes."},
    Choice{Slotting::EqualSpace, "equal-space", "Equal space",
           "The most picked SKUs go forward, and each gets the same room. It needs sizes."},
    Choice{
        Slotting::EqualTime, "equal-time", "Equal time",
        "The most picked SKUs go forward, and each gets room for the same days of supply. It needs sizes."},
    Choice{Slotting::MinimumIncrement, "mih", "Minimum increment",
           "Zhang, Wang and Pan's MIH: fill the floor from its far end with the SKUs that send the fewest "
           "further orders there."},
    Choice{Slotting::PatternAnnealing, "annealing", "Pattern annealing",
           "Zhang, Wang and Pan's simulated annealing over the sets of SKUs that sell together."},
    Choice{Slotting::MinimumDelay, "mda", "Minimum delay",
           "MDA, reconstructed: a line of SKUs that delays orders least, laid along the route."},
    Choice{Slotting::AssociationSeeds, "asbh", "Association seeds",
           "ASBH, reconstructed: start each aisle with the closest pair, and add what sells with it."},
    Choice{Slotting::Clusters, "cah", "Clusters",
           "CAH, reconstructed: group similar SKUs, and lay the groups along the route."},
    Choice{Slotting::Igpso, "igpso", "IGPSO",
           "Wan, Wang, Hu and Xie's hybrid of a swarm and a genetic algorithm, on the weighted objectives."},
    Choice{Slotting::Genetic, "ga", "Genetic", "The genetic half of IGPSO by itself."},
    Choice{Slotting::ParticleSwarm, "pso", "Particle swarm", "The swarm half of IGPSO by itself."},
    Choice{Slotting::Random, "random", "Random", "SKUs stand anywhere."}};

/// A method's entry in the list of methods.
struct SlottingMethod {
    Slotting id;
    SettingList settings;
    MadePlan (*make)(const SlottingProblem&);
};

const std::vector<SlottingMethod>& slottingMethods();

namespace setting {

/// Not part of a scenario: one scenario has many plans.
inline constexpr ChoiceSetting method{
    Slotting::Search,
    {.key = "method", .label = "Method", .choices = slottingChoices, .help = "How the plan is made."}};
inline constexpr MeasureSetting holdBack{
    {.key = "hold_back",
     .label = "Orders kept for the test",
     .unit = "%",
     .initial = 30.0,
     .least = 1,
     .most = 90,
     .sliderEnd = 60,
     .help = "Plans are compared on this share of the orders, the latest, which no method gets to see."}};

inline constexpr CountSetting maxMoves{
    {.key = "max_moves",
     .label = "Most moves",
     .initial = 0,
     .most = 100'000'000,
     .help = "At most this many SKUs end up elsewhere than today. Without this flag there is no limit."}};

inline constexpr CountSetting sheetMoves{
    {.key = "sheet_moves",
     .label = "Moves on the sheet",
     .initial = 0,
     .most = 100'000'000,
     .zeroMeans = "as suggested",
     .rare = true,
     .help = "Where the sheet of the best moves ends. The move sheet's slider sets it."}};

} // namespace setting

/// Without them it is only frequency slotting again.
bool needsSizes(Slotting method);

/// True for a method that knows no reserve, even where there is one.
bool needsRoomForAll(Slotting method, const Settings& settings);

/// False for a method that only sorts, and so needs no share of a time limit.
bool takesTime(Slotting method);

/// If time runs out, a note says so. Throws InputError if the floor has too few slots, or the rules cannot be
/// met.
MadePlan makePlan(Slotting method, const SlottingProblem& problem);

/// A plan in which at most so many SKUs stand elsewhere than today. Throws InputError if the rules alone need
/// more.
MadePlan makePlanWithin(std::size_t mostMoves, Slotting method, const SlottingProblem& problem);

} // namespace reslot
