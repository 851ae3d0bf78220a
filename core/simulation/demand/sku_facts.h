#pragma once

#include "core/methods/slotting/plan/plan.h"
#include "core/scenario/setup.h"

namespace reslot {

/// By picks: the SKUs that make the first 80 %, the next 15 %, and the rest.
enum class PickClass : std::uint8_t { A, B, C };
/// The later half of the orders against the earlier. It is steady unless the change is beyond chance.
enum class Trend : std::uint8_t { Stopped, Falling, Steady, Rising, New };

std::string inWords(Trend trend);

struct SkuFacts {
    SkuId sku{};
    int picks = 0;
    std::int64_t units = 0;
    PickClass pickClass = PickClass::C;
    Trend trend = Trend::Steady;
    SlotId slot = noSlot;
    /// What its picks would walk less, one by one, if the slots in use went by picks. It ranks the worst
    /// placed.
    Metres excessWalk = 0;
};

/// The most picked first.
std::vector<SkuFacts> factsOfSkus(const Setup& setup);

/// For each SKU, why the plan moves it, or must not. Empty for the others.
IdVector<SkuId, std::string> reasonsFor(const Plan& plan, std::span<const SkuFacts> facts,
                                        const Setup& setup);

} // namespace reslot
