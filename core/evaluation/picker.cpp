#include "core/evaluation/picker.h"

namespace reslot {

Picker::Picker(const WorkModel& model, Stock stock)
    : model_(model),
      warehouse_(std::move(stock), *model.rules, model.replenishment, model.refills, model.loggedShares),
      router_(model.router()),
      walkBack_(model.countsWalkBack && !model.floor().isGrid() ? model.floor().site()->walkBack() : 0) {}

Work Picker::pick(const Batch& batch) {
    warehouse_.pick(batch.lines, picks_, model_.pickFrom == PickFrom::Best ? router_.get() : nullptr,
                    batch.seed);
    Work work{.distance = walkBack_, .picks = batch.picks, .tours = 1};
    spots_.clear();
    for (const Pick& pick : picks_) {
        if (pick.slot != noSlot) {
            spots_.push_back(model_.floor().spotOf(pick.slot));
            work.reaching += model_.rules->reachOf(pick.slot);
        }
        work.shortPicks += pick.missing > 0 ? 1 : 0;
    }
    if (PickFaces* faces = warehouse_.faces()) {
        // With sizes no slot runs out, so each line is one pick.
        std::ranges::for_each(picks_, [&](const Pick& pick) {
            faces->pick({pick.sku, pick.taken}, pick.slot, work);
        });
        faces->finishOrders(batch.orders.size(), work);
        refilled_ = faces->takeRefilled();
    }
    return work;
}

Work Picker::measure(const Batch& batch) {
    Work work = pick(batch);
    work.distance += router_->length(spots_);
    return work;
}

Tour Picker::walk(const Batch& batch, Direction direction, std::span<const Move> moves) {
    const Work work = pick(batch);
    return finish(batch, work, route(), direction, {moves.begin(), moves.end()});
}

Tour Picker::finish(const Batch& batch, Work work, const Route& route, Direction direction,
                    std::vector<Move> moves) {
    work.distance += route.length;
    work.moves = std::ssize(moves);
    for (const Move& move : moves) {
        work.moving += move.handling;
    }
    warehouse_.carryOut(moves);
    return {batch.orders, picks_, route.walked(direction), std::move(moves), work, refilled_, direction};
}

} // namespace reslot
