#pragma once

#include "core/evaluation/in_route_mover.h"

namespace reslot {

using OnTour = std::function<void(const Tour&)>;

/// One warehouse at work, tour after tour. measure() takes it through all its waves. Watch takes two
/// in step, and Staffing sends out its tours by the clock.
class PickingRun {
public:
    /// `all` are the orders that will be picked. The orders must outlive it.
    PickingRun(const WorkModel& model, Stock stock, const Orders& orders, OrderRange all);

    PickingRun(const PickingRun&) = delete;
    PickingRun& operator=(const PickingRun&) = delete;

    Picker& picker() { return picker_; }
    bool makesMoves() const { return mover_.has_value(); }
    /// Lets the policy for moves in route, if there is one, learn from orders without picking them.
    void learnFrom(const Orders& orders, OrderRange range, const std::stop_token& stop);
    /// What that policy has measured about itself.
    std::vector<Figure> figures() const {
        return mover_ ? mover_->policy().figures() : std::vector<Figure>();
    }

    /// The batches hold until the next call.
    const std::vector<Batch>& batchesOf(OrderRange wave, const std::stop_token& stop) {
        return batcher_.batch(wave, homes_, stop);
    }
    /// Whether every order is simply one tour.
    bool hasTrivialBatches() const { return batcher_.isTrivial(); }
    /// Picks the batch, in zones as several tours, and makes the moves. Paths take time, and are only worked
    /// out where they are needed.
    Work pick(const Batch& batch, const OnTour& onTour = {});
    /// Puts away the deliveries that have arrived.
    void endWave() { picker_.warehouse().endWave(); }

private:
    Work pickOneTour(const Batch& batch, const OnTour& onTour);

    Picker picker_;
    HomeOf homes_;
    Batcher batcher_;
    std::optional<InRouteMover> mover_;
};

} // namespace reslot
