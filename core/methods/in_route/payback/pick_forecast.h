#pragma once

#include "core/model/demand/orders.h"

#include <array>

namespace reslot {

/// How often each SKU will be picked on the next tours. It chooses its own look-back.
///
/// Each SKU's picks are counted with several memories, from short to long. The forecast is a blend of those
/// counts. Every so often the blend is fitted again, to the picks that followed the counts of last time.
class PickForecast {
public:
    explicit PickForecast(std::size_t skuCount);

    void observe(OrderLines picked);

    double picksPerTour(SkuId sku) const;
    /// The mean age, in tours, of the picks that the blend rests on.
    double lookback() const;
    int tours() const { return tours_; }

private:
    static constexpr std::size_t memoryCount = 4;
    using PerMemory = std::array<double, memoryCount>;
    /// In picks a tour: the SKU's rate by each memory, the same less one pick, and the average SKU's rate.
    using Signs = std::array<float, 2 * memoryCount + 1>;
    using Blend = std::array<double, std::tuple_size_v<Signs>>;

    Signs signsOf(SkuId sku) const;
    Blend likeliestBlend() const;
    void startTrial();

    int tours_ = 0;
    double picks_ = 0;
    /// What a pick counts now. It grows, which spares shrinking every older count on every tour.
    PerMemory weights_{};
    PerMemory weighedTours_{};
    IdVector<SkuId, PerMemory> counts_;
    Blend blend_{};

    /// The signs as they were at the start of the trial, and the picks since.
    IdVector<SkuId, Signs> signsThen_;
    IdVector<SkuId, int> picksSince_;
    int trialBegan_ = 0;
    int trialEnds_;
};

} // namespace reslot
