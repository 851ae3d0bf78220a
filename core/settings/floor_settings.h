#pragma once

#include "core/model/floor.h"
#include "core/settings/settings.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting aisles{{.key = "aisles",
                                      .label = "Aisles",
                                      .initial = 10,
                                      .least = 1,
                                      .most = 1000,
                                      .sliderEnd = 40,
                                      .help = "Aisles side by side, each with racks on both sides."}};
inline constexpr CountSetting bays{{.key = "bays",
                                    .label = "Bays per aisle",
                                    .initial = 20,
                                    .least = 1,
                                    .most = 2000,
                                    .sliderEnd = 60,
                                    .help = "Bays on one side of one aisle, in one block."}};
inline constexpr CountSetting levels{{.key = "levels",
                                      .label = "Levels",
                                      .initial = 1,
                                      .least = 1,
                                      .most = 50,
                                      .help = "Shelves above one another. Height costs no walking."}};
inline constexpr CountSetting blocks{
    {.key = "blocks",
     .label = "Blocks",
     .initial = 1,
     .least = 1,
     .most = 50,
     .help = "Blocks of racks behind one another, with a cross aisle between each two."}};
inline constexpr CountSetting skusPerSlot{{.key = "skus_per_slot",
                                           .label = "SKUs per slot",
                                           .initial = 1,
                                           .least = 1,
                                           .most = 1000,
                                           .rare = true,
                                           .help = "How many different SKUs may share a slot."}};
inline constexpr CountSetting unitsPerSlot{
    {.key = "units_per_slot",
     .label = "Units per slot",
     .initial = 0,
     .most = 100'000'000,
     .zeroMeans = "no limit",
     .rare = true,
     .help = "How many units a slot holds, all its SKUs together. Applies where stock is counted."}};
inline constexpr MeasureSetting aislePitch{
    {.key = "aisle_pitch",
     .label = "Aisle spacing",
     .unit = "m",
     .initial = 3.6,
     .least = 0.1,
     .most = 1000,
     .rare = true,
     .help = "From the middle of one aisle to the middle of the next."}};
inline constexpr MeasureSetting bayWidth{{.key = "bay_width",
                                          .label = "Bay width",
                                          .unit = "m",
                                          .initial = 0.8,
                                          .least = 0.01,
                                          .most = 1000,
                                          .rare = true,
                                          .help = "From the middle of one bay to the middle of the next."}};
inline constexpr MeasureSetting endGap{
    {.key = "end_gap",
     .label = "End gap",
     .unit = "m",
     .initial = 0.8,
     .least = 0.01,
     .most = 1000,
     .rare = true,
     .help = "From the middle of a cross aisle to the middle of the first bay."}};
inline constexpr CountSetting depotAisle{{.key = "depot_aisle",
                                          .label = "Depot at aisle",
                                          .initial = 1,
                                          .least = 1,
                                          .most = 1000,
                                          .rare = true,
                                          .help = "The aisle at whose end every tour starts and finishes."}};
inline constexpr CountSetting depotCrossAisle{
    {.key = "depot_cross_aisle",
     .label = "Depot on cross aisle",
     .initial = 0,
     .most = 50,
     .rare = true,
     .help =
         "The cross aisle that the depot stands on: 0 is the front, and the number of blocks is the back."}};

} // namespace setting

SettingList floorSettings();
Layout layoutFrom(const Settings& settings);

} // namespace reslot
