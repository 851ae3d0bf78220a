#include "core/model/rules/violations.h"

#include "core/base/text.h"
#include "core/base/words.h"

#include <array>

namespace reslot {

std::vector<Violation> violationsIn(const Stock& stock, const Rules& rules) {
    std::vector<Violation> violations;
    for (const Holding& holding : rules.haveAnyEffect() ? stock.holdings() : std::vector<Holding>()) {
        const std::optional<Breach> breach =
            rules.breachOf(holding.sku, holding.slot, stock.skusIn(holding.slot));
        // A pin, a type and a pick zone are those of a SKU's nearest slot, and say nothing of its others.
        const bool isAboutAnotherSlot =
            (breach == Breach::Pinned && holding.slot != stock.homeOf(holding.sku)) ||
            ((breach == Breach::OtherType || breach == Breach::OtherPickZone) &&
             stock.holdingsOf(holding.sku).size() > 1);
        if (breach && !isAboutAnotherSlot) {
            violations.push_back({holding.sku, holding.slot, *breach});
        }
    }
    return violations;
}

std::string describe(const Violation& violation, const Rules& rules) {
    const Rules::ClassId itemClass = rules.of(violation.sku).itemClass;
    const Rules::SlotTerms& slot = rules.of(violation.slot);
    switch (violation.breach) {
    case Breach::Pinned:
        return rules.of(violation.sku).pin == noSlot ? say("is pinned in the reserve")
                                                     : say("is pinned to another slot");
    case Breach::Blocked:
        return say("stands in a blocked slot");
    case Breach::Taken:
        return say("stands in a slot that is kept for another SKU");
    case Breach::WrongZone:
        return itemClass != 0 ? say("is %1, and stands outside that zone", inQuotes(rules.nameOf(itemClass)))
                              : say("stands in the zone for %1", inQuotes(rules.nameOf(slot.zone)));
    case Breach::OtherPickZone:
        return say("stands in another pick zone than today");
    case Breach::HeavyTooHigh:
        return say("is heavy, and stands on level %1", rules.floor().locationOf(violation.slot).level + 1);
    case Breach::OverWeight:
        return say("stands in a slot loaded beyond its %1 kg", fixed(slot.maxWeight, 1));
    case Breach::OverVolume:
        return say("stands in a slot filled beyond its volume of %1", fixed(slot.maxVolume, 2));
    case Breach::TooTall:
        return say("is taller than its slot");
    case Breach::OverCapacity:
        return say("has more stock than the %1 units that its slot holds", fixed(slot.maxUnits, 0));
    case Breach::TooLarge:
        return say("does not fit its slot");
    case Breach::OtherType:
        return say("has no usable size, and stands in another type of slot than today");
    case Breach::NotCarried:
        return say("is more than a picker can carry there");
    }
    return {};
}

std::string_view keyOf(Breach breach) {
    constexpr std::array<std::string_view, 13> keys{
        "pinned",      "blocked",       "wrong_zone",     "heavy_too_high", "over_weight",
        "over_volume", "taken",         "too_large",      "other_type",     "not_carried",
        "too_tall",    "over_capacity", "other_pick_zone"};
    return keys.at(indexOf(breach));
}

} // namespace reslot
