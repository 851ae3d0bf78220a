#pragma once

#include "core/base/settings/setting.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/crew_settings.h"

namespace reslot {

enum class Arrivals : std::uint8_t { OwnTimes, HourlyProfile };

inline constexpr std::array arrivalChoices{
    Choice{Arrivals::OwnTimes, "times", "By their times",
           "At the times in the orders. Orders with no time of day follow the hourly profile."},
    Choice{Arrivals::HourlyProfile, "profile", "By the hourly profile",
           "At random within each hour, in the shares of the profile."}};

enum class DayKind : std::uint8_t { Typical, Peak };

inline constexpr std::array dayChoices{
    Choice{DayKind::Typical, "typical", "Typical", "The day with the median number of picks."},
    Choice{DayKind::Peak, "peak", "Peak", "The busiest day."}};

enum class ResponseMeasure : std::uint8_t { Longest, Percentile95, Mean };

inline constexpr std::array responseChoices{
    Choice{ResponseMeasure::Longest, "longest", "Every order",
           "The longest response time must meet the target."},
    Choice{ResponseMeasure::Percentile95, "p95", "95 % of orders",
           "The 95th percentile must meet the target."},
    Choice{ResponseMeasure::Mean, "mean", "The average", "The mean response time must meet the target."}};

/// The first two name no method, and are told apart by their keys.
inline constexpr std::array staffingPlanChoices = withFirst(
    {std::nullopt, "sheet", "The move sheet", "As many moves as the sheet has that is chosen under Improve."},
    withFirst({std::nullopt, "none", "No plan", "Both floors start from today's slots."}, slottingChoices));

namespace setting {

inline constexpr MeasureSetting responseHours{
    {.key = "response_hours",
     .label = "Time allowed for an order",
     .unit = "h",
     .initial = 2.0,
     .least = 0.01,
     .most = 1000,
     .sliderEnd = 8,
     .help = "The target for the time from an order's arrival until it is picked and packed."}};
inline constexpr ChoiceSetting responseOf{ResponseMeasure::Longest,
                                          {.key = "response_of",
                                           .label = "Orders that must meet it",
                                           .choices = responseChoices,
                                           .help = "Which response time must meet the target."}};
inline constexpr ChoiceSetting staffingPlan{
    std::optional<Slotting>(),
    {.key = "staffing_plan",
     .label = "Compare with",
     .choices = staffingPlanChoices,
     .help =
         "What is held against today's slots. It is made without the orders of the days that are picked."}};
inline constexpr SwitchSetting shiftMoves{
    {.key = "shift_moves",
     .label = "Moves in route",
     .initial = false,
     .help = "On the right-hand floor pickers also make the moves of the in-route policy."}};
inline constexpr ChoiceSetting day{DayKind::Typical,
                                   {.key = "day",
                                    .label = "Day shown",
                                    .choices = dayChoices,
                                    .help = "Which of the two days is shown in full."}};
inline constexpr TextSetting cutOffs{{.key = "cut_offs",
                                      .label = "Carrier cut-offs",
                                      .initial = "",
                                      .zeroMeans = "none",
                                      .help = "The times of day at which carriers leave, such as 12:00, "
                                              "16:00. The target is then that no order is late."}};
inline constexpr MeasureSetting cutOffLeadMinutes{
    {.key = "cut_off_lead_minutes",
     .label = "Last order before a cut-off",
     .unit = "min",
     .initial = 60.0,
     .most = 1440,
     .sliderEnd = 240,
     .help = "An order that arrives less than this long before a cut-off is due at the next one."}};
inline constexpr MeasureSetting dayVolume{
    {.key = "volume",
     .label = "Volume",
     .unit = "%",
     .initial = 100.0,
     .least = 1,
     .most = 10'000,
     .sliderEnd = 300,
     .help = "At 130 % the day has 30 % more orders, like those of the same day and at the same times."}};
inline constexpr MeasureSetting shiftStart{{.key = "shift_start",
                                            .label = "First shift starts at",
                                            .unit = "h",
                                            .initial = 6.0,
                                            .most = 24,
                                            .help = "The time of day, in hours: 6.5 is half past six."}};
inline constexpr CountSetting shifts{
    {.key = "shifts",
     .label = "Shifts a day",
     .initial = 2,
     .least = 1,
     .most = 6,
     .help = "They follow each other without a gap, and repeat daily until all orders are picked."}};
inline constexpr MeasureSetting shiftHours{{.key = "shift_hours",
                                            .label = "Length of a shift",
                                            .unit = "h",
                                            .initial = 8.0,
                                            .least = 0.5,
                                            .most = 24,
                                            .help = "With its break. A tour that has begun is finished."}};
inline constexpr MeasureSetting breakMinutes{{.key = "break_minutes",
                                              .label = "Break",
                                              .unit = "min",
                                              .initial = 30.0,
                                              .most = 240,
                                              .zeroMeans = "none",
                                              .help = "One in each shift. Half the crew takes it just before "
                                                      "the middle of the shift, and half just after."}};
inline constexpr MeasureSetting fillMinutes{
    {.key = "fill_minutes",
     .label = "Wait for a full cart",
     .unit = "min",
     .initial = 10.0,
     .most = 600,
     .zeroMeans = "never",
     .help = "With batching, a cart leaves part full once its first order has waited this long."}};
inline constexpr ChoiceSetting arrivals{Arrivals::OwnTimes,
                                        {.key = "arrivals",
                                         .label = "Orders arrive",
                                         .choices = arrivalChoices,
                                         .help = "Where the times of arrival come from."}};
inline constexpr CountSetting peakOrders{
    {.key = "peak_orders",
     .label = "Orders on a peak day",
     .initial = 0,
     .most = 2'000'000,
     .zeroMeans = "from the dates",
     .help = "Without it and without dates, a peak day has twice the orders of a typical one."}};
inline constexpr TextSetting hourlyProfile{
    {.key = "hourly_profile",
     .label = "Hourly profile",
     .initial = "0, 0, 0, 0, 0, 0, 3, 4, 6, 8, 9, 8, 7, 7, 7, 7, 6, 6, 6, 6, 5",
     .most = 1e9,
     .rare = true,
     .help = "How many orders arrive in each hour from midnight, in any unit. Hours that are left out have "
             "none."}};

inline constexpr TimeSetting packSeconds{{.key = "pack_seconds",
                                          .label = "Time to pack an order",
                                          .unit = "s",
                                          .initial = 0.0,
                                          .most = 3600,
                                          .sliderEnd = 300,
                                          .zeroMeans = "not counted",
                                          .help = "An order is then only done once it is packed."}};
inline constexpr CountSetting packers{
    {.key = "packers",
     .label = "Packers",
     .initial = 0,
     .most = 1000,
     .sliderEnd = 20,
     .zeroMeans = "always enough",
     .help = "How many pack at once. Picked orders queue for them, the most urgent first."}};
inline constexpr CountSetting replenishers{
    {.key = "replenishers",
     .label = "Replenishers",
     .initial = 0,
     .most = 1000,
     .sliderEnd = 10,
     .zeroMeans = "always in time",
     .help =
         "How many refill pick faces at once. A picker who needs more than a face has left waits for them."}};
inline constexpr CountSetting cartsWaiting{
    {.key = "carts_waiting",
     .label = "Room between two zones",
     .unit = "carts",
     .initial = 10,
     .most = 100'000,
     .sliderEnd = 20,
     .help = "How many carts can wait for a zone in pick and pass. With no room left, the picker before has "
             "to hold theirs."}};
inline constexpr TextSetting pickerPaces{
    {.key = "picker_paces",
     .label = "Paces of the pickers",
     .initial = "",
     .least = 10,
     .most = 1000,
     .zeroMeans = "all alike",
     .rare = true,
     .help = "In percent of the usual pace, such as 80, 100, 120. The list repeats for a larger crew. A "
             "bucket brigade stands from the slowest to the fastest."}};

} // namespace setting

inline bool testsTheMoveSheet(const Settings& settings) {
    return settings.value(setting::staffingPlan) == setting::staffingPlan.initial;
}

} // namespace reslot
