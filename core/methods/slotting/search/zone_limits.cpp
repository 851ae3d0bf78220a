#include "core/methods/slotting/search/zone_limits.h"

#include "core/model/rules/crew_settings.h"
#include "core/model/run_settings.h"

#include <map>
#include <numeric>

namespace reslot {

namespace {

struct ZoneLimits final : AreaLoads::Terms {
    double costOf(std::uint32_t zone, double picksThere) const override {
        return perPickTooMany * std::max(picksThere - mostPicks[zone], 0.0);
    }

    std::vector<double> mostPicks;
    double perPickTooMany = 0;
};

/// What a pick takes in each zone today, with its share of the walk, by a sample of the latest tours. It is
/// in metres.
std::vector<double> effortPerPickIn(const ZonedFloor& zoned, const SlottingProblem& problem,
                                    const TourSet& tours) {
    constexpr std::size_t toursSampled = 500;
    const std::size_t zoneCount = zoned.zones.names.size();
    const std::unique_ptr<Router> router = problem.quickRouter();
    std::vector<double> walking(zoneCount);
    std::vector<double> picks(zoneCount);
    for (std::size_t tour = tours.size() - std::min(tours.size(), toursSampled); tour < tours.size();
         ++tour) {
        std::map<PickZoneId, std::vector<SpotId>> shares;
        for (const SkuId sku : tours.skusOf(tour)) {
            if (const SlotId slot = problem.today[sku]; slot != noSlot) {
                shares[zoned.zones.ofSlot[slot]].push_back(problem.floor.spotOf(slot));
            }
        }
        for (const auto& [zone, spots] : shares) {
            walking[zone] += router->length(spots).value();
            picks[zone] += static_cast<double>(spots.size());
        }
    }
    const double usual =
        std::reduce(walking.begin(), walking.end()) / std::max(std::reduce(picks.begin(), picks.end()), 1.0);
    const Metres atTheRack = problem.settings[setting::pickSeconds] * problem.settings[setting::walkingSpeed];
    std::vector<double> efforts;
    for (std::size_t zone = 0; zone < zoneCount; ++zone) {
        efforts.push_back(
            std::max(atTheRack.value() + (picks[zone] > 0 ? walking[zone] / picks[zone] : usual), 1.0));
    }
    return efforts;
}

} // namespace

std::shared_ptr<const AreaLoads::Terms> zoneLimitsOf(const SlottingProblem& problem, const TourSet& tours) {
    const ZonedFloor* zoned = problem.floor.zoning();
    const std::vector<int> crews =
        zoned != nullptr ? zoneCrewsOf(zoned->zones, problem.settings) : std::vector<int>();
    if (crews.empty() || problem.today.size() < tours.skus().size()) {
        return nullptr;
    }
    const auto limits = std::make_shared<ZoneLimits>();
    limits->areaCount = crews.size();
    limits->areaOf = zoned->zones.ofSlot;
    limits->picks = linesOn(tours, problem);
    std::vector<double> today(crews.size());
    for (const SkuId sku : tours.skus()) {
        if (const SlotId slot = problem.today[sku]; slot != noSlot) {
            today[limits->areaOf[slot]] += limits->picks[sku];
        }
    }
    const std::vector<double> efforts = effortPerPickIn(*zoned, problem, tours);
    const double allowedEach = std::inner_product(today.begin(), today.end(), efforts.begin(), 0.0) /
                               std::reduce(crews.begin(), crews.end()) *
                               (1 + problem.settings.share(setting::zoneTolerance));
    for (std::size_t zone = 0; zone < crews.size(); ++zone) {
        limits->mostPicks.push_back(std::max(today[zone], allowedEach * crews[zone] / efforts[zone]));
    }
    // More than a pick can save by going to another zone.
    constexpr double picksWorth = 5;
    limits->perPickTooMany = picksWorth * std::ranges::max(efforts);
    return limits;
}

} // namespace reslot
