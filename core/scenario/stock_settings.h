#pragma once

#include "core/base/settings/setting.h"

namespace reslot {

enum class StartingSlots : std::uint8_t { ByFrequency, AtRandom, Zoned };

inline constexpr std::array startingSlotChoices{
    Choice{StartingSlots::ByFrequency, "frequency", "By frequency",
           "The SKUs picked most in the warm-up stand nearest to the depot."},
    Choice{StartingSlots::AtRandom, "random", "At random", "SKUs stand anywhere, whatever their demand."},
    Choice{StartingSlots::Zoned, "zoned", "In zones",
           "The most popular SKUs fill the nearest aisle, and so on. Generated best sellers go by their true "
           "popularity at the start, and others by their picks in the warm-up."}};

namespace setting {

inline constexpr ChoiceSetting startingSlots{
    StartingSlots::ByFrequency,
    {.key = "starting_slots",
     .label = "Starting slots",
     .choices = startingSlotChoices,
     .help = "Where the SKUs stand at the start. Free slots are spread evenly over the floor."}};
inline constexpr CountSetting startingUnits{
    {.key = "starting_units",
     .label = "Units per SKU",
     .initial = 0,
     .most = 1'000'000,
     .zeroMeans = "not counted",
     .help = "Each SKU's stock at the start. Where stock is not counted, a slot never runs out."}};
inline constexpr SwitchSetting replenish{
    {.key = "replenish",
     .label = "Replenish",
     .initial = true,
     .help = "Order a SKU up to its starting stock when it runs low. Both runs get the same deliveries."}};
inline constexpr MeasureSetting reorderLevel{
    {.key = "reorder_level",
     .label = "Reorder at",
     .unit = "%",
     .initial = 25.0,
     .most = 100,
     .sliderEnd = 100,
     .help = "A SKU is ordered when its stock falls to this share of what it started with."}};
inline constexpr CountSetting leadWaves{{.key = "lead_waves",
                                         .label = "Delivery time",
                                         .unit = "waves",
                                         .initial = 0,
                                         .most = 100'000,
                                         .help = "Waves that pass between ordering a SKU and its arrival."}};

} // namespace setting
} // namespace reslot
