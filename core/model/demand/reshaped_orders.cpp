#include "core/model/demand/reshaped_orders.h"

#include <algorithm>

namespace reslot {

namespace {

/// Reshapes one block of orders after another. What a SKU is owed is carried over, so a rare one gets its
/// picks too.
class Reshaper {
public:
    Reshaper(const Orders& orders, const IdVector<SkuId, DemandChange>& changes, Random random)
        : orders_(orders), changes_(changes), random_(random), rates_(unitRatesOf(orders, changes.size())),
          owed_(changes.size()),
          usualUnits_(static_cast<double>(orders.unitCount()) / static_cast<double>(orders.pickCount())) {
        std::ranges::generate(owed_, [this] { return random_.fraction(); });
    }

    void addBlock(std::size_t first, std::size_t end, Orders::Parts& parts) {
        lines_.assign(end - first, {});
        places_.clear();
        kept_.clear();
        IdVector<SkuId, std::vector<Place>> placesOf(changes_.size());
        for (std::size_t order = 0; order < end - first; ++order) {
            for (const OrderLine& line : orders_.lines(first + order)) {
                placesOf[line.sku].push_back({order, line});
                places_.push_back(order);
            }
        }
        std::vector<Place> freed;
        std::vector<SkuId> wanted;
        for (const SkuId sku : changes_.ids()) {
            keepPicksOf(sku, placesOf[sku], freed, wanted);
        }
        addPicks(wanted, freed);
        for (std::size_t order = 0; order < end - first; ++order) {
            parts.append(orders_.code(first + order), lines_[order], orders_.due(first + order));
            if (const std::optional<Timestamp> time = orders_.time(first + order)) {
                parts.times.push_back(*time);
            }
        }
    }

private:
    struct Place {
        std::size_t order = 0;
        OrderLine line;
    };

    void keepPicksOf(SkuId sku, std::vector<Place>& places, std::vector<Place>& freed,
                     std::vector<SkuId>& wanted) {
        const DemandChange& change = changes_[sku];
        const auto orders = static_cast<double>(lines_.size());
        owed_[sku] +=
            std::min(change.kept * static_cast<double>(places.size()) + change.added * orders, orders);
        const auto picks = static_cast<std::size_t>(owed_[sku]);
        owed_[sku] -= static_cast<double>(picks);
        random_.shuffle(places);
        for (std::size_t pick = 0; pick < std::max(picks, places.size()); ++pick) {
            if (pick >= places.size()) {
                wanted.push_back(sku);
            } else if (pick >= picks) {
                freed.push_back(places[pick]);
            } else {
                lines_[places[pick].order].push_back(change.unitsPerPick > 0 ? lineOf(sku)
                                                                             : places[pick].line);
                if (change == DemandChange()) {
                    kept_.push_back(places[pick].line);
                }
            }
        }
    }

    /// New picks take the places of those that have gone, and first in the orders that have none left.
    void addPicks(std::vector<SkuId>& wanted, std::vector<Place>& freed) {
        constexpr int tries = 20;
        random_.shuffle(wanted);
        random_.shuffle(freed);
        std::vector<std::size_t> free;
        for (const Place& place : freed) {
            if (!lines_[place.order].empty()) {
                free.push_back(place.order);
            } else if (wanted.empty()) {
                lines_[place.order].push_back(kept_.empty() ? place.line
                                                            : kept_[random_.below(kept_.size())]);
            } else {
                lines_[place.order].push_back(lineOf(wanted.back()));
                wanted.pop_back();
            }
        }
        for (std::size_t pick = 0; pick < wanted.size(); ++pick) {
            std::size_t order = pick < free.size() ? free[pick] : places_[random_.below(places_.size())];
            for (int tried = 0;
                 tried < tries && std::ranges::count(lines_[order], wanted[pick], &OrderLine::sku) > 0;
                 ++tried) {
                order = places_[random_.below(places_.size())];
            }
            lines_[order].push_back(lineOf(wanted[pick]));
        }
    }

    OrderLine lineOf(SkuId sku) {
        const double own = rates_[sku].picks > 0 ? rates_[sku].units / rates_[sku].picks : usualUnits_;
        const double units = changes_[sku].unitsPerPick > 0 ? changes_[sku].unitsPerPick : own;
        return {sku, static_cast<Units>(std::clamp<double>(units + random_.fraction(), 1, Orders::maxUnits))};
    }

    const Orders& orders_;
    const IdVector<SkuId, DemandChange>& changes_;
    Random random_;
    IdVector<SkuId, UnitRate> rates_;
    IdVector<SkuId, double> owed_;
    double usualUnits_;
    std::vector<std::vector<OrderLine>> lines_;
    /// An order for each pick of the block, so that a large order is drawn more often.
    std::vector<std::size_t> places_;
    /// The lines of SKUs that do not change. One stands in where an order would be left empty.
    std::vector<OrderLine> kept_;
};

} // namespace

Orders reshaped(const Orders& orders, std::size_t count, const Catalog& catalog,
                const IdVector<SkuId, DemandChange>& changes, Random random) {
    constexpr std::size_t blocks = 10;
    Reshaper reshaper(orders, changes, random);
    Orders::Parts parts;
    for (std::size_t block = 0; block < blocks; ++block) {
        reshaper.addBlock(block * count / blocks, (block + 1) * count / blocks, parts);
    }
    return {catalog, std::move(parts)};
}

} // namespace reslot
