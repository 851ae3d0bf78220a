#include "core/methods/slotting/plan/rack_work.h"

namespace reslot {

RackWork::RackWork(const Orders& orders, OrderRange range, const Rules& rules, const RefillRule& refillRule,
                   std::size_t skuCount, RefillCount count)
    : rules_(rules), count_(count), orderCount_(range.size()), lines_(skuCount),
      faces_(rules, refillRule, Plan(skuCount, noSlot)) {
    for (std::size_t order = range.first; order < range.end; ++order) {
        for (const OrderLine& line : orders.lines(order)) {
            lines_[line.sku].push_back({static_cast<std::uint32_t>(order - range.first), line.units});
        }
    }
}

Work RackWork::of(SkuId sku, SlotId slot) {
    Work work{.picks = std::ssize(lines_[sku]),
              .reaching = rules_.reachOf(slot) * static_cast<double>(lines_[sku].size())};
    faces_.startAfresh(sku, slot);
    std::size_t finished = 0;
    for (const Line& line : lines_[sku]) {
        faces_.finishOrders(line.order - std::exchange(finished, line.order), work);
        faces_.pick({sku, line.units}, work);
    }
    faces_.finishOrders(orderCount_ - finished, work);
    if (count_ == RefillCount::InTheLongRun && slot != noSlot) {
        work.refilling += rules_.fit().kindOf(slot).refill * faces_.shareOfARefillUsedBy(sku);
    }
    return work;
}

Work RackWork::of(const Plan& plan) {
    Work total;
    for (const SkuId sku : plan.ids()) {
        total += of(sku, plan[sku]);
    }
    return total;
}

} // namespace reslot
