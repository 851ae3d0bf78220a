#pragma once

#include "core/base/settings/setting.h"

namespace reslot {

enum class SearchAim : std::uint8_t { Walking, WeightedObjectives };

inline constexpr std::array objectiveChoices{
    Choice{SearchAim::Walking, "walking", "Walking", "The true length of the tours."},
    Choice{SearchAim::WeightedObjectives, "weighted", "Weighted objectives",
           "Frequency, correlation and volume, by the weights below."}};

namespace setting {

inline constexpr ChoiceSetting objective{
    SearchAim::Walking,
    {.key = "objective",
     .label = "The optimiser minimises",
     .choices = objectiveChoices,
     .help =
         "What Reslot's own optimiser aims at. IGPSO, GA and PSO always aim at the weighted objectives."}};
inline constexpr MeasureSetting frequencyWeight{
    {.key = "frequency_weight",
     .label = "Weight of frequency",
     .initial = 3.0,
     .most = 1000,
     .sliderEnd = 10,
     .help = "How much it counts that often picked SKUs stand near the depot."}};
inline constexpr MeasureSetting correlationWeight{
    {.key = "correlation_weight",
     .label = "Weight of correlation",
     .initial = 2.5,
     .most = 1000,
     .sliderEnd = 10,
     .help = "How much it counts that SKUs which sell together stand together."}};
inline constexpr MeasureSetting volumeWeight{
    {.key = "volume_weight",
     .label = "Weight of volume",
     .initial = 1.0,
     .most = 1000,
     .sliderEnd = 10,
     .help = "How much it counts that bulky, often picked SKUs have a slot to themselves."}};
inline constexpr SwitchSetting fillEverySlot{
    {.key = "fill_every_slot",
     .label = "Leave no slot empty",
     .initial = true,
     .rare = true,
     .help = "Under the weighted objectives every slot gets a SKU, if there are enough of them."}};
inline constexpr CountSetting swarmSize{{.key = "swarm_size",
                                         .label = "Swarm size",
                                         .initial = 50,
                                         .least = 2,
                                         .most = 1000,
                                         .rare = true,
                                         .help = "How many plans IGPSO, GA and PSO keep at a time."}};
inline constexpr CountSetting swarmGenerations{
    {.key = "swarm_generations",
     .label = "Swarm generations",
     .initial = 250,
     .least = 1,
     .most = 100'000,
     .rare = true,
     .help = "How many times IGPSO, GA and PSO renew their plans."}};

} // namespace setting

} // namespace reslot
