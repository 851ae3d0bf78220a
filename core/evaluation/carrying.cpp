#include "core/evaluation/carrying.h"

#include "core/base/words.h"
#include "core/methods/in_route/policies.h"
#include "core/model/run_settings.h"
#include "core/model/size_settings.h"

namespace reslot {
namespace {

double litresPerMove(const Settings& settings) {
    return settings[setting::cartLitres] / std::max(settings[setting::movesPerTour], 1);
}

bool areMostFacesTooBulky(const Setup& setup) {
    const Stock& stock = setup.startingStock.policy;
    const Rules rules = carryingRulesFor(setup.rules, stock, setup.settings());
    std::size_t placed = 0;
    std::size_t tooBulky = 0;
    for (const SkuId sku : stock.skus()) {
        if (const SlotId home = stock.homeOf(sku); home != noSlot) {
            ++placed;
            tooBulky += rules.breachOf(sku, home) == Breach::NotCarried ? 1 : 0;
        }
    }
    return 2 * tooBulky > placed;
}

} // namespace

Rules carryingRulesFor(const Rules& rules, const Stock& stock, const Settings& settings) {
    return rules.haveSizes()
               ? rules.withFacingsOf(stock).forMovesInRoute(stock.homes(), litresPerMove(settings))
               : rules;
}

bool hasSpareSlot(const Setup& setup) {
    const Stock& stock = setup.startingStock.policy;
    return setup.rules.haveSizes()
               ? std::ranges::any_of(setup.floor->lanes().toVector(),
                                     [&](LaneId lane) { return stock.freePlaces(lane) > 0; })
               : setup.catalog.size() < setup.floor->placeCount();
}

std::optional<std::string> obstacleToMovesInRoute(const Setup& setup) {
    if (setup.settings()[setting::policy] == Policy::NoMoves) {
        return std::nullopt;
    }
    if (!hasSpareSlot(setup)) {
        return say("No slot is free, so pickers can move nothing as they go. A move sheet can swap SKUs.");
    }
    if (setup.rules.haveSizes() && areMostFacesTooBulky(setup)) {
        return say("Pickers move nothing as they go, because most slots hold more than the %1 litres that a "
                   "cart has for each move. A move sheet can move them.",
                   litresPerMove(setup.settings()));
    }
    return std::nullopt;
}

} // namespace reslot
