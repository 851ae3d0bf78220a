#include "core/evaluation/picking_run.h"

namespace reslot {

PickingRun::PickingRun(const WorkModel& model, Stock stock, const Orders& orders, OrderRange all)
    : picker_(model, std::move(stock)), homes_(picker_.homes()),
      batcher_(picker_.batcher(orders, all, model.batching)) {
    if (model.inRoute.policy != Policy::NoMoves) {
        mover_.emplace(picker_);
    }
}

void PickingRun::learnFrom(const Orders& orders, OrderRange range, const std::stop_token& stop) {
    if (mover_) {
        mover_->learnFrom(orders, range, stop);
    }
}

Work PickingRun::pick(const Batch& batch, const OnTour& onTour) {
    if (picker_.mustSplit(batch)) {
        Work work;
        for (const Batch& share : picker_.sharesOf(batch)) {
            work += pickOneTour(share, onTour);
        }
        return work;
    }
    return pickOneTour(batch, onTour);
}

Work PickingRun::pickOneTour(const Batch& batch, const OnTour& onTour) {
    if (!mover_ && !onTour) {
        return picker_.measure(batch);
    }
    const Tour tour = mover_ ? mover_->walk(batch) : picker_.walk(batch);
    if (onTour) {
        onTour(tour);
    }
    return tour.work;
}

} // namespace reslot
