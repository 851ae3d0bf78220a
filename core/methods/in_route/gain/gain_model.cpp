#include "core/methods/in_route/gain/gain_model.h"

namespace reslot {
namespace {

constexpr std::string_view popularReason =
    "{sku} was picked on {0} of the last {1} tours, yet stood outside zone "
    "A. In {to} it is {2} m nearer to the depot.";
constexpr std::string_view correlatedReason =
    "{sku} was picked on {0} of the last {1} tours, yet stood outside "
    "zone A. In {to} it is {2} m nearer to the depot, "
    "and next to {other}, which was on {3} of those tours too.";

/// Where stock is not counted, a SKU is one piece.
double quantityOf(const Holding& holding) {
    return std::max(holding.units, 1);
}

} // namespace

GainModel::GainModel(const PolicyContext& context, const GainParameters& parameters,
                     const RollingDemand& demand, const TourAhead& tour)
    : stock_(context.stock), floor_(stock_.floor()), zones_(context.zones), rules_(context.rules),
      parameters_(parameters), demand_(demand),
      leastOrders_(static_cast<int>(parameters.minSupport * demand.orderCount()) + 1),
      frequent_(demand.frequentSkus(leastOrders_)) {
    problem_.cartRoom = tour.room;
    findCandidates(tour.passings);
    if (candidates_.empty()) {
        return;
    }
    findTargets(tour.passings);
    problem_.candidateCount = candidates_.size();

    double totalPopularity = 0;
    for (const Candidate& candidate : candidates_) {
        totalPopularity += demand_.ordersWith(candidate.holding.sku);
    }
    // Frequencies add up to 1, so formula (9) comes down to the total affinity.
    const double totalAffinity = fillAffinities();
    const double evenScale = totalAffinity > 0 ? 1 / totalAffinity : 0;
    turnAffinitiesIntoGains(parameters_.scaleAsPrinted ? totalAffinity : evenScale, totalPopularity);
}

void GainModel::findCandidates(const Passings& passings) {
    const auto popularCount = static_cast<std::size_t>(
        std::ceil(parameters_.popularShare * static_cast<double>(stock_.skus().size())));
    for (const SkuId sku : std::span(frequent_).first(std::min(popularCount, frequent_.size()))) {
        // Picks come from a SKU's nearest slot, so nothing is gained by moving its others.
        if (stock_.homeOf(sku) == noSlot || zones_[stock_.homeOf(sku)] == Zone::A) {
            continue;
        }
        const Holding& home = stock_.holdingsOf(sku).front();
        const std::optional<Passing> passing =
            passings.at(floor_.spotOf(home.slot), passings.possible(Direction::Backward));
        if (passing && (home.units > 0 || !stock_.isCounted())) {
            candidates_.push_back({home, passing->first});
        }
    }
}

void GainModel::findTargets(const Passings& passings) {
    std::vector<Units> loads;
    for (const Candidate& candidate : candidates_) {
        loads.push_back(candidate.holding.units);
    }
    std::ranges::sort(loads, std::greater());
    for (const LaneId lane : passings.lanes()) {
        if (stock_.freePlaces(lane) == 0) {
            continue;
        }
        for (const SlotId slot : floor_.slotsOf(lane)) {
            const int room = zones_[slot] == Zone::A && rules_.isOpen(slot) ? roomIn(slot, loads) : 0;
            const auto passing =
                room > 0 ? passings.at(floor_.spotOf(slot), passings.possible(Direction::Backward))
                         : std::nullopt;
            if (passing) {
                targets_.push_back({slot, passing->last, remotenessOf(slot), stock_.freeUnits(slot)});
                problem_.targetRoom.push_back(room);
            }
        }
    }
}

/// The model counts a slot's room in moves, whatever their size. So the room is the number of loads that fit
/// even if they are the largest that could come.
int GainModel::roomIn(SlotId slot, const std::vector<Units>& largestLoadsFirst) const {
    Units unitsLeft = stock_.freeUnits(slot);
    // Weights and volumes are checked one load at a time.
    const int places = std::min(stock_.freePlaces(slot), rules_.haveLoadLimits() ? 1 : problem_.cartRoom);
    int room = 0;
    for (auto load = std::ranges::lower_bound(largestLoadsFirst, unitsLeft, std::greater());
         load != largestLoadsFirst.end() && *load <= unitsLeft && room < places; ++load) {
        unitsLeft -= *load;
        ++room;
    }
    return room;
}

/// Formula (6) for every candidate and target. Returns the sum of their magnitudes.
double GainModel::fillAffinities() {
    problem_.gains.assign(candidates_.size() * targets_.size(), 0);
    double total = 0;
    for (std::size_t target = 0; target < targets_.size(); ++target) {
        const SlotId slot = targets_[target].slot;
        const std::span<const SkuId> residents = stock_.skusIn(slot);
        for (const SkuId resident : residents) {
            if (demand_.ordersWith(resident) < leastOrders_) {
                continue; // Apriori's pruning: a pair is never more frequent than its members.
            }
            const Holding& there = *stock_.find(resident, slot);
            const double residentQuantity = stock_.isCounted() ? there.units : 1;
            for (std::size_t candidate = 0; candidate < candidates_.size(); ++candidate) {
                const Holding& moved = candidates_[candidate].holding;
                const double affinity = correlation(moved.sku, resident) *
                                        std::min(quantityOf(moved), residentQuantity) / quantityOf(moved) /
                                        static_cast<double>(residents.size());
                problem_.gains[candidate * targets_.size() + target] += affinity;
                total += std::abs(affinity);
            }
        }
    }
    return total;
}

/// Formula (8).
void GainModel::turnAffinitiesIntoGains(double affinityScale, double totalPopularity) {
    const double weight = parameters_.popularityWeight;
    const double perAffinity = affinityScale * (1 - weight);
    auto gain = problem_.gains.begin();
    for (const Candidate& candidate : candidates_) {
        const Holding& moved = candidate.holding;
        const double forPopularity = weight * demand_.ordersWith(moved.sku) / totalPopularity;
        const Metres remoteness = remotenessOf(moved.slot);
        for (const Target& target : targets_) {
            const bool possible = candidate.liftAt <= target.putAt && moved.units <= target.freeUnits &&
                                  (!rules_.areSkuSpecific() ||
                                   rules_.allow(moved.sku, target.slot, stock_.skusIn(target.slot)));
            const Metres saved = possible ? std::max<Metres>(remoteness - target.remoteness, 0.0) : 0;
            *gain = std::max(perAffinity * *gain + forPopularity, 0.0) * quantityOf(moved) * saved.value();
            ++gain;
        }
    }
}

/// Formula (5), for pairs that pass Apriori's thresholds.
double GainModel::correlation(SkuId a, SkuId b) const {
    if (demand_.ordersWithBoth(a, b) < leastOrders_) {
        return 0;
    }
    const Association pair = demand_.association(a, b);
    if (pair.confidence < parameters_.minConfidence || pair.lift == 1) {
        return 0;
    }
    return pair.support * (pair.lift > 1 ? pair.lift : -pair.lift);
}

/// Formula (7) is the difference of this between two slots. In one block it is the aisles between them.
Metres GainModel::remotenessOf(SlotId slot) const {
    return floor_.distanceFromDepot(floor_.laneOf(slot));
}

Move GainModel::toMove(const ChosenMove& chosen) const {
    const Holding& moved = candidates_[chosen.candidate].holding;
    const Target& target = targets_[chosen.target];
    Reason reason{popularReason, asFigures(demand_.ordersWith(moved.sku), demand_.orderCount(),
                                           remotenessOf(moved.slot) - target.remoteness)};
    double strongest = 0;
    for (const SkuId resident : stock_.skusIn(target.slot)) {
        if (const double strength = correlation(moved.sku, resident); strength > strongest) {
            strongest = strength;
            reason.pattern = correlatedReason;
            reason.other = resident;
            reason.figures[3] = static_cast<float>(demand_.ordersWithBoth(moved.sku, resident));
        }
    }
    return {moved.sku, moved.slot, target.slot, reason};
}

} // namespace reslot
