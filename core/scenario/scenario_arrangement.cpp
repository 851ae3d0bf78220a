#include "core/scenario/scenario_arrangement.h"

#include "core/base/words.h"
#include "core/methods/routing/passings.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/rules/rule_settings.h"

#include <map>

namespace reslot {
namespace {

/// Numbers names from 1, in any letter case.
class GroupNumbers {
public:
    ArrangementRules::Group of(std::string_view name) {
        return name.empty() ? 0 : numbers_.emplace(lowerCase(name), numbers_.size() + 1).first->second;
    }
    std::size_t count() const { return numbers_.size(); }

private:
    std::map<std::string, ArrangementRules::Group> numbers_;
};

IdVector<LaneId, int> openPlacesByLane(const Rules& rules) {
    IdVector<LaneId, int> places(rules.floor().lanes().size());
    for (const SlotId slot : rules.floor().allSlots()) {
        places[rules.floor().laneOf(slot)] += rules.isOpen(slot) ? rules.floor().placesIn(slot) : 0;
    }
    return places;
}

/// As a tour comes to them that has a pick in each.
std::vector<LaneId> lanesInTourOrder(const Floor& floor, Routing routing) {
    std::vector<LaneId> lanes = floor.lanes().toVector();
    const auto spotIn = [&floor](LaneId lane) { return floor.spotsOf(lane)[floor.spotsOf(lane).size() / 2]; };
    std::vector<SpotId> spots(lanes.size());
    std::ranges::transform(lanes, spots.begin(), spotIn);
    const Passings passings(floor, makeRouter(routing, floor)->route(spots));
    std::ranges::stable_sort(
        lanes, {}, [&](LaneId lane) { return passings.at(spotIn(lane)).value_or(Passing()).first; });
    return lanes;
}

void takeGroups(const Scenario& scenario, const Rules& rules, const Catalog& catalog, ArrangementRules& all) {
    GroupNumbers families;
    GroupNumbers looks;
    all.skus = IdVector<SkuId, ArrangementRules::SkuTerms>(catalog.size());
    for (const SkuId listed : IdRange<SkuId>(scenario.items ? scenario.items->catalog.size() : 0)) {
        const Item& item = scenario.items->items[listed];
        const SkuId sku = catalog.find(scenario.items->catalog.key(listed)).value();
        all.skus[sku] = {item.isSturdy || rules.of(sku).isHeavy, families.of(item.family),
                         looks.of(item.look)};
    }
    all.looks.resize(looks.count() + 1);
    all.lanesNeededByFamily.resize(families.count() + 1);
    for (const SkuId sku : catalog.skus()) {
        all.looks[all.skus[sku].look].push_back(sku);
        ++all.lanesNeededByFamily[all.skus[sku].family];
    }
    all.looks.front().clear();
    const int placesInALane = std::max(std::ranges::max(openPlacesByLane(rules)), 1);
    for (int& needed : all.lanesNeededByFamily) {
        needed = (needed + placesInALane - 1) / placesInALane;
    }
}

/// That of most of its slots.
IdVector<LaneId, int> ownZoneByLane(const Floor& floor, const PickZones& zones) {
    IdVector<LaneId, std::vector<int>> slots(floor.lanes().size(), std::vector<int>(zones.names.size()));
    for (const SlotId slot : floor.allSlots()) {
        ++slots[floor.laneOf(slot)][zones.ofSlot[slot]];
    }
    IdVector<LaneId, int> zoneOf;
    for (const std::vector<int>& counts : slots) {
        zoneOf.append(static_cast<int>(std::ranges::max_element(counts) - counts.begin()));
    }
    return zoneOf;
}

/// The floor's own pick zones, or else equal ones. They are numbered without gaps.
IdVector<LaneId, int> zonesToBalance(const Settings& settings, const Floor& floor, const PickZones& own) {
    IdVector<LaneId, int> zoneOf;
    if (own.names.size() < 2) {
        const int count = std::min(settings[setting::pickZones], floor.aisleCount());
        for (const LaneId lane : floor.lanes()) {
            zoneOf.append(floor.aisleOf(lane) * count / floor.aisleCount());
        }
        return zoneOf;
    }
    std::map<int, int> numbers;
    for (const int zone : ownZoneByLane(floor, own)) {
        zoneOf.append(numbers.emplace(zone, static_cast<int>(numbers.size())).first->second);
    }
    return zoneOf;
}

void takeLanes(const Settings& settings, const Rules& rules, const PickZones& pickZones,
               ArrangementRules& all) {
    const Floor& floor = rules.floor();
    const IdVector<LaneId, int> zoneOf = zonesToBalance(settings, floor, pickZones);
    all.zoneCount = std::ranges::max(zoneOf) + 1;
    all.largestShareOfAZone = (1 + settings.share(setting::zoneTolerance)) / all.zoneCount;
    all.lanes = IdVector<LaneId, ArrangementRules::LaneTerms>(floor.lanes().size());
    const IdVector<LaneId, int> places = openPlacesByLane(rules);
    std::ptrdiff_t heavyLeft = std::ranges::count_if(all.skus, &ArrangementRules::SkuTerms::goesFirst);
    for (const LaneId lane : lanesInTourOrder(floor, settings[setting::routing])) {
        const int beforeTheLast = heavyLeft > places[lane] ? -1 : 0;
        all.lanes[lane] = {heavyLeft > 0 ? beforeTheLast : 1, zoneOf[lane]};
        heavyLeft -= places[lane];
    }
}

} // namespace

ArrangementRules arrangementRulesOf(const Scenario& scenario, const Rules& rules, const Catalog& catalog,
                                    const PickZones& pickZones, std::vector<std::string>& notes) {
    ArrangementRules all;
    for (const Arranging rule : allArrangings) {
        all.strictness.at(indexOf(rule)) =
            scenario.settings[setting::obeyRules] ? scenario.settings[settingFor(rule)] : Strictness::Off;
    }
    if (!all.isAnyInForce()) {
        return all;
    }
    takeGroups(scenario, rules, catalog, all);
    takeLanes(scenario.settings, rules, pickZones, all);
    const auto dropUnless = [&](Arranging rule, bool hasGrounds, const std::string& lack) {
        if (all.isInForce(rule) && !hasGrounds) {
            all.strictness.at(indexOf(rule)) = Strictness::Off;
            notes.push_back(say("%1 has no effect: %2", translate(settingFor(rule).label), lack));
        }
    };
    dropUnless(Arranging::HeavyFirst, std::ranges::any_of(all.skus, &ArrangementRules::SkuTerms::goesFirst),
               say("no item is sturdy, or weighs as much as heavy_weight."));
    dropUnless(Arranging::FamiliesTogether, all.lanesNeededByFamily.size() > 1, say("no item has a family."));
    dropUnless(Arranging::LookAlikesApart, all.looks.size() > 1, say("no item has a look_alike."));
    if (all.isAnyInForce()) {
        notes.push_back(
            say("The optimised plan and the best moves follow the rules for heavy things, families, "
                "look-alikes and balanced zones. Other methods, and moves in route, ignore them."));
    }
    return all;
}

} // namespace reslot
