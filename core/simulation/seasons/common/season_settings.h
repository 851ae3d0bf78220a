#pragma once

#include "core/base/settings/setting.h"

namespace reslot {

enum class SeasonData : std::uint8_t { Automatic, SeasonalGarments, AllYearGarments, MixedGarments, Own };

inline constexpr std::array seasonDataChoices{
    Choice{SeasonData::Automatic, "auto", "Automatic",
           "Your own orders if there are any, and otherwise the seasonal garments."},
    Choice{SeasonData::SeasonalGarments, "seasonal", "Seasonal garments",
           "Sardha's data set 1, on rails: 200 products that each sell for about six weeks."},
    Choice{SeasonData::AllYearGarments, "all-year", "All-year garments",
           "Sardha's data set 2, on rails: 100 products whose demand changes every six weeks."},
    Choice{SeasonData::MixedGarments, "mixed", "Both kinds",
           "Sardha's data set 3, on rails: 100 seasonal and 50 all-year products."},
    Choice{SeasonData::Own, "own", "This warehouse", "The scenario's own orders, floor and slots."}};

enum class RailMethod : std::uint8_t { Systematic, ByDemand, Genetic, Search };

inline constexpr std::array railPolicyChoices{
    Choice{RailMethod::Systematic, "ssa", "Systematic",
           "Sardha's SSA: each delivery goes to the first rail with room."},
    Choice{RailMethod::ByDemand, "sad", "By demand",
           "Sardha's SAD: the higher a product's demand, the nearer it hangs. Nothing is reshuffled."},
    Choice{RailMethod::Genetic, "dsa", "Genetic",
           "Sardha's DSA: by demand, with reshuffles that a genetic algorithm breeds on the whole year. It "
           "always knows future demand."},
    Choice{RailMethod::Search, "search", "Optimised",
           "Reslot's own: deliveries and reshuffles are chosen on the tours themselves, and a reshuffle must "
           "pay for its walk."}};

namespace setting {

inline constexpr ChoiceSetting seasonData{SeasonData::Automatic,
                                          {.key = "season_data",
                                           .label = "Goods",
                                           .choices = seasonDataChoices,
                                           .help = "Which warehouse and which products are simulated."}};
inline constexpr CountSetting periodDays{{.key = "period_days",
                                          .label = "Reshuffle every",
                                          .unit = "days",
                                          .initial = 42,
                                          .least = 1,
                                          .most = 366,
                                          .sliderEnd = 120,
                                          .help = "The days from one chance to reshuffle to the next."}};
inline constexpr CountSetting horizonDays{
    {.key = "horizon_days",
     .label = "Plan for",
     .unit = "days",
     .initial = 0,
     .most = 366,
     .sliderEnd = 120,
     .zeroMeans = "automatic",
     .help = "How many days of demand the optimiser plans for. Automatic is four weeks on rails, and "
             "twelve on slots. The thesis's policies use the period."}};
inline constexpr SwitchSetting foresight{
    {.key = "foresight",
     .label = "Know future demand",
     .initial = false,
     .help = "Policies see the orders to come, as in the thesis. No real warehouse can, so the savings are "
             "too high. Off, they forecast from the past."}};
inline constexpr ChoiceSetting leftRails{RailMethod::Systematic,
                                         {.key = "left_rails",
                                          .label = "On the left",
                                          .choices = railPolicyChoices,
                                          .help = "The policy that savings are counted against."}};
inline constexpr ChoiceSetting rightRails{RailMethod::Search,
                                          {.key = "right_rails",
                                           .label = "On the right",
                                           .choices = railPolicyChoices,
                                           .help = "The policy whose savings are counted."}};

inline constexpr CountSetting racksPerSide{{.key = "racks_per_side",
                                            .label = "Racks on each side",
                                            .initial = 30,
                                            .least = 1,
                                            .most = 200,
                                            .sliderEnd = 30,
                                            .help = "Each has two rails, one above the other."}};
inline constexpr LengthSetting railLength{{.key = "rail_length",
                                           .label = "Length of a rail",
                                           .unit = "m",
                                           .initial = 20.0,
                                           .least = 1,
                                           .most = 200,
                                           .help = "A delivery that is longer is split."}};
inline constexpr LengthSetting railMargin{{.key = "rail_margin",
                                           .label = "Free at each end",
                                           .unit = "m",
                                           .initial = 2.5,
                                           .most = 50,
                                           .rare = true,
                                           .help = "The part of an aisle before and after its rails."}};
inline constexpr LengthSetting middleAisle{
    {.key = "middle_aisle",
     .label = "Middle aisle",
     .unit = "m",
     .initial = 10.0,
     .least = 1,
     .most = 100,
     .rare = true,
     .help = "The width of the aisle between the two sides. The depot is at its front."}};
inline constexpr LengthSetting railPitch{
    {.key = "rail_pitch",
     .label = "Aisle spacing",
     .unit = "m",
     .initial = 5.0,
     .least = 1,
     .most = 50,
     .rare = true,
     .help = "From the middle of one aisle of rails to the middle of the next."}};
inline constexpr SwitchSetting byAisleEnds{
    {.key = "by_aisle_ends",
     .label = "Walk by the aisles' ends",
     .initial = false,
     .rare = true,
     .help = "Every walk between two sections goes by an end of the aisle, even within one. The thesis's "
             "kilometres suggest that it counted so."}};
inline constexpr CountSetting stores{{.key = "stores",
                                      .label = "Stores",
                                      .initial = 10,
                                      .least = 1,
                                      .most = 100,
                                      .help = "Each has an order list a day, which is one tour."}};
inline constexpr CountSetting carryLimit{
    {.key = "carry_limit",
     .label = "Carry up to",
     .unit = "garments",
     .initial = 50,
     .least = 1,
     .most = 100'000,
     .help = "In a reshuffle, whoever carries this many takes on no more before putting some down."}};

inline constexpr CountSetting dsaPopulation{
    {.key = "dsa_population",
     .label = "Population",
     .initial = 100,
     .least = 4,
     .most = 2000,
     .rare = true,
     .help = "The genetic algorithm's years. The better half survives each generation."}};
inline constexpr MeasureSetting dsaMutation{
    {.key = "dsa_mutation",
     .label = "Mutation",
     .unit = "%",
     .initial = 5.0,
     .most = 33,
     .rare = true,
     .help =
         "The chance that three sections of a period are placed anew. For one section it is twice that."}};
inline constexpr CountSetting dsaPatience{
    {.key = "dsa_patience",
     .label = "Stop after",
     .unit = "generations",
     .initial = 10,
     .least = 1,
     .most = 1000,
     .rare = true,
     .help = "The genetic algorithm ends when its best has not changed for this long."}};

} // namespace setting

} // namespace reslot
