#pragma once

#include "core/base/ids.h"
#include "core/base/settings/settings.h"

namespace reslot {

/// Rules on how SKUs stand towards each other, which no single slot can be asked about.
enum class Arranging : std::uint8_t { HeavyFirst, FamiliesTogether, LookAlikesApart, BalancedZones };
inline constexpr std::array allArrangings{Arranging::HeavyFirst, Arranging::FamiliesTogether,
                                          Arranging::LookAlikesApart, Arranging::BalancedZones};

template <class T>
using PerArranging = std::array<T, allArrangings.size()>;

enum class Strictness : std::uint8_t { Off, Preferred, Hard };

inline constexpr std::array strictnessChoices{
    Choice{Strictness::Off, "off", "No matter", "The search pays no heed to it."},
    Choice{Strictness::Preferred, "prefer", "If it is cheap",
           "The search keeps to it unless that costs more than a preference is worth."},
    Choice{Strictness::Hard, "hard", "Always",
           "The search puts it before any saving, and says if it finds no way."}};

namespace setting {

inline constexpr ChoiceSetting heavyFirst{Strictness::Off,
                                          {.key = "heavy_first",
                                           .label = "Heavy things first",
                                           .choices = strictnessChoices,
                                           .help = "Heavy and sturdy SKUs stand in the aisles that a tour "
                                                   "comes to first, and so lie at the bottom of the cart."}};
inline constexpr ChoiceSetting familiesTogether{
    Strictness::Off,
    {.key = "families_together",
     .label = "Families together",
     .choices = strictnessChoices,
     .help = "The SKUs of one family, by the list of items, stand in as few aisles as can hold them."}};
inline constexpr ChoiceSetting lookAlikesApart{
    Strictness::Off,
    {.key = "look_alikes_apart",
     .label = "Look-alikes apart",
     .choices = strictnessChoices,
     .help = "SKUs with the same look_alike in the list of items do not stand beside or above each other."}};
inline constexpr ChoiceSetting balancedZones{
    Strictness::Off,
    {.key = "balance_zones",
     .label = "Balance pick zones",
     .choices = strictnessChoices,
     .help = "No pick zone gets much more than its share of the picks."}};
inline constexpr CountSetting pickZones{{.key = "pick_zones",
                                         .label = "Equal zones to balance",
                                         .initial = 2,
                                         .least = 2,
                                         .most = 100,
                                         .sliderEnd = 10,
                                         .help = "A floor with no pick zones of its own is divided into this "
                                                 "many equal zones of neighbouring aisles."}};
inline constexpr MeasureSetting zoneTolerance{
    {.key = "zone_tolerance",
     .label = "Extra work allowed in a zone",
     .unit = "%",
     .initial = 10.0,
     .least = 1,
     .most = 500,
     .sliderEnd = 100,
     .help = "How far a zone's picks may lie above an equal share."}};
inline constexpr TimeSetting preferenceSeconds{
    {.key = "preference_seconds",
     .label = "Time worth giving for a preference",
     .unit = "s",
     .initial = 120.0,
     .most = 1e6,
     .sliderEnd = 1000,
     .help = "The extra work, in every thousand orders, that is accepted so that one more SKU follows a "
             "preferred rule."}};

} // namespace setting

inline const ChoiceSetting<Strictness>& settingFor(Arranging rule) {
    return *std::array{&setting::heavyFirst, &setting::familiesTogether, &setting::lookAlikesApart,
                       &setting::balancedZones}
                .at(indexOf(rule));
}

/// Which of those rules hold, and what they need to know. With none in force it is empty.
struct ArrangementRules {
    /// From 1; 0 for none.
    using Group = std::uint32_t;
    struct SkuTerms {
        bool goesFirst = false;
        Group family = 0;
        Group look = 0;
    };
    struct LaneTerms {
        /// Below 0 if a tour comes to it before the lane in which the heavy SKUs end, and above 0 if after.
        int pastTheHeavy = 0;
        int zone = 0;
    };

    PerArranging<Strictness> strictness{};
    IdVector<SkuId, SkuTerms> skus;
    IdVector<LaneId, LaneTerms> lanes;
    /// By their numbers.
    std::vector<std::vector<SkuId>> looks;
    std::vector<int> lanesNeededByFamily;
    int zoneCount = 1;
    /// Of all picks.
    double largestShareOfAZone = 1;

    bool isInForce(Arranging rule) const { return strictness.at(indexOf(rule)) != Strictness::Off; }
    bool isAnyInForce() const { return strictness != PerArranging<Strictness>{}; }
};

} // namespace reslot
