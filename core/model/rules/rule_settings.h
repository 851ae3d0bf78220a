#pragma once

#include "core/base/settings/settings.h"

namespace reslot {
namespace setting {

inline constexpr TextSetting pinned{
    {.key = "pinned",
     .label = "Pinned SKUs",
     .initial = "",
     .zeroMeans = "none",
     .help = "SKUs that stay where they are, with commas between them. A * stands for anything."}};
inline constexpr TextSetting blocked{
    {.key = "blocked",
     .label = "Blocked slots",
     .initial = "",
     .zeroMeans = "none",
     .help = "Locations that nothing may be put in, with commas between them. 03-* is all of aisle 3."}};
inline constexpr SwitchSetting keepPickZones{
    {.key = "keep_pick_zones",
     .label = "Keep SKUs in their pick zones",
     .initial = false,
     .help = "A SKU only moves within the pick zone that it is in today. That saves less, but no zone gets "
             "more work, and each move is short."}};
inline constexpr TextSetting classZones{{.key = "class_zones",
                                         .label = "Zones for classes",
                                         .initial = "",
                                         .zeroMeans = "none",
                                         .help = "Locations that are kept for a class of items, which may "
                                                 "stand nowhere else: chilled=09-*, chilled=10-*."}};
inline constexpr MeasureSetting slotWeight{
    {.key = "slot_weight",
     .label = "Weight per slot",
     .unit = "kg",
     .initial = 0.0,
     .most = 1e9,
     .zeroMeans = "no limit",
     .help = "The most that the SKUs in one slot may weigh together, by the list of items."}};
inline constexpr MeasureSetting slotVolume{
    {.key = "slot_volume",
     .label = "Volume per slot",
     .initial = 0.0,
     .most = 1e12,
     .zeroMeans = "no limit",
     .help = "The most room that the SKUs in one slot may take together, in the unit of the list of items."}};
inline constexpr MeasureSetting heavyWeight{{.key = "heavy_weight",
                                             .label = "Weight limit for high slots",
                                             .unit = "kg",
                                             .initial = 0.0,
                                             .most = 1e9,
                                             .zeroMeans = "no weight limit set",
                                             .help = "SKUs that weigh this much or more must stand low."}};
inline constexpr CountSetting heavyLevel{{.key = "heavy_level",
                                          .label = "Highest level for heavy items",
                                          .initial = 1,
                                          .least = 1,
                                          .most = 50,
                                          .help = "The highest level for a heavy SKU."}};
inline constexpr TextSetting levelSeconds{{.key = "level_seconds",
                                           .label = "Seconds per level",
                                           .initial = "",
                                           .most = 3600,
                                           .zeroMeans = "all alike",
                                           .help = "The extra time for a pick on each level, from the lowest "
                                                   "up: 4, 0, 0, 6. The last holds for those above it."}};
inline constexpr SwitchSetting obeyRules{
    {.key = "obey_rules",
     .label = "Obey the rules",
     .initial = true,
     .rare = true,
     .help = "Turn this off to see what could be had without pins, blocks, zones and limits."}};

} // namespace setting

inline SettingList ruleSettings() {
    using namespace setting;
    return {&pinned,     &blocked,     &keepPickZones, &classZones,   &slotWeight,
            &slotVolume, &heavyWeight, &heavyLevel,    &levelSeconds, &obeyRules};
}

} // namespace reslot
