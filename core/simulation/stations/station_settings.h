#pragma once

#include "core/base/settings/setting.h"

namespace reslot {

enum class StationLayout : std::uint8_t { Single, Parallel, Conveyor };

inline constexpr std::array stationLayoutChoices{
    Choice{StationLayout::Single, "single", "One station",
           "One pick face, with its machine and its pickers."},
    Choice{StationLayout::Parallel, "parallel", "Side by side",
           "The study's alternative 1: whole orders are dealt out to stations, each of which can fetch any "
           "product."},
    Choice{StationLayout::Conveyor, "conveyor", "On a conveyor",
           "The study's alternative 2: each station has products of its own, and totes travel to those "
           "that they need."}};

enum class StationOrders : std::uint8_t { Generated, Own, OwnOnTime };

inline constexpr std::array stationOrderChoices{
    Choice{StationOrders::Generated, "generated", "Generated", "By the settings here, arriving at random."},
    Choice{StationOrders::Own, "own", "The scenario's",
           "The scenario's orders, over and over, arriving at random."},
    Choice{StationOrders::OwnOnTime, "timed", "The scenario's, on time",
           "The scenario's orders, once, at their own times."}};

namespace setting {

inline constexpr ChoiceSetting stationLayout{
    StationLayout::Single,
    {.key = "station_layout",
     .label = "Layout",
     .choices = stationLayoutChoices,
     .help = "How many stations there are, and how they share the work."}};
inline constexpr CountSetting stations{
    {.key = "stations",
     .label = "Stations",
     .initial = 5,
     .least = 2,
     .most = 30,
     .sliderEnd = 10,
     .help =
         "Each has a machine. With fixed storage each holds an equal share of the products, on a conveyor."}};
inline constexpr ChoiceSetting stationOrders{StationOrders::Generated,
                                             {.key = "station_orders",
                                              .label = "Orders",
                                              .choices = stationOrderChoices,
                                              .help = "Where the orders come from."}};
inline constexpr CountSetting stationProducts{{.key = "station_products",
                                               .flag = "products",
                                               .label = "Products",
                                               .initial = 600,
                                               .least = 2,
                                               .most = 100'000,
                                               .sliderEnd = 5000,
                                               .help = "In the bulk rack, one bin each."}};
inline constexpr MeasureSetting meanLines{{.key = "mean_lines",
                                           .label = "Lines per order",
                                           .initial = 2.0,
                                           .least = 1,
                                           .most = 100,
                                           .sliderEnd = 10,
                                           .help = "On average: one line, and a Poisson number more."}};
inline constexpr TextSetting sizeShares{
    {.key = "size_shares",
     .label = "Shares of sizes",
     .initial = "",
     .most = 1e9,
     .zeroMeans = "Poisson",
     .rare = true,
     .help = "Any other distribution: how many orders have 1, 2, 3 and more lines, as in 60, 25, 15."}};
inline constexpr MeasureSetting stationSkew{
    {.key = "station_skew",
     .flag = "skew",
     .label = "Best sellers' share",
     .unit = "%",
     .initial = 20.0,
     .least = 20,
     .most = 98,
     .sliderEnd = 98,
     .help = "The share of the lines that go to the best-selling fifth of the products. At 20 % all sell "
             "alike, as in the study."}};
inline constexpr CountSetting stationPickers{{.key = "station_pickers",
                                              .flag = "pickers",
                                              .label = "Pickers per station",
                                              .initial = 2,
                                              .least = 1,
                                              .most = 50,
                                              .sliderEnd = 8,
                                              .help = "Each picks one order a tour."}};
inline constexpr CountSetting batch{
    {.key = "batch",
     .label = "Batch",
     .unit = "orders",
     .initial = 0,
     .most = 2000,
     .sliderEnd = 100,
     .zeroMeans = "the best",
     .help = "Orders for which the face is stocked at once, over all stations. The best is the smallest that "
             "carries the highest rate."}};
inline constexpr TimeSetting arrivalSeconds{
    {.key = "arrival_seconds",
     .label = "Time between orders",
     .unit = "s",
     .initial = 0.0,
     .most = 86'400,
     .sliderEnd = 120,
     .zeroMeans = "fastest stable",
     .help = "The mean time between two orders. Fastest is the least whole number of seconds that can be "
             "kept up."}};

inline constexpr SwitchSetting overlap{
    {.key = "overlap",
     .label = "Pick while restocking",
     .initial = false,
     .help = "An order is picked as soon as its own bins are on the face."}};
inline constexpr SwitchSetting realPositions{{.key = "real_positions",
                                              .label = "Real bin positions",
                                              .initial = false,
                                              .help = "Each trip takes what its bins' places make it take, "
                                                      "and a bin is put back beside the next one to fetch."}};
inline constexpr SwitchSetting sharedBatches{
    {.key = "shared_batches",
     .label = "Batch alike orders",
     .initial = false,
     .help =
         "Of the orders that wait, the oldest and those that need the fewest further bins make a batch."}};
inline constexpr SwitchSetting keepPopular{
    {.key = "keep_popular",
     .label = "Keep best sellers",
     .initial = false,
     .help = "The most ordered products stay at the front of the face."}};
inline constexpr CountSetting keptProducts{{.key = "kept_products",
                                            .label = "Best sellers kept",
                                            .initial = 0,
                                            .most = 100'000,
                                            .zeroMeans = "the best number",
                                            .rare = true,
                                            .help = "How many stay on each face."}};

inline constexpr MeasureSetting machinePrice{{.key = "machine_price",
                                              .label = "Price of a machine",
                                              .initial = 150'000.0,
                                              .most = 1e9,
                                              .help = "Installed, in the currency of the hourly cost."}};
inline constexpr MeasureSetting openHours{
    {.key = "open_hours",
     .label = "Hours a month",
     .unit = "h",
     .initial = 336.0,
     .least = 1,
     .most = 744,
     .help = "How long the stations work. Two shifts on 21 days are 336 hours."}};
inline constexpr TimeSetting reshuffleSeconds{{.key = "reshuffle_seconds",
                                               .label = "Time per bin",
                                               .unit = "s",
                                               .initial = 0.0,
                                               .most = 3600,
                                               .sliderEnd = 60,
                                               .zeroMeans = "from the rack",
                                               .help = "The machine's time to exchange one bin."}};
inline constexpr TimeSetting lineSeconds{{.key = "line_seconds",
                                          .label = "Time per line",
                                          .unit = "s",
                                          .initial = 3.0,
                                          .least = 0.1,
                                          .most = 600,
                                          .help = "A picker's time at one bin."}};
inline constexpr SpeedSetting pickerSpeed{{.key = "picker_speed",
                                           .label = "Picker's speed",
                                           .unit = "m/s",
                                           .initial = 1.0,
                                           .least = 0.1,
                                           .most = 10,
                                           .rare = true,
                                           .help = "Along the face."}};
inline constexpr CountSetting faceLayers{{.key = "face_layers",
                                          .label = "Layers of the face",
                                          .initial = 4,
                                          .least = 1,
                                          .most = 20,
                                          .rare = true,
                                          .help = "Bins above one another."}};
inline constexpr LengthSetting binLength{{.key = "bin_length",
                                          .label = "Length of a bin",
                                          .unit = "m",
                                          .initial = 0.6,
                                          .least = 0.05,
                                          .most = 10,
                                          .rare = true,
                                          .help = "Along the face, the rack and the conveyor."}};
inline constexpr LengthSetting binHeight{{.key = "bin_height",
                                          .label = "Height of a bin",
                                          .unit = "m",
                                          .initial = 0.4,
                                          .least = 0.05,
                                          .most = 10,
                                          .rare = true,
                                          .help = "From one layer of the rack to the next."}};
inline constexpr CountSetting rackColumns{
    {.key = "rack_columns",
     .label = "Rack length",
     .unit = "bins",
     .initial = 0,
     .most = 10'000,
     .zeroMeans = "square in time",
     .rare = true,
     .help = "The rack is as high as the products need. Square in time, its far end and its top take equally "
             "long to reach."}};
inline constexpr SpeedSetting machineSpeed{{.key = "machine_speed",
                                            .label = "Machine's speed",
                                            .unit = "m/s",
                                            .initial = 6.0,
                                            .least = 0.1,
                                            .most = 50,
                                            .rare = true,
                                            .help = "Along the rack."}};
inline constexpr SpeedSetting liftSpeed{{.key = "lift_speed",
                                         .label = "Machine's lift",
                                         .unit = "m/s",
                                         .initial = 1.5,
                                         .least = 0.05,
                                         .most = 50,
                                         .rare = true,
                                         .help = "Up and down, while it travels."}};
inline constexpr TimeSetting gripSeconds{{.key = "grip_seconds",
                                          .label = "Time to take a bin",
                                          .unit = "s",
                                          .initial = 3.0,
                                          .most = 600,
                                          .rare = true,
                                          .help = "The machine's time to take up or put down one bin."}};
inline constexpr CountSetting bufferTotes{
    {.key = "buffer_totes",
     .label = "Buffer",
     .unit = "totes",
     .initial = 8,
     .least = 1,
     .most = 100,
     .help = "Totes that can wait at a station. Others go round again."}};
inline constexpr SpeedSetting conveyorSpeed{{.key = "conveyor_speed",
                                             .label = "Conveyor's speed",
                                             .unit = "m/s",
                                             .initial = 1.0,
                                             .least = 0.1,
                                             .most = 5,
                                             .rare = true,
                                             .help = "Of the totes."}};
inline constexpr LengthSetting stationSpacing{
    {.key = "station_spacing",
     .label = "Station spacing",
     .unit = "m",
     .initial = 10.0,
     .least = 2,
     .most = 500,
     .rare = true,
     .help = "Along the conveyor, which runs back to the first station in a loop."}};
inline constexpr MeasureSetting stationDays{{.key = "station_days",
                                             .flag = "days",
                                             .label = "Simulate",
                                             .unit = "days",
                                             .initial = 20.0,
                                             .least = 0.1,
                                             .most = 365,
                                             .rare = true,
                                             .help = "Of 24 hours, in each replication."}};
inline constexpr MeasureSetting warmupDays{{.key = "warmup_days",
                                            .label = "Warm-up",
                                            .unit = "days",
                                            .initial = 2.0,
                                            .most = 100,
                                            .rare = true,
                                            .help = "Simulated first, and not counted."}};
inline constexpr CountSetting stationRuns{
    {.key = "station_runs",
     .flag = "replications",
     .label = "Replications",
     .initial = 5,
     .least = 1,
     .most = 100,
     .rare = true,
     .help = "Runs with different orders, which give the confidence intervals."}};

} // namespace setting

/// Reslot's additions to the published design.
inline constexpr std::array stationImprovements{&setting::overlap, &setting::realPositions,
                                                &setting::sharedBatches, &setting::keepPopular};

} // namespace reslot
