#include "core/simulation/waves/picker.h"

#include "core/methods/routing/spot_choice.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/stock_settings.h"

namespace reslot {
namespace {

Replenishment replenishmentFrom(const Settings& settings) {
    return {.enabled = settings[setting::replenish],
            .reorderShare = settings.share(setting::reorderLevel),
            .leadWaves = settings[setting::leadWaves]};
}

} // namespace

Picker::Picker(const Setup& setup, ComparedRun comparedRun)
    : setup_(setup),
      ownRules_(setup.rules.haveSizes() ? std::make_shared<const Rules>(
                                              setup.rules.withFacingsOf(setup.startingStock[comparedRun]))
                                        : nullptr),
      warehouse_(setup.startingStock[comparedRun], rules(), replenishmentFrom(setup.settings()),
                 setup.refillRule),
      router_(makeRouter(routingOf(comparedRun, setup.settings()), *setup.floor)),
      choosesSlots_(setup.settings()[setting::pickFrom] == PickFrom::Best && !setup.rules.haveSizes()) {}

Batcher Picker::batcher(Batching rule, std::size_t runs) const {
    return {*setup_.orders, rule, setup_.settings(), *router_, runs * setup_.waves.orders().size()};
}

Work Picker::pick(const Batch& batch) {
    warehouse_.pick(batch.lines, picks_, choosesSlots_ ? router_.get() : nullptr);
    Work work{.picks = batch.picks, .tours = 1};
    spots_.clear();
    for (const Pick& pick : picks_) {
        if (pick.slot != noSlot) {
            spots_.push_back(setup_.floor->spotOf(pick.slot));
            work.reaching += setup_.rules.reachOf(pick.slot);
        }
        work.shortPicks += pick.missing > 0 ? 1 : 0;
    }
    if (PickFaces* faces = warehouse_.faces()) {
        std::ranges::for_each(batch.lines, [&](const OrderLine& line) { faces->pick(line, work); });
        faces->finishOrders(batch.orders.size(), work);
        refilled_.clear();
        for (const SkuId sku : faces->takeRefilled()) {
            refilled_.push_back({sku, warehouse_.stock().homeOf(sku)});
        }
    }
    return work;
}

Work Picker::measure(const Batch& batch) {
    Work work = pick(batch);
    work.distance = router_->length(spots_);
    return work;
}

Tour Picker::walk(const Batch& batch, Direction direction, std::span<const Move> moves, SlotId via) {
    Work work = pick(batch);
    Route walked = route(via).walked(direction);
    work.distance = walked.length;
    work.moves = static_cast<std::int64_t>(moves.size());
    warehouse_.carryOut(moves);
    return {batch.orders, picks_, std::move(walked), {moves.begin(), moves.end()}, work, refilled_, via};
}

std::span<const SpotId> Picker::spotsWith(SlotId via) {
    if (via == noSlot) {
        return spots_;
    }
    spotsAndVia_ = spots_;
    spotsAndVia_.push_back(setup_.floor->spotOf(via));
    return spotsAndVia_;
}

} // namespace reslot
