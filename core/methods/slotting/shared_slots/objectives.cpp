#include "core/methods/slotting/shared_slots/objectives.h"

#include "core/base/errors.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/model/demand/pair_counter.h"
#include "core/model/rules/rule_settings.h"

#include <algorithm>
#include <numeric>

namespace reslot {
namespace {

constexpr std::size_t mostPartners = 12'000'000;
constexpr std::size_t mostSpotsTabled = 2048;

/// In percent of a slot. Where slots have no limit, the largest SKU fills one.
IdVector<SkuId, double> volumeSharesOf(const SlottingProblem& problem) {
    IdVector<SkuId, double> shares = problem.volumesOrMedian();
    if (shares.size() == 0) {
        return IdVector<SkuId, double>(problem.skuCount, 100.0 / problem.floor.mostPlacesInASlot());
    }
    const double slot = std::max(problem.settings[setting::slotVolume], *std::ranges::max_element(shares));
    std::ranges::for_each(shares, [slot](double& share) { share = 100 * share / slot; });
    return shares;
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
                walks_.push_back(static_cast<float>(floor_.distance(from, to).value()));
            }
        }
    }
}

void SlotObjectives::countPairs(const TourSet& orders, const std::stop_token& stop) {
    const auto others = static_cast<double>(orders.skus().size() - 1);
    const auto inverseCount = [&](SkuId sku) {
        return 1 / static_cast<double>(orders.toursWith(sku).size());
    };
    PairCounter pairs(orders);
    for (;; leastTogether_ *= 2) {
        partners_ = IdVector<SkuId, std::vector<Partner>>(orders.skus().size());
        std::size_t kept = 0;
        for (std::size_t index = 0; index < orders.skus().size() && kept <= mostPartners; ++index) {
            throwIfCancelled(stop);
            const auto sku = idAt<SkuId>(index);
            pairs.forEachPartnerOf(sku, [&](SkuId other, int together) {
                if (together >= leastTogether_) {
                    partners_[sku].push_back(
                        {other,
                         static_cast<float>(together * (inverseCount(sku) + inverseCount(other)) / others)});
                }
            });
            std::ranges::sort(partners_[sku], {}, &Partner::sku);
            kept += partners_[sku].size();
        }
        if (kept <= mostPartners) {
            return;
        }
    }
}

double SlotObjectives::walkTo(std::span<const Partner> partners, SpotId from,
                              const IdVector<SkuId, SpotId>& spots) const {
    // A reduction may add in any order, so each addition need not wait for the one before.
    const auto sumOf = [&](auto walkFor) {
        return std::transform_reduce(
            partners.begin(), partners.end(), 0.0, std::plus(),
            [&](const Partner& partner) -> double { return partner.weight * walkFor(spots[partner.sku]); });
    };
    if (walks_.empty()) {
        return sumOf([&](SpotId to) { return floor_.distance(from, to).value(); });
    }
    const float* row = &walks_[indexOf(from) * floor_.spots().size()];
    return sumOf([row](SpotId to) { return row[indexOf(to)]; });
}

std::vector<PerObjective> SlotObjectives::ofEach(std::span<const Plan> plans) const {
    std::vector<PerObjective> values(plans.size());
    std::vector<IdVector<SkuId, SpotId>> spots(plans.size());
    for (std::size_t index = 0; index < plans.size(); ++index) {
        const Plan& plan = plans[index];
        IdVector<SlotId, int> sharing(floor_.allSlots().size());
        std::ranges::for_each(plan, [&](SlotId slot) { ++sharing[slot]; });
        for (const SkuId sku : plan.ids()) {
            spots[index].append(floor_.spotOf(plan[sku]));
            values[index][Objective::Frequency] +=
                frequencies_[sku] * floor_.distanceFromDepot(plan[sku]).value();
            values[index][Objective::Volume] += bulks_[sku] * sharing[plan[sku]];
        }
    }
    for (const SkuId sku : partners_.ids()) {
        const std::vector<Partner>& all = partners_[sku];
        const std::span<const Partner> earlier(all.begin(),
                                               std::ranges::lower_bound(all, sku, {}, &Partner::sku));
        for (std::size_t index = 0; index < plans.size(); ++index) {
            values[index][Objective::Correlation] += walkTo(earlier, spots[index][sku], spots[index]);
        }
    }
    return values;
}

} // namespace reslot
