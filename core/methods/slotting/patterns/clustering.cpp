#include "core/methods/slotting/patterns/clustering.h"

#include "core/base/errors.h"
#include "core/base/solvers/min_cost_flow.h"
#include "core/methods/slotting/plan/rankings.h"
#include "core/model/demand/pair_counter.h"
#include "core/model/floor/zones.h"

#include <queue>

#include <boost/pending/disjoint_sets.hpp>

namespace reslot {
namespace {

class AisleFiller {
public:
    explicit AisleFiller(const SlottingProblem& problem)
        : problem_(problem), orders_(problem.orderSet()), pairs_(orders_), ranked_(problem.skusByFrequency()),
          rankOf_(ranked_.size()), isPlaced_(ranked_.size()) {
        for (std::size_t rank = 0; rank < ranked_.size(); ++rank) {
            rankOf_[ranked_[rank]] = rank;
        }
        for (const SkuId sku : ranked_) {
            seeds_.push(strongestLinkOf(sku));
        }
    }

    /// The most picked first.
    std::vector<SkuId> nextAisle(std::size_t room) {
        std::vector<SkuId> aisle;
        std::priority_queue<Link> links;
        while (aisle.size() < room && placed_ < ranked_.size()) {
            throwIfCancelled(problem_.stop);
            while (!links.empty() && isPlaced_[ranked_[links.top().rank]]) {
                links.pop();
            }
            const SkuId sku = links.empty() ? nextSeed() : ranked_[links.top().rank];
            aisle.push_back(sku);
            isPlaced_[sku] = true;
            ++placed_;
            forEachAssociateOf(sku, [&](SkuId other, int strength) {
                links.push({strength, rankOf_[other]});
            });
        }
        std::ranges::sort(aisle, {}, [this](SkuId sku) { return rankOf_[sku]; });
        return aisle;
    }

private:
    struct Link {
        int strength = 0;
        std::size_t rank = 0;
        bool operator<(const Link& other) const {
            return std::pair(strength, other.rank) < std::pair(other.strength, rank);
        }
    };

    /// The unplaced SKUs whose lift with this one is above 1.
    template <class Visit>
    void forEachAssociateOf(SkuId sku, const Visit& visit) {
        pairs_.forEachPartnerOf(sku, [&](SkuId other, int both) {
            if (!isPlaced_[other] &&
                both * orders_.size() > orders_.toursWith(sku).size() * orders_.toursWith(other).size()) {
                visit(other, both);
            }
        });
    }

    Link strongestLinkOf(SkuId sku) {
        throwIfCancelled(problem_.stop);
        Link link{0, rankOf_[sku]};
        forEachAssociateOf(sku,
                           [&](SkuId, int strength) { link.strength = std::max(link.strength, strength); });
        return link;
    }

    /// One of the strongest pair that is left. Its partner is then the aisle's strongest link.
    SkuId nextSeed() {
        for (;;) {
            const Link claimed = seeds_.top();
            seeds_.pop();
            if (!isPlaced_[ranked_[claimed.rank]]) {
                const Link actual = strongestLinkOf(ranked_[claimed.rank]);
                if (actual.strength == claimed.strength) {
                    return ranked_[claimed.rank];
                }
                seeds_.push(actual);
            }
        }
    }

    const SlottingProblem& problem_;
    TourSet orders_;
    PairCounter pairs_;
    std::vector<SkuId> ranked_;
    IdVector<SkuId, std::size_t> rankOf_;
    IdVector<SkuId, bool> isPlaced_;
    std::size_t placed_ = 0;
    /// Each SKU's strongest link when it was last looked at, which can only have weakened since.
    std::priority_queue<Link> seeds_;
};

/// Each SKU's group, named by one of its members.
IdVector<SkuId, std::size_t> clustersOf(const SlottingProblem& problem) {
    constexpr double leastSimilarity = 0.1;
    constexpr double joiningSimilarity = 0.6;
    constexpr std::size_t successorsConsidered = 10;
    const TourSet orders = problem.orderSet();
    PairCounter pairs(orders);
    const std::size_t count = problem.skuCount;
    boost::disjoint_sets_with_storage<> groups(count);
    FlowNetwork network;
    std::vector<std::pair<std::size_t, std::size_t>> arcs;
    for (const SkuId sku : orders.skus()) {
        throwIfCancelled(problem.stop);
        std::vector<std::pair<double, SkuId>> similar{{0, sku}}; // A SKU may stay alone.
        pairs.forEachPartnerOf(sku, [&](SkuId other, int both) {
            const double similarity = both / static_cast<double>(orders.toursWith(sku).size() +
                                                                 orders.toursWith(other).size() - both);
            if (similarity >= leastSimilarity) {
                similar.emplace_back(similarity, other);
            }
        });
        std::sort(similar.begin() + 1, similar.end(), std::greater());
        for (const auto& [similarity, other] :
             std::span(similar).first(std::min(similar.size(), successorsConsidered + 1))) {
            network.connect(indexOf(sku), count + indexOf(other), 1, -std::llround(1e6 * similarity));
            arcs.emplace_back(indexOf(sku), indexOf(other));
            if (similarity >= joiningSimilarity) {
                groups.union_set(indexOf(sku), indexOf(other));
            }
        }
    }
    for (std::size_t sku = 0; sku < count; ++sku) {
        network.connect(2 * count, sku, 1, 0);
        network.connect(count + sku, 2 * count + 1, 1, 0);
    }
    const std::vector<int> flows = network.cheapestFlow(2 * count, 2 * count + 1, static_cast<int>(count));
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
        if (flows[arc] > 0) {
            groups.union_set(arcs[arc].first, arcs[arc].second);
        }
    }
    IdVector<SkuId, std::size_t> groupOf;
    for (std::size_t sku = 0; sku < count; ++sku) {
        groupOf.append(groups.find_set(sku));
    }
    return groupOf;
}

} // namespace

MadePlan slotByAssociationSeeds(const SlottingProblem& problem) {
    const std::vector<SlotId> slotOrder = slotsLaneByLane(problem.floor);
    const std::size_t perLane = problem.floor.slotsOf(LaneId{0}).size();
    AisleFiller filler(problem);
    std::vector<SkuId> line;
    for (std::size_t first = 0; line.size() < problem.skuCount; first += perLane) {
        std::size_t places = 0;
        for (const SlotId slot : std::span(slotOrder).subspan(first, perLane)) {
            places += problem.rules.isOpen(slot) ? problem.floor.placesIn(slot) : 0;
        }
        std::ranges::copy(filler.nextAisle(places), std::back_inserter(line));
    }
    return {fillInOrder(problem.rules, line, slotOrder)};
}

MadePlan slotByClusters(const SlottingProblem& problem) {
    const IdVector<SkuId, std::size_t> groupOf = clustersOf(problem);
    const IdVector<SkuId, int> picks = problem.picks();
    struct Totals {
        double picks = 0;
        double members = 0;
        std::size_t firstRank = 0;
    };
    std::vector<Totals> totals(problem.skuCount);
    std::vector<SkuId> line = problem.skusByFrequency();
    for (std::size_t rank = line.size(); rank-- > 0;) {
        Totals& group = totals[groupOf[line[rank]]];
        group = {group.picks + picks[line[rank]], group.members + 1, rank};
    }
    std::ranges::stable_sort(line, {}, [&](SkuId sku) {
        const Totals& group = totals[groupOf[sku]];
        return std::pair(-group.picks / group.members, group.firstRank);
    });
    return {fillInOrder(problem.rules, line, slotsAlongSerpentine(problem.floor))};
}

} // namespace reslot
