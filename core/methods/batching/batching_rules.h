#pragma once

#include "core/methods/batching/batching_problem.h"

namespace reslot {

enum class Batching : std::uint8_t { Single, AsTheyCome, AtRandom, BySavings, BySearch };

inline constexpr std::array batchingChoices{
    Choice{Batching::Single, "single", "One order a tour", "Every order is picked by itself."},
    Choice{Batching::AsTheyCome, "fcfs", "In order of arrival",
           "Fill each cart with the orders in the sequence of their arrival."},
    Choice{Batching::AtRandom, "random", "At random", "Fill each cart with any orders of the wave."},
    Choice{Batching::BySavings, "savings", "By savings",
           "Put together the orders that save the most walking together."},
    Choice{Batching::BySearch, "search", "Optimised",
           "Start from the savings batches, and search for shorter ones."}};

namespace setting {

inline constexpr ChoiceSetting batching{Batching::Single,
                                        {.key = "batching",
                                         .label = "Batching",
                                         .choices = batchingChoices,
                                         .help = "How the orders of a wave are shared out over tours."}};
inline constexpr CountSetting cartOrders{{.key = "cart_orders",
                                          .label = "Orders per cart",
                                          .initial = 0,
                                          .most = 10'000,
                                          .sliderEnd = 20,
                                          .zeroMeans = "no limit",
                                          .help = "The most orders that one tour takes."}};
inline constexpr CountSetting cartUnits{
    {.key = "cart_units",
     .label = "Units per cart",
     .initial = 0,
     .most = 1'000'000'000,
     .zeroMeans = "no limit",
     .help = "The most units that one tour takes. An order with more takes several tours."}};
inline constexpr MeasureSetting waveMinutes{
    {.key = "wave_minutes",
     .label = "Length of a wave",
     .unit = "min",
     .initial = 60.0,
     .most = 100'000,
     .sliderEnd = 240,
     .help = "Orders are batched only with those that arrive within this time of a wave's first. Orders with "
             "no time have all arrived."}};
inline constexpr CountSetting waveOrders{{.key = "wave_orders",
                                          .label = "Most orders in a wave",
                                          .unit = "orders",
                                          .initial = 500,
                                          .least = 1,
                                          .most = 2000,
                                          .rare = true,
                                          .help = "A wave is released early when it has this many orders."}};

} // namespace setting

/// How orders become tours.
struct BatchingTerms {
    Batching rule = Batching::Single;
    /// 0 for no limit, as is the next.
    int cartOrders = 0;
    int cartUnits = 0;
    Seconds waveTime = 0;
    std::size_t waveOrders = 1;
    int seed = 0;
    /// The user's limits on the search for the batches of all orders. With none it makes its usual effort.
    Budget limits = {};
    std::size_t threads = 1;

    /// With the usual effort, which is repeatable.
    static BatchingTerms from(const Settings& settings, Batching rule);
    bool isSearchedByTheClock() const {
        return rule == Batching::BySearch && limits.seconds > 0 && limits.steps == 0;
    }
};

using BatchingRule = Grouping (*)(const BatchingProblem&);

BatchingRule batchingRule(Batching rule);

/// Whether the rule puts orders together by where their SKUs stand.
inline bool dependsOnSlots(Batching batching) {
    return batching == Batching::BySavings || batching == Batching::BySearch;
}

} // namespace reslot
