#pragma once

#include "core/base/settings/setting.h"

namespace reslot {

inline std::vector<Choice> seasonDataChoices() {
    return {{"auto", "Automatic", "Your own orders if there are any, and otherwise the seasonal garments."},
            {"seasonal", "Seasonal garments",
             "Sardha's data set 1, on rails: 200 products that each sell for about six weeks."},
            {"all-year", "All-year garments",
             "Sardha's data set 2, on rails: 100 products whose demand changes every six weeks."},
            {"mixed", "Both kinds", "Sardha's data set 3, on rails: 100 seasonal and 50 all-year products."},
            {"own", "This warehouse", "The scenario's own orders, floor and slots."}};
}

std::vector<Choice> railPolicyChoices();

namespace setting {

inline constexpr ChoiceSetting seasonData{{.key = "season_data",
                                           .label = "Goods",
                                           .initial = "auto",
                                           .choices = seasonDataChoices,
                                           .help = "Whose year is simulated."}};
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
     .help = "The stretch of demand that Reslot's search plans for. Automatic is four weeks on rails, and "
             "twelve on slots. The thesis's policies use the period."}};
inline constexpr SwitchSetting foresight{
    {.key = "foresight",
     .label = "Know future demand",
     .initial = false,
     .help = "Policies see the orders to come, as in the thesis. No real warehouse can, so the savings are "
             "too high. Off, they forecast from the past."}};
inline constexpr ChoiceSetting leftRails{{.key = "left_rails",
                                          .label = "On the left",
                                          .initial = "ssa",
                                          .choices = railPolicyChoices,
                                          .help = "The policy that savings are counted against."}};
inline constexpr ChoiceSetting rightRails{{.key = "right_rails",
                                           .label = "On the right",
                                           .initial = "search",
                                           .choices = railPolicyChoices,
                                           .help = "The policy whose savings are counted."}};

inline constexpr CountSetting racksPerSide{{.key = "racks_per_side",
                                            .label = "Racks on each side",
                                            .initial = 30,
                                            .least = 1,
                                            .most = 200,
                                            .sliderEnd = 30,
                                            .help = "Each has two rails, one above the other."}};
inline constexpr MeasureSetting railLength{{.key = "rail_length",
                                            .label = "Length of a rail",
                                            .unit = "m",
                                            .initial = 20.0,
                                            .least = 1,
                                            .most = 200,
                                            .help = "A delivery that is longer is split."}};
inline constexpr MeasureSetting railMargin{{.key = "rail_margin",
                                            .label = "Free at each end",
                                            .unit = "m",
                                            .initial = 2.5,
                                            .most = 50,
                                            .rare = true,
                                            .help = "The part of an aisle before and after its rails."}};
inline constexpr MeasureSetting middleAisle{
    {.key = "middle_aisle",
     .label = "Middle aisle",
     .unit = "m",
     .initial = 10.0,
     .least = 1,
     .most = 100,
     .rare = true,
     .help = "The width of the aisle between the two sides. The depot is at its front."}};
inline constexpr MeasureSetting railPitch{
    {.key = "rail_pitch",
     .label = "Aisle spacing",
     .unit = "m",
     .initial = 5.0,
     .least = 1,
     .most = 50,
     .rare = true,
     .help = "From the middle of one aisle of rails to the middle of the next."}};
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
     .help = "The genetic algorithm ends when its best has not changed for so long."}};

} // namespace setting

} // namespace reslot
