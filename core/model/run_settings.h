#pragma once

#include "core/base/settings/settings.h"
#include "core/model/labour.h"
#include "core/model/size_settings.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting seed{{.key = "seed",
                                    .label = "Random seed",
                                    .initial = 1,
                                    .most = 2'147'483'647,
                                    .rare = true,
                                    .help = "Fixes every random choice. The same seed gives the same run."}};
inline constexpr CountSetting warmup{
    {.key = "warmup",
     .label = "Warm-up",
     .unit = "orders",
     .initial = 0,
     .most = 100'000'000,
     .help = "The first orders are only observed: nothing is moved and nothing is counted."}};
inline constexpr CountSetting movesPerTour{
    {.key = "moves_per_tour",
     .label = "Moves per tour",
     .initial = 4,
     .most = 100,
     .sliderEnd = 12,
     .help = "The most SKUs that a picker carries to a new slot on one tour."}};
inline constexpr CountSetting cartSkus{
    {.key = "cart_skus",
     .label = "Room on the cart",
     .unit = "SKUs",
     .initial = 0,
     .most = 100'000,
     .zeroMeans = "no limit",
     .rare = true,
     .help = "Picked and moved SKUs together. A tour whose picks fill the cart makes no moves."}};
inline constexpr MeasureSetting zoneA{
    {.key = "zone_a",
     .label = "Zone A",
     .unit = "%",
     .initial = 20.0,
     .least = 1,
     .most = 100,
     .rare = true,
     .help = "The share of the slots, in the aisles nearest to the depot, that forms zone A."}};
inline constexpr MeasureSetting zoneB{
    {.key = "zone_b",
     .label = "Zone B",
     .unit = "%",
     .initial = 30.0,
     .most = 100,
     .rare = true,
     .help = "The share of the slots that forms zone B, behind zone A. The rest is zone C."}};

inline constexpr SpeedSetting walkingSpeed{{.key = "walking_speed",
                                            .label = "Walking speed",
                                            .unit = "m/s",
                                            .initial = 0.75,
                                            .least = 0.1,
                                            .most = 10,
                                            .sliderEnd = 2,
                                            .help = "A picker's pace with the cart."}};
inline constexpr TimeSetting pickSeconds{{.key = "pick_seconds",
                                          .label = "Time per pick",
                                          .unit = "s",
                                          .initial = 18.0,
                                          .most = 3600,
                                          .sliderEnd = 60,
                                          .help = "Time at the rack for one SKU of one order."}};
inline constexpr TimeSetting unitSeconds{
    {.key = "unit_seconds",
     .label = "Time per unit",
     .unit = "s",
     .initial = 0.0,
     .most = 600,
     .rare = true,
     .help = "What each unit of a pick takes, on top of the time per pick."}};
inline constexpr TimeSetting depotSeconds{
    {.key = "depot_seconds",
     .label = "Time at the depot",
     .unit = "s",
     .initial = 0.0,
     .most = 3600,
     .rare = true,
     .help = "Handing over one cart and taking the next. It counts once for each tour."}};
inline constexpr TimeSetting moveSeconds{
    {.key = "move_seconds",
     .label = "Time per move",
     .unit = "s",
     .initial = 36.0,
     .most = 3600,
     .sliderEnd = 300,
     .help = "Handling time to lift a SKU onto the cart and put it into its new slot."}};

inline constexpr MeasureSetting hourlyWage{
    {.key = "hourly_wage",
     .label = "Hourly cost",
     .initial = 20.0,
     .most = 1e6,
     .sliderEnd = 100,
     .help = "What an hour of a picker or of the moving crew costs, in your currency."}};
inline constexpr TextSetting currency{{.key = "currency",
                                       .label = "Currency",
                                       .initial = "",
                                       .zeroMeans = "not given",
                                       .help = "What money is counted in, such as EUR or $."}};
inline constexpr CountSetting ordersPerDay{
    {.key = "orders_per_day",
     .label = "Orders a day",
     .initial = 0,
     .most = 100'000'000,
     .zeroMeans = "from the dates",
     .help = "Turns orders into days. Without it and without dates, payback is counted in orders."}};

} // namespace setting

inline Labour labourWithoutReserve(const Settings& settings) {
    return {.walkingSpeed = settings[setting::walkingSpeed],
            .perPick = settings[setting::pickSeconds],
            .perTour = settings[setting::depotSeconds]};
}

inline Labour labourFrom(const Settings& settings) {
    Labour labour = labourWithoutReserve(settings);
    labour.perReservePick = settings[setting::reservePickSeconds];
    return labour;
}

} // namespace reslot
