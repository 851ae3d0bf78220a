#include "core/simulation/demand/sku_facts.h"

#include "core/base/words.h"
#include "core/model/rules/violations.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace reslot {
namespace {

Trend trendOf(int earlier, int later, double shareLater) {
    // Among thousands of SKUs, two would mark dozens by chance.
    constexpr double deviations = 3;
    const double picks = earlier + later;
    const double lead = later - picks * shareLater;
    if (std::abs(lead) <= deviations * std::sqrt(picks * shareLater * (1 - shareLater))) {
        return Trend::Steady;
    }
    if (lead > 0) {
        return earlier == 0 ? Trend::New : Trend::Rising;
    }
    return later == 0 ? Trend::Stopped : Trend::Falling;
}

void addExcessWalks(std::span<SkuFacts> byPicks, const Floor& floor) {
    std::vector<SkuFacts*> placed;
    std::vector<Metres> distances;
    for (SkuFacts& facts : byPicks) {
        if (facts.slot != noSlot) {
            placed.push_back(&facts);
            distances.push_back(floor.distanceFromDepot(facts.slot));
        }
    }
    std::ranges::stable_sort(placed, {}, [&](const SkuFacts* one) {
        return std::pair(-one->picks, floor.distanceFromDepot(one->slot));
    });
    std::ranges::sort(distances);
    for (std::size_t rank = 0; rank < placed.size(); ++rank) {
        placed[rank]->excessWalk =
            2.0 * placed[rank]->picks *
            std::max<Metres>(floor.distanceFromDepot(placed[rank]->slot) - distances[rank], 0);
    }
}

std::string whyMoved(const SkuFacts& facts, SlotId to, const SkuFacts* successor, const Setup& setup) {
    constexpr Metres noticeable = 1;
    if (facts.slot == noSlot) {
        return setup.rules.haveSizes() ? say("It is worth a pick face") : say("Has no slot today");
    }
    const Metres nearer =
        to == noSlot ? -noticeable
                     : setup.floor->distanceFromDepot(facts.slot) - setup.floor->distanceFromDepot(to);
    if (nearer >= noticeable) {
        return facts.trend > Trend::Steady ? say("Demand is rising: %1 m nearer", fixed(nearer, 0))
                                           : say("%1 m nearer to the depot", fixed(nearer, 0));
    }
    if (successor != nullptr && (successor->picks > facts.picks || nearer <= -noticeable)) {
        return say("Makes room for %1", setup.catalog.code(successor->sku));
    }
    return setup.rules.haveSizes() ? say("Less work there, with its refills")
                                   : say("Nearer to the tours that pick it");
}

} // namespace

std::string inWords(Trend trend) {
    return std::array{say("stopped"), say("falling"), say("steady"), say("rising"), say("new")}.at(
        indexOf(trend));
}

std::vector<SkuFacts> factsOfSkus(const Setup& setup) {
    constexpr double endOfA = 0.8;
    constexpr double endOfB = 0.95;
    const Orders& orders = *setup.orders;
    std::vector<SkuFacts> all;
    for (const SkuId sku : setup.catalog.skus()) {
        all.push_back({.sku = sku, .slot = setup.startingStock.policy.homeOf(sku)});
    }
    IdVector<SkuId, int> later(all.size());
    double laterPicks = 0;
    for (std::size_t order = 0; order < orders.size(); ++order) {
        const int isLater = 2 * order >= orders.size() ? 1 : 0;
        for (const OrderLine& line : orders.lines(order)) {
            ++all[indexOf(line.sku)].picks;
            all[indexOf(line.sku)].units += line.units;
            later[line.sku] += isLater;
            laterPicks += isLater;
        }
    }
    std::ranges::stable_sort(all, std::greater(), &SkuFacts::picks);
    const auto picks = static_cast<double>(orders.pickCount());
    double before = 0;
    for (SkuFacts& facts : all) {
        facts.pickClass =
            static_cast<PickClass>((before >= endOfA * picks ? 1 : 0) + (before >= endOfB * picks ? 1 : 0));
        facts.trend = trendOf(facts.picks - later[facts.sku], later[facts.sku], laterPicks / picks);
        before += facts.picks;
    }
    addExcessWalks(all, *setup.floor);
    return all;
}

IdVector<SkuId, std::string> reasonsFor(const Plan& plan, std::span<const SkuFacts> facts,
                                        const Setup& setup) {
    std::map<SlotId, const SkuFacts*> arrivals;
    for (const SkuFacts& one : facts) {
        if (plan[one.sku] != one.slot) {
            arrivals.emplace(plan[one.sku], &one);
        }
    }
    IdVector<SkuId, std::string> reasons(plan.size());
    for (const SkuFacts& one : facts) {
        const auto successor = arrivals.find(one.slot);
        if (plan[one.sku] != one.slot) {
            reasons[one.sku] = whyMoved(one, plan[one.sku],
                                        successor == arrivals.end() ? nullptr : successor->second, setup);
        } else if (setup.rules.of(one.sku).isPinned) {
            reasons[one.sku] = say("Pinned");
        }
    }
    for (const Violation& violation : violationsIn(setup.startingStock.policy, setup.rules)) {
        if (plan[violation.sku] != violation.slot &&
            violation.slot == setup.startingStock.policy.homeOf(violation.sku)) {
            reasons[violation.sku] = say("Breaks a rule: %1", describe(violation, setup.rules));
        }
    }
    return reasons;
}

} // namespace reslot
