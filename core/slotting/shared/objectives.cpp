#include "core/slotting/shared/objectives.h"

#include "core/model/errors.h"
#include "core/rules/rule_settings.h"
#include "core/slotting/shared/objective_settings.h"

#include <algorithm>
#include <numeric>

namespace reslot {
namespace {

constexpr std::size_t mostPartners = 12'000'000;
constexpr std::size_t mostSpotsTabled = 2048;

/// In percent of a slot. Where slots have no limit, the largest SKU fills one.
IdVector<SkuId, double> volumeSharesOf(const SlottingProblem& problem) {
    std::vector<double> known;
    std::ranges::copy_if(problem.volumes, std::back_inserter(known),
                         [](double volume) { return volume > 0; });
    IdVector<SkuId, double> shares(problem.skuCount, 100.0 / problem.floor.layout().skusPerSlot);
    if (!known.empty()) {
        std::ranges::sort(known);
        const double slot = std::max(problem.settings[setting::slotVolume], known.back());
        for (const SkuId sku : shares.ids()) {
            shares[sku] =
                100 * (problem.volumes[sku] > 0 ? problem.volumes[sku] : known[known.size() / 2]) / slot;
        }
    }
    return shares;
}

/// Calls `take` with each other SKU of the SKU's orders, and how many of them it is in. `counts` is all 0
/// before and after.
template <class Take>
void forEachCompanion(SkuId sku, const TourSet& orders, IdVector<SkuId, int>& counts, const Take& take) {
    std::vector<SkuId> met;
    for (const std::uint32_t order : orders.toursWith(sku)) {
        for (const SkuId other : orders.skusOf(order)) {
            if (other != sku && counts[other]++ == 0) {
                met.push_back(other);
            }
        }
    }
    std::ranges::sort(met);
    for (const SkuId other : met) {
        take(other, std::exchange(counts[other], 0));
    }
}

} // namespace

std::string_view keyOf(Objective objective) {
    return std::array{"frequency", "correlation", "volume"}.at(indexOf(objective));
}

double PerObjective::weighted(const PerObjective& weights) const {
    return std::inner_product(values.begin(), values.end(), weights.values.begin(), 0.0);
}

PerObjective weightsFrom(const Settings& settings) {
    return {{settings[setting::frequencyWeight], settings[setting::correlationWeight],
             settings[setting::volumeWeight]}};
}

SlotObjectives::SlotObjectives(const SlottingProblem& problem)
    : floor_(problem.floor), bulks_(volumeSharesOf(problem)) {
    const TourSet orders = problem.orderSet();
    for (const SkuId sku : orders.skus()) {
        frequencies_.append(static_cast<double>(orders.toursWith(sku).size()) /
                            static_cast<double>(std::max<std::size_t>(orders.size(), 1)));
        bulks_[sku] *= frequencies_[sku];
    }
    countPairs(orders, problem.stop);
    if (floor_.spots().size() <= mostSpotsTabled) {
        for (const SpotId from : floor_.spots()) {
            for (const SpotId to : floor_.spots()) {
                walks_.push_back(static_cast<float>(floor_.distance(from, to)));
            }
        }
    }
}

void SlotObjectives::countPairs(const TourSet& orders, const std::stop_token& stop) {
    const auto others = static_cast<double>(orders.skus().size() - 1);
    const auto inverseCount = [&](SkuId sku) {
        return 1 / static_cast<double>(orders.toursWith(sku).size());
    };
    IdVector<SkuId, int> counts(orders.skus().size());
    for (;; leastTogether_ *= 2) {
        partners_ = IdVector<SkuId, std::vector<Partner>>(counts.size());
        std::size_t kept = 0;
        for (std::size_t index = 0; index < counts.size() && kept <= mostPartners; ++index) {
            throwIfCancelled(stop);
            const auto sku = idAt<SkuId>(index);
            forEachCompanion(sku, orders, counts, [&](SkuId other, int together) {
                if (together >= leastTogether_) {
                    partners_[sku].push_back(
                        {other,
                         static_cast<float>(together * (inverseCount(sku) + inverseCount(other)) / others)});
                }
            });
            kept += partners_[sku].size();
        }
        if (kept <= mostPartners) {
            return;
        }
    }
}

double SlotObjectives::walkTo(std::span<const Partner> partners, SpotId from,
                              const IdVector<SkuId, SpotId>& spots) const {
    double walk = 0;
    if (walks_.empty()) {
        for (const Partner& partner : partners) {
            walk += partner.weight * floor_.distance(from, spots[partner.sku]);
        }
        return walk;
    }
    const float* row = &walks_[indexOf(from) * floor_.spots().size()];
    for (const Partner& partner : partners) {
        walk += partner.weight * row[indexOf(spots[partner.sku])];
    }
    return walk;
}

PerObjective SlotObjectives::of(const Plan& plan) const {
    IdVector<SkuId, SpotId> spots(plan.size());
    IdVector<SlotId, int> sharing(floor_.allSlots().size());
    for (const SkuId sku : plan.ids()) {
        spots[sku] = floor_.spotOf(plan[sku]);
        ++sharing[plan[sku]];
    }
    PerObjective values;
    for (const SkuId sku : plan.ids()) {
        const std::vector<Partner>& all = partners_[sku];
        values[Objective::Frequency] += frequencies_[sku] * floor_.distanceFromDepot(plan[sku]);
        values[Objective::Correlation] +=
            walkTo({all.begin(), std::ranges::lower_bound(all, sku, {}, &Partner::sku)}, spots[sku], spots);
        values[Objective::Volume] += bulks_[sku] * sharing[plan[sku]];
    }
    return values;
}

} // namespace reslot
