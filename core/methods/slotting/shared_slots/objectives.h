#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

#include <array>
#include <stop_token>

namespace reslot {

enum class Objective : std::uint8_t { Frequency, Correlation, Volume };
inline constexpr std::array allObjectives{Objective::Frequency, Objective::Correlation, Objective::Volume};

/// "frequency", "correlation" or "volume".
std::string_view keyOf(Objective objective);

/// A value or a weight for each objective.
struct PerObjective {
    std::array<double, allObjectives.size()> values{};

    double& operator[](Objective objective) { return values.at(indexOf(objective)); }
    double operator[](Objective objective) const { return values.at(indexOf(objective)); }
    double weighted(const PerObjective& weights) const;
};

PerObjective weightsFrom(const Settings& settings);

/// The three objectives of Wan, Wang, Hu and Xie, on the orders that a method may learn from:
///
///     frequency   = sum over SKUs of F * walk from the depot
///     correlation = sum over ordered pairs of confidence * walk between them / (SKUs - 1)
///     volume      = sum over SKUs of F * V * SKUs in its slot
///
/// F is the share of the orders that hold the SKU, and V its volume in percent of a slot.
class SlotObjectives {
public:
    /// A SKU that sells with another. The weight has the confidences of both directions.
    struct Partner {
        SkuId sku{};
        float weight = 0;
    };

    /// The problem's floor must outlive it.
    explicit SlotObjectives(const SlottingProblem& problem);

    /// Every SKU has a slot in the plan.
    PerObjective of(const Plan& plan) const { return ofEach({&plan, 1}).front(); }
    /// Quicker than one by one, since the pairs are fetched from memory once for all.
    std::vector<PerObjective> ofEach(std::span<const Plan> plans) const;

    double frequencyOf(SkuId sku) const { return frequencies_[sku]; }
    /// F * V.
    double bulkOf(SkuId sku) const { return bulks_[sku]; }
    /// In order of their ids.
    std::span<const Partner> partnersOf(SkuId sku) const { return partners_[sku]; }
    /// The weighted walks from a spot to some partners.
    double walkTo(std::span<const Partner> partners, SpotId from, const IdVector<SkuId, SpotId>& spots) const;
    /// Pairs in fewer orders are left out, to bound the memory. 1 unless there are millions of pairs.
    int leastTogether() const { return leastTogether_; }

private:
    void countPairs(const TourSet& orders, const std::stop_token& stop);

    const Floor& floor_;
    IdVector<SkuId, double> frequencies_;
    IdVector<SkuId, double> bulks_;
    IdVector<SkuId, std::vector<Partner>> partners_;
    int leastTogether_ = 1;
    /// Between each two spots. Empty on a floor that is too large for such a table.
    std::vector<float> walks_;
};

} // namespace reslot
