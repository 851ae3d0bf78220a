#include "core/scenario/scenario_sizes.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/words.h"
#include "core/model/demand/order_generator.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/scenario_items.h"
#include "core/scenario/slot_types.h"

#include <map>
#include <set>

namespace reslot {
namespace {

/// Status of one slot. Its own measures go before those of its type.
struct SlotFacts {
    const SlotType* type = nullptr;
    Box size = {};
    double loadLimit = 0;
    Units capacity = 0;
    /// As it was given, also if there is no such type.
    std::string_view typeName = {};
};

void takeListedFacts(const LocationList& list, const Floor& floor, std::span<const SlotType> types,
                     IdVector<SlotId, SlotFacts>& facts) {
    for (const LocationList::Row& row : list.rows) {
        if (const std::optional<SlotId> slot = floor.find(row.code)) {
            SlotFacts& known = facts[*slot];
            const SlotType* type = row.type.empty() ? nullptr : slotTypeCalled(row.type, types);
            known = {type != nullptr ? type : known.type, row.size.isKnown() ? row.size : known.size,
                     row.maxWeight > 0 ? row.maxWeight : known.loadLimit,
                     row.capacity > 0 ? row.capacity : known.capacity,
                     row.type.empty() ? known.typeName : row.type};
        }
    }
}

void takeAssignedTypes(const Settings& settings, const Floor& floor, std::span<const SlotType> types,
                       IdVector<SlotId, SlotFacts>& facts, std::vector<std::string>& notes) {
    for (const std::string_view entry : partsOf(settings[setting::slotTypes])) {
        const TypeAssignment assignment = TypeAssignment::from(entry);
        const SlotType* type = slotTypeCalled(assignment.type, types);
        if (type == nullptr) {
            std::vector<std::string_view> names;
            std::ranges::for_each(types, [&](const SlotType& one) { names.push_back(one.name); });
            throw InputError(say("%1: there is no type %2. There are %3.", setting::slotTypes.fullName(),
                                 inQuotes(assignment.type), someOf(names, names.size())));
        }
        std::vector<SlotId> assigned = assignment.slotsOn(floor);
        // Whoever says that all slots are bins does not mean the reserve.
        std::erase_if(assigned,
                      [&](SlotId slot) { return floor.isReserve(slot) && assignment.where == "*"; });
        std::ranges::for_each(assigned, [&](SlotId slot) { facts[slot].type = type; });
        if (assigned.empty()) {
            notes.push_back(say("%1: nothing is called %2.", translate(setting::slotTypes.label),
                                inQuotes(assignment.where)));
        }
    }
}

SlotKind kindFrom(const SlotFacts& facts, int places, const Settings& settings) {
    const SlotType type = facts.type != nullptr ? *facts.type : SlotType();
    const double general = type.loadLimit > 0 ? type.loadLimit : settings[setting::slotWeight];
    SlotKind kind{type.name, facts.size.isKnown() ? facts.size : type.size,
                  facts.loadLimit > 0 ? facts.loadLimit : general};
    if (type.pick) {
        kind.pickSurcharge = *type.pick - settings[setting::pickSeconds];
    }
    if (type.refill && !settings[setting::sameRefillTime]) {
        kind.refill = *type.refill;
    } else if (kind.size.isKnown()) {
        kind.refill = settings[setting::refillSeconds];
    }
    // SKUs that share a slot stand side by side.
    kind.size.width = kind.size.width / places;
    kind.loadLimit /= places;
    kind.capacity = (facts.capacity + places - 1) / places;
    return kind;
}

/// No picker lifts it, or no one could see it. Most likely it is in another unit.
bool isAbsurd(const Box& unit) {
    constexpr Metres longestSide = 12;
    constexpr Metres leastLongestSide = 0.002;
    const Metres longest = std::max({unit.width, unit.depth, unit.height});
    return longest > longestSide || longest < leastLongestSide;
}

} // namespace

bool haveItemsSizes(const Scenario& scenario) {
    if (!scenario.items) {
        return !scenario.orders && scenario.settings[setting::itemSide] > 0;
    }
    return std::ranges::any_of(scenario.items->items,
                               [](const Item& item) { return item.packing.unit.isKnown(); });
}

SlotKinds slotKindsOf(const Scenario& scenario, const Floor& floor, std::vector<std::string>& notes) {
    const std::vector<SlotType> types = slotTypesIn(scenario.settings);
    IdVector<SlotId, SlotFacts> facts(floor.allSlots().size());
    for (const OwnLocation& own : floor.layout().ownLocations) {
        if (!own.type.empty()) {
            facts[floor.slotAt(own.location)] = {.type = slotTypeCalled(own.type, types),
                                                 .typeName = own.type};
        }
    }
    for (const auto& list :
         {scenario.slotSource ? scenario.slotSource->locations : nullptr, scenario.locations}) {
        if (list) {
            takeListedFacts(*list, floor, types, facts);
        }
    }
    takeAssignedTypes(scenario.settings, floor, types, facts, notes);
    std::set<std::string_view> unknownTypes;
    for (const SlotId slot : facts.ids()) {
        if (const SlotFacts& one = facts[slot];
            !one.typeName.empty() && one.type == nullptr && !one.size.isKnown() && !floor.isReserve(slot)) {
            unknownTypes.insert(one.typeName);
        }
    }
    if (!unknownTypes.empty()) {
        notes.push_back(say("These types of slots have no size yet: %1. Give them one under %2.",
                            someOf(std::vector(unknownTypes.begin(), unknownTypes.end())),
                            setting::ownSlotTypes.fullName()));
    }
    SlotKinds all;
    std::map<std::tuple<const SlotType*, double, double, double, double, int, Units>, SlotKindId> known;
    for (const SlotId slot : floor.allSlots()) {
        const SlotFacts& one = facts[slot];
        const int places = std::max(floor.placesIn(slot), 1);
        const auto [entry, isNew] =
            known.emplace(std::tuple(one.type, one.size.width.value(), one.size.depth.value(),
                                     one.size.height.value(), one.loadLimit, places, one.capacity),
                          idAt<SlotKindId>(known.size()));
        if (isNew) {
            all.kinds.append(kindFrom(one, places, scenario.settings));
        }
        all.ids.append(entry->second);
        all.haveAnySize =
            all.haveAnySize || (!floor.isReserve(slot) && all.kinds[entry->second].size.isKnown());
    }
    return all;
}

std::shared_ptr<const Fit> fitOf(const Scenario& scenario, SlotKinds slotKinds, const Catalog& catalog,
                                 std::vector<std::string>& notes) {
    if (!haveItemsSizes(scenario)) {
        if (slotKinds.haveAnySize) {
            notes.push_back(say("The slots have sizes, but the items have none, so fit and refills are not "
                                "counted. Give a list of items with length, width and height."));
        }
        return nullptr;
    }
    if (!slotKinds.haveAnySize) {
        notes.push_back(say("The items have sizes, but the slots have none, so fit and refills are not "
                            "counted. Give a list of locations with width, depth and height, or set %1.",
                            setting::slotTypes.fullName()));
        return nullptr;
    }
    const std::shared_ptr<const ItemSource> items = itemsOf(scenario);
    IdVector<SkuId, Fit::Goods> goods(catalog.size());
    for (const SkuId listed : items->catalog.skus()) {
        const Item& item = items->items[listed];
        if (!isAbsurd(item.packing.unit)) {
            goods[catalog.find(items->catalog.key(listed)).value()] = {item.packing, item.weight};
        }
    }
    const bool areCasesKnown =
        std::ranges::any_of(goods, [](const Fit::Goods& one) { return one.packing.unitsPerCase > 0; });
    return std::make_shared<const Fit>(std::move(goods), std::move(slotKinds.kinds), std::move(slotKinds.ids),
                                       areCasesKnown ? scenario.settings[setting::fitBy] : FitBy::WholeUnits);
}

std::optional<SizeDoubt> doubtAboutSizeOf(SkuId sku, const Rules& rules) {
    const SlotId today = rules.of(sku).keepsToTypeOf;
    if (!rules.fit().packingOf(sku).unit.isKnown()) {
        return SizeDoubt::NoSize;
    }
    if (today == noSlot) {
        return std::nullopt;
    }
    return rules.fit().kindOf(today).size.isKnown() ? SizeDoubt::WouldNotFit : SizeDoubt::SlotHasNoSize;
}

std::string describe(SizeDoubt doubt) {
    switch (doubt) {
    case SizeDoubt::NoSize:
        return say("has no usable size");
    case SizeDoubt::SlotHasNoSize:
        return say("stands in a slot with no size");
    case SizeDoubt::WouldNotFit:
        return say("would not fit the slot that it stands in");
    }
    return {};
}

void noteSizeDoubts(const Rules& rules, const Catalog& catalog, std::vector<std::string>& notes) {
    std::map<SizeDoubt, std::vector<std::string_view>> codes;
    for (const SkuId sku : rules.haveSizes() ? catalog.skus() : IdRange<SkuId>(0)) {
        if (const std::optional<SizeDoubt> doubt = doubtAboutSizeOf(sku, rules)) {
            codes[*doubt].push_back(catalog.code(sku));
        }
    }
    for (const auto& [doubt, some] : codes) {
        notes.push_back(say("A SKU that %1 keeps to its type of slot, and its refills are not counted. That "
                            "holds for %2: %3.",
                            describe(doubt), counted(some.size(), "SKU"), someOf(some)));
    }
}

std::string warningOfUncheckedFit() {
    return say("Fit is unchecked: there are no sizes of items and slots. Reslot assumes that any SKU fits "
               "any slot, and that refills cost nothing.");
}

} // namespace reslot
