#include "core/scenario/scenario_rules.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/rules/rule_settings.h"
#include "core/scenario/scenario_items.h"

namespace reslot {
namespace {

class RuleGatherer {
public:
    RuleGatherer(const Scenario& scenario, const Floor& floor, const Catalog& catalog,
                 std::vector<std::string>& notes)
        : skus(catalog.size()), slotTerms(floor.allSlots().size()), scenario_(scenario),
          settings_(scenario.settings), floor_(floor), catalog_(catalog), notes_(notes) {}

    void gather(bool haveSizes) {
        takeItems();
        takeLocations();
        if (!haveSizes) {
            takeHeightsAndCapacities();
        }
        takeLists();
        dropClassesThatBindNothing();
    }

    IdVector<SkuId, Rules::SkuTerms> skus;
    IdVector<SlotId, Rules::SlotTerms> slotTerms;
    std::vector<std::string> classNames{""};

private:
    static float limit(double own, double general) {
        return own > 0 || general > 0 ? static_cast<float>(own > 0 ? own : general) : Rules::unlimited;
    }

    /// 1 unless both lists name their units.
    double itemVolumesPerLocationVolume() const {
        const double ofItems = scenario_.items ? scenario_.items->volumeUnit : 0;
        return ofItems > 0 && scenario_.locations->volumeUnit > 0 ? scenario_.locations->volumeUnit / ofItems
                                                                  : 1;
    }

    Rules::ClassId classNamed(std::string_view name) {
        const auto [entry, isNew] = classIds_.emplace(lowerCase(name), classNames.size());
        if (isNew && classNames.size() == std::numeric_limits<Rules::ClassId>::max()) {
            throw InputError(
                say("There are more classes and zones than the limit of %1.", classNames.size() - 1));
        }
        if (isNew) {
            classNames.emplace_back(name);
        }
        return entry->second;
    }

    void takeItems() {
        const double heavy = settings_[setting::heavyWeight];
        const std::shared_ptr<const ItemSource> items = itemsOf(scenario_);
        for (const SkuId listed : IdRange<SkuId>(items ? items->catalog.size() : 0)) {
            const Item& item = items->items[listed];
            skus[catalog_.find(items->catalog.key(listed)).value()] = {
                static_cast<float>(item.weight), static_cast<float>(item.volume), classNamed(item.itemClass),
                heavy > 0 && item.weight >= heavy, item.isPinned};
        }
        if (!items && heavy + settings_[setting::slotWeight] + settings_[setting::slotVolume] > 0) {
            notes_.emplace_back(
                say("Weights and volumes come from a list of items, and there is none, so the "
                    "limits on them have no effect."));
        }
    }

    void takeLocations() {
        const double weight = settings_[setting::slotWeight];
        const double volume = settings_[setting::slotVolume];
        const int highestLow = settings_[setting::heavyLevel];
        for (const SlotId slot : slotTerms.ids()) {
            slotTerms[slot] = {.maxWeight = limit(0, weight),
                               .maxVolume = limit(0, volume),
                               .isLow = floor_.locationOf(slot).level < highestLow};
        }
        for (const LocationList::Row& row : scenario_.locations ? std::span(scenario_.locations->rows)
                                                                : std::span<const LocationList::Row>()) {
            const std::optional<SlotId> slot = floor_.find(row.code);
            if (!slot && scenario_.building) {
                continue; // Its survey has named it.
            }
            if (!slot) {
                throw InputError(say("%1: location %2 is not on the floor.", scenario_.locations->fileName,
                                     inQuotes(row.code)));
            }
            slotTerms[*slot] = {limit(row.maxWeight, weight),
                                limit(row.maxVolume * itemVolumesPerLocationVolume(), volume),
                                classNamed(row.zone), row.isBlocked, slotTerms[*slot].isLow};
        }
    }

    /// What a SKU has today does fit, so no slot is asked to take more than the one that it stands in.
    void takeHeightsAndCapacities() {
        bool hasHeights = false;
        bool hasCapacities = false;
        for (const LocationList::Row& row : scenario_.locations ? std::span(scenario_.locations->rows)
                                                                : std::span<const LocationList::Row>()) {
            if (const std::optional<SlotId> slot = floor_.find(row.code)) {
                slotTerms[*slot].maxHeight = limit(row.size.height.value(), 0);
                slotTerms[*slot].maxUnits = limit(row.capacity, 0);
                hasHeights = hasHeights || row.size.height > 0;
                hasCapacities = hasCapacities || row.capacity > 0;
            }
        }
        for (const SkuId listed :
             IdRange<SkuId>(hasHeights && scenario_.items ? scenario_.items->catalog.size() : 0)) {
            const Packing& packing = scenario_.items->items[listed].packing;
            skus[catalog_.find(scenario_.items->catalog.key(listed)).value()].height =
                packing.mayLie ? 0 : static_cast<float>(packing.unit.height.value());
        }
        if (scenario_.slotSource && (hasHeights || hasCapacities)) {
            holdAgainstTodaysSlots(scenario_.slotSource->list, hasCapacities);
        }
        if (std::ranges::any_of(skus, [](const Rules::SkuTerms& sku) { return sku.height > 0; })) {
            notes_.push_back(
                say("Of the sizes only the heights are checked, since widths and depths are missing."));
        }
        if (hasCapacities && !(scenario_.slotSource && scenario_.slotSource->list.hasUnits)) {
            notes_.push_back(say("The capacity of the locations is not checked. That needs a list of stock "
                                 "with quantities, or sizes."));
        }
    }

    void holdAgainstTodaysSlots(const SlotList& list, bool hasCapacities) {
        IdVector<SkuId, float> leastRoom(skus.size(), Rules::unlimited);
        for (const SlotList::Row& row : list.rows) {
            if (const std::optional<SlotId> slot = floor_.find(row.location)) {
                const SkuId sku = catalog_.find(list.catalog.key(row.sku)).value();
                Rules::SkuTerms& terms = skus[sku];
                leastRoom[sku] = std::min(leastRoom[sku], slotTerms[*slot].maxUnits);
                terms.height = std::min(terms.height, slotTerms[*slot].maxHeight);
                terms.stock = hasCapacities ? std::min(std::max(terms.stock, static_cast<float>(row.units)),
                                                       leastRoom[sku])
                                            : 0;
            }
        }
    }

    template <class Id, class CodeOf, class Apply>
    void forEachMatching(const Setting& setting, std::string_view pattern, std::optional<Id> exact,
                         IdRange<Id> all, const CodeOf& codeOf, const Apply& apply) {
        bool any = exact.has_value();
        if (exact) {
            apply(*exact);
        }
        for (const Id id : exact ? IdRange<Id>(0) : all) {
            if (matches(pattern, codeOf(id))) {
                apply(id);
                any = true;
            }
        }
        if (!any) {
            notes_.push_back(say("%1: nothing is called %2.", translate(setting.label), inQuotes(pattern)));
        }
    }

    template <class Apply>
    void forEachSlot(const Setting& setting, std::string_view pattern, const Apply& apply) {
        forEachMatching(
            setting, pattern, floor_.find(pattern), floor_.allSlots(),
            [this](SlotId slot) { return floor_.has(slot) ? floor_.codeOf(slot) : ""; }, apply);
    }

    void takeLists() {
        for (const std::string_view pattern : partsOf(settings_[setting::pinned])) {
            forEachMatching(
                setting::pinned, pattern, catalog_.find(lowerCase(pattern)), catalog_.skus(),
                [this](SkuId sku) { return catalog_.code(sku); },
                [this](SkuId sku) { skus[sku].isPinned = true; });
        }
        for (const std::string_view pattern : partsOf(settings_[setting::blocked])) {
            forEachSlot(setting::blocked, pattern, [this](SlotId slot) { slotTerms[slot].isBlocked = true; });
        }
        for (const auto& [name, pattern] : namedValuesIn(settings_, setting::classZones, "chilled=09-*")) {
            const Rules::ClassId zone = classNamed(name);
            forEachSlot(setting::classZones, pattern, [&](SlotId slot) { slotTerms[slot].zone = zone; });
        }
    }

    /// Exports are full of columns called zone or class that mean something else. Only a name that both items
    /// and slots have binds.
    void dropClassesThatBindNothing() {
        std::vector<bool> hasItems(classNames.size());
        std::vector<bool> hasSlots(classNames.size());
        std::ranges::for_each(skus, [&](const Rules::SkuTerms& sku) { hasItems[sku.itemClass] = true; });
        std::ranges::for_each(slotTerms, [&](const Rules::SlotTerms& slot) { hasSlots[slot.zone] = true; });
        std::ranges::for_each(
            skus, [&](Rules::SkuTerms& sku) { sku.itemClass = hasSlots[sku.itemClass] ? sku.itemClass : 0; });
        std::ranges::for_each(
            slotTerms, [&](Rules::SlotTerms& slot) { slot.zone = hasItems[slot.zone] ? slot.zone : 0; });
        std::vector<std::string_view> withoutZone;
        std::vector<std::string_view> withoutItems;
        for (std::size_t id = 1; id < classNames.size(); ++id) {
            if (hasItems[id] && !hasSlots[id]) {
                withoutZone.emplace_back(classNames[id]);
            } else if (hasSlots[id] && !hasItems[id]) {
                withoutItems.emplace_back(classNames[id]);
            }
        }
        if (!withoutZone.empty()) {
            notes_.push_back(say("No zone is kept for items of class %1, so they may stand anywhere.",
                                 someOf(withoutZone)));
        }
        // Where no item has a class, a zone is only a pick zone.
        if (!withoutItems.empty() && (std::ranges::count(hasItems.begin() + 1, hasItems.end(), true) > 0 ||
                                      !settings_[setting::classZones].empty())) {
            notes_.push_back(
                say("No item has the class of zone %1, so anything may stand there.", someOf(withoutItems)));
        }
    }

    const Scenario& scenario_;
    const Settings& settings_;
    const Floor& floor_;
    const Catalog& catalog_;
    std::vector<std::string>& notes_;
    std::map<std::string, Rules::ClassId> classIds_{{"", 0}};
};

} // namespace

Rules rulesOf(const Scenario& scenario, const std::shared_ptr<const Floor>& floor, const Catalog& catalog,
              std::shared_ptr<const Fit> fit, std::vector<std::string>& notes) {
    RuleGatherer gathered(scenario, *floor, catalog, notes);
    if (scenario.settings[setting::obeyRules]) {
        gathered.gather(fit != nullptr);
    }
    return {floor,
            std::move(gathered.skus),
            std::move(gathered.slotTerms),
            std::move(gathered.classNames),
            listIn<Seconds>(scenario.settings, setting::levelSeconds),
            std::move(fit)};
}

} // namespace reslot
