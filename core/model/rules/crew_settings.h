#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/floor.h"

#include <algorithm>

namespace reslot {

enum class ZonePicking : std::uint8_t { Off, Parallel, PickAndPass, BucketBrigade };
inline constexpr std::array zonePickingChoices{
    Choice{ZonePicking::Off, "off", "No zones", "One picker takes a cart over the whole floor."},
    Choice{ZonePicking::Parallel, "parallel", "Zones side by side",
           "Each zone picks its share of a cart at the same time, and the order is joined at the bench."},
    Choice{ZonePicking::PickAndPass, "pick-and-pass", "Pick and pass",
           "A cart is passed from zone to zone, and each picks its share in turn."},
    Choice{ZonePicking::BucketBrigade, "bucket-brigade", "Bucket brigade",
           "There are no fixed zones. Whoever finishes a cart walks back and takes over the next picker's."}};

/// Whether each zone's share of a cart is a tour of its own.
inline bool splitsByZone(ZonePicking way) {
    return way == ZonePicking::Parallel || way == ZonePicking::PickAndPass;
}

namespace setting {

inline constexpr ChoiceSetting zonePicking{
    ZonePicking::Off,
    {.key = "zone_picking",
     .label = "Zone picking",
     .choices = zonePickingChoices,
     .help = "How the pickers share the floor. Zones come from the list of locations, from the building, or "
             "from the aisles that you name."}};
inline constexpr TextSetting zoneAisles{
    {.key = "zone_aisles",
     .label = "Aisles of the zones",
     .initial = "",
     .zeroMeans = "as in the files",
     .help = "Such as North=1..6, South=7..12, South=15. It goes before the zones in your files."}};
inline constexpr TextSetting zoneBenches{
    {.key = "zone_benches",
     .label = "Benches of the zones",
     .initial = "",
     .zeroMeans = "as in the building",
     .help = "Such as South=09-01-L1. The zone's tours then start and end at the aisle's end that is nearest "
             "to that location."}};
inline constexpr TextSetting zonePickers{
    {.key = "zone_pickers",
     .label = "Pickers in each zone",
     .initial = "",
     .zeroMeans = "by the work",
     .help = "Such as North=3, South=1. Plans then keep each zone's work within what its pickers can do."}};

inline constexpr CountSetting pickers{
    {.key = "pickers",
     .label = "Pickers",
     .initial = 0,
     .most = 1000,
     .sliderEnd = 40,
     .zeroMeans = "as needed",
     .help = "How many are on the floor at once. With narrow aisles, plans then keep them out of each "
             "other's way. As needed is the crew that meets the target with today's slots."}};
inline constexpr SwitchSetting narrowAisles{
    {.key = "narrow_aisles",
     .label = "Narrow aisles",
     .initial = false,
     .help = "Only one picker fits between two cross aisles. Others wait at the end of the aisle."}};

} // namespace setting

inline bool hasNarrowLanes(const Floor& floor, const Settings& settings) {
    return settings[setting::narrowAisles] ||
           (floor.site() && std::ranges::any_of(floor.site()->lanes, &Site::Lane::isNarrow));
}

/// How many pickers the user has given each zone. Empty if they have not. Throws InputError for a zone that
/// there is not, or a number that cannot be.
std::vector<int> zoneCrewsOf(const PickZones& zones, const Settings& settings);

/// On the floor at once: `pickers`, or else those of all zones if it is picked in zones. 0 if it is not
/// known.
int crewOn(const Floor& floor, const Settings& settings);

/// Whether there is a crew of a known size that has to wait for each other.
inline bool isCrowded(const Floor& floor, const Settings& settings) {
    return hasNarrowLanes(floor, settings) && crewOn(floor, settings) > 1;
}

} // namespace reslot
