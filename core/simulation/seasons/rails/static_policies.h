#pragma once

#include "core/simulation/seasons/rails/rail_policy.h"

namespace reslot {

using DemandOf = IdVector<SkuId, double>;

/// Each product's demand in so many days after that one: the true one, or else at the rate of as many before.
/// A product that has only just come is expected to sell like the average of the others.
DemandOf demandAfter(int day, int days, const GarmentYear& year, bool knowsFuture);

/// The place nearest to the depot that a batch gets by going in front of the sections that sell less. With no
/// demand given it goes behind them all.
std::optional<RailPlace> nearestByDemand(const Section& batch, const Rails& rails, const RailFloor& floor,
                                         const DemandOf* demand);

class SystematicPolicy final : public RailPolicy {
public:
    explicit SystematicPolicy(const RailContext& /*context*/) {}

    std::optional<RailPlace> placeFor(const Section& batch, const Rails& rails) override;
};

class ByDemandPolicy : public RailPolicy {
public:
    explicit ByDemandPolicy(const RailContext& context);
    ByDemandPolicy(const RailContext& context, bool knowsFuture)
        : context_(context), knowsFuture_(knowsFuture) {}

    void receive(int day, std::vector<Section>& arrivals) override;
    std::optional<RailPlace> placeFor(const Section& batch, const Rails& rails) override;

private:
    const RailContext& context_;
    bool knowsFuture_;
    DemandOf demand_;
};

} // namespace reslot
