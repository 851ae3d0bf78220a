#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/floor.h"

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
inline constexpr CountSetting skusPerSlot{
    {.key = "skus_per_slot",
     .label = "SKUs per slot",
     .initial = 1,
     .least = 1,
     .most = 1000,
     .rare = true,
     .help =
         "How many different SKUs may share any slot. One that holds more today keeps room for as many."}};
inline constexpr CountSetting unitsPerSlot{
    {.key = "units_per_slot",
     .label = "Units per slot",
     .initial = 0,
     .most = 100'000'000,
     .zeroMeans = "no limit",
     .rare = true,
     .help = "How many units a slot holds, all its SKUs together. Applies where stock is counted."}};
inline constexpr LengthSetting aislePitch{
    {.key = "aisle_pitch",
     .label = "Aisle spacing",
     .unit = "m",
     .initial = 3.6,
     .least = 0.1,
     .most = 1000,
     .rare = true,
     .help = "From the middle of one aisle to the middle of the next."}};
inline constexpr LengthSetting bayWidth{{.key = "bay_width",
                                         .label = "Bay width",
                                         .unit = "m",
                                         .initial = 0.8,
                                         .least = 0.01,
                                         .most = 1000,
                                         .rare = true,
                                         .help = "From the middle of one bay to the middle of the next."}};
inline constexpr LengthSetting endGap{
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

inline constexpr TextSetting aisleGaps{
    {.key = "aisle_gaps",
     .label = "Uneven aisle spacing",
     .unit = "m",
     .initial = "",
     .least = 0.1,
     .most = 1000,
     .zeroMeans = "even",
     .rare = true,
     .help = "From the middle of each aisle to the middle of the next: 3.6, 3.6, 5."}};
inline constexpr TextSetting aisleBays{{.key = "aisle_bays",
                                        .label = "Bays in each aisle",
                                        .initial = "",
                                        .most = 100'000,
                                        .zeroMeans = "all",
                                        .rare = true,
                                        .help = "How many bays from the front each aisle has racks for, with "
                                                "0 for all: 0, 0, 12. The rest is open floor."}};
inline constexpr TextSetting crossAisleWidths{
    {.key = "cross_aisle_widths",
     .label = "Cross aisle widths",
     .unit = "m",
     .initial = "",
     .most = 1000,
     .zeroMeans = "by the end gap",
     .rare = true,
     .help =
         "The room between the racks at each cross aisle, from the front, with 0 for the usual: 0, 4.5, 0."}};

} // namespace setting

/// Those that a floor inferred from locations has no use for.
SettingList gridSettings();
/// Those, and then the others.
SettingList floorSettings();
Layout layoutFrom(const Settings& settings);
/// Without the numbers of aisles, bays, levels and blocks, for a floor whose locations give those.
Layout spacingFrom(const Settings& settings);

} // namespace reslot
