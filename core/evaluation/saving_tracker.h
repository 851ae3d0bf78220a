#pragma once

#include "core/evaluation/planned_stock.h"
#include "core/evaluation/saving.h"

namespace reslot {

/// What one plan after another saves on the same orders. It gives what measure() would, but where it can, it
/// only picks those tours again that hold a SKU which has moved.
class SavingTracker {
public:
    /// Savings are against `today`. The setup and the orders must outlive it.
    SavingTracker(const WorkModel& model, const Setup& setup, const Stock& today, const Orders& orders,
                  Periods periods, std::stop_token stop);

    OrderRange orders() const { return periods_.all(); }
    /// It is quickest for a plan that is much like the one before.
    Saving savingOf(const Stock& planned);
    /// How many plans it can measure in about a second.
    std::size_t plansAffordable() const;

private:
    struct KeptTour {
        Batch batch;
        std::size_t period = 0;
        Work work;
    };

    /// Whether a tour's orders and its time do not depend on the slots of other tours' SKUs.
    bool keepsTours() const;
    void keepTours();
    /// The kept tours may be those of a sample.
    Measurement inAll() const;
    void pickAgainToursWith(std::span<const SkuId> skus);

    WorkModel model_;
    const Setup& setup_;
    const Orders& orders_;
    Periods periods_;
    std::stop_token stop_;

    PickingRun run_;
    std::vector<KeptTour> tours_;
    TourSet skusOfTours_;
    Measurement before_;
    Measurement now_;
};

} // namespace reslot
