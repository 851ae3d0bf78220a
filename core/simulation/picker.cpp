#include "core/simulation/picker.h"

#include "core/routing/routing_rules.h"
#include "core/scenario/stock_settings.h"

namespace reslot {
namespace {

Replenishment replenishmentFrom(const Settings& settings) {
    return {.enabled = settings[setting::replenish],
            .reorderShare = settings.share(setting::reorderLevel),
            .leadWaves = settings[setting::leadWaves]};
}

} // namespace

Picker::Picker(const Setup& setup)
    : setup_(setup), warehouse_(setup.startingStock, replenishmentFrom(setup.settings())),
      router_(makeRouter(setup.settings()[setting::routing], *setup.floor)) {}

Work Picker::pick(std::size_t order) {
    const OrderLines lines = setup_.orders->lines(order);
    warehouse_.pick(lines, picks_);
    Work work{.picks = static_cast<std::int64_t>(lines.size())};
    spots_.clear();
    for (const Pick& pick : picks_) {
        if (pick.slot != noSlot) {
            spots_.push_back(setup_.floor->spotOf(pick.slot));
        }
        work.shortPicks += pick.missing > 0 ? 1 : 0;
    }
    return work;
}

Tour Picker::walk(std::size_t order, Direction direction, std::span<const Move> moves) {
    Work work = pick(order);
    Route walked = route().walked(direction);
    work.distance = walked.length;
    work.moves = static_cast<std::int64_t>(moves.size());
    warehouse_.carryOut(moves);
    return {{order}, picks_, std::move(walked), {moves.begin(), moves.end()}, work};
}

} // namespace reslot
