#include "core/simulation/seasons/rails/static_policies.h"

#include "core/simulation/seasons/common/season_settings.h"

#include <algorithm>

namespace reslot {

DemandOf demandAfter(int day, int days, const GarmentYear& year, bool knowsFuture) {
    DemandOf demand(year.widths.size());
    if (knowsFuture) {
        for (const SkuId sku : demand.ids()) {
            demand[sku] = year.demand(sku, day + 1, day + 1 + days);
        }
        return demand;
    }
    double total = 0;
    double selling = 0;
    for (const SkuId sku : demand.ids()) {
        if (const int known = std::min(days, day - year.launches[sku]); known > 0) {
            demand[sku] = static_cast<double>(year.demand(sku, day + 1 - known, day + 1)) * days / known;
            total += demand[sku];
            selling += demand[sku] > 0 ? 1 : 0;
        }
    }
    for (const SkuId sku : demand.ids()) {
        if (year.launches[sku] == day) {
            demand[sku] = total / std::max(selling, 1.0);
        }
    }
    return demand;
}

std::optional<RailPlace> nearestByDemand(const Section& batch, const Rails& rails, const RailFloor& floor,
                                         const DemandOf* demand) {
    std::optional<RailPlace> best;
    Millimetres least = std::numeric_limits<Millimetres>::max();
    for (const RailId rail : rails.ids()) {
        if (!rails.fits(batch, rail)) {
            continue;
        }
        RailPlace place{rail};
        RailSpot spot{RailFloor::laneOf(rail), floor.railStart()};
        for (const Section& there : rails.on(rail)) {
            if (demand != nullptr && (*demand)[there.sku] < (*demand)[batch.sku]) {
                break;
            }
            ++place.index;
            spot.out += rails.widthOf(there);
        }
        if (const Millimetres away = floor.distance({}, spot); away < least) {
            least = away;
            best = place;
        }
        if (place.index == 0) {
            break; // No later rail can be nearer.
        }
    }
    return best;
}

std::optional<RailPlace> SystematicPolicy::placeFor(const Section& batch, const Rails& rails) {
    for (const RailId rail : rails.ids()) {
        if (rails.fits(batch, rail)) {
            return RailPlace{rail, rails.on(rail).size()};
        }
    }
    return std::nullopt;
}

ByDemandPolicy::ByDemandPolicy(const RailContext& context)
    : ByDemandPolicy(context, context.settings[setting::foresight]) {}

void ByDemandPolicy::receive(int day, std::vector<Section>& arrivals) {
    demand_ = demandAfter(day, context_.period, context_.year, knowsFuture_);
    std::ranges::stable_sort(arrivals, std::greater(),
                             [this](const Section& batch) { return demand_[batch.sku]; });
}

std::optional<RailPlace> ByDemandPolicy::placeFor(const Section& batch, const Rails& rails) {
    for (const RailId rail : rails.ids()) {
        const std::span<const Section> sections = rails.on(rail);
        if (const auto own = std::ranges::find(sections, batch.sku, &Section::sku);
            own != sections.end() && rails.fits(batch, rail)) {
            return RailPlace{rail, static_cast<std::size_t>(own - sections.begin()), true};
        }
    }
    return nearestByDemand(batch, rails, context_.floor, &demand_);
}

} // namespace reslot
