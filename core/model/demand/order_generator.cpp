#include "core/model/demand/order_generator.h"

#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/base/words.h"
#include "core/model/demand/itemset_generator.h"
#include "core/model/demand/product_names.h"
#include "core/model/run_settings.h"

#include <algorithm>

namespace reslot {
namespace {

constexpr double maxGeneratedPicks = 50e6;

/// What customers want at the moment.
class Demand {
public:
    Demand(const Settings& settings, Random& random)
        : random_(random),
          rankTotals_(zipfTotals(settings[setting::products], settings.share(setting::skew))),
          partners_(rankTotals_.size(), noSku),
          // A trade changes two SKUs, and the setting is per 1,000 orders.
          tradesPerOrder_(settings.share(setting::drift) * settings[setting::products] / 2000),
          promotionOrders_(settings[setting::promotionOrders]),
          promotionShare_(settings.share(setting::promotionShare)) {
        for (const SkuId sku : partners_.ids()) {
            byRank_.push_back(sku);
        }
        random_.shuffle(byRank_);
        const auto pairs =
            static_cast<std::size_t>(settings.share(setting::correlation) * settings[setting::products] / 2);
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            partners_[byRank_[2 * pair]] = byRank_[2 * pair + 1];
            partners_[byRank_[2 * pair + 1]] = byRank_[2 * pair];
        }
        random_.shuffle(byRank_);
        for (int promotion = 0; promotion < settings[setting::promotions]; ++promotion) {
            promoted_.push_back(anySku());
        }
    }

    SkuId draw() {
        if (!promoted_.empty() && random_.chance(promotionShare_)) {
            return promoted_[random_.below(promoted_.size())];
        }
        return byRank_[random_.weighted(rankTotals_)];
    }
    SkuId anySku() { return idAt<SkuId>(random_.below(byRank_.size())); }
    SkuId partnerOf(SkuId sku) const { return partners_[sku]; }
    const std::vector<SkuId>& bestFirst() const { return byRank_; }

    void passOneOrder() {
        for (tradesDue_ += tradesPerOrder_; tradesDue_ >= 1; --tradesDue_) {
            const std::size_t rank = random_.below(byRank_.size());
            std::swap(byRank_[rank], byRank_[random_.below(byRank_.size())]);
        }
        // Promotions end in turn, so that each lasts equally long and they do not all end at once.
        for (promotionClock_ += promoted_.size(); promotionClock_ >= promotionOrders_;
             promotionClock_ -= promotionOrders_) {
            promoted_[promotionsEnded_++ % promoted_.size()] = anySku();
        }
    }

private:
    Random& random_;
    std::vector<double> rankTotals_;
    std::vector<SkuId> byRank_;
    IdVector<SkuId, SkuId> partners_;
    double tradesPerOrder_;
    double tradesDue_ = 0;
    std::vector<SkuId> promoted_;
    std::size_t promotionOrders_;
    double promotionShare_;
    std::size_t promotionClock_ = 0;
    std::size_t promotionsEnded_ = 0;
};

void fillOrder(std::vector<OrderLine>& lines, std::size_t size, Demand& demand) {
    const auto add = [&](SkuId sku) {
        if (sku != noSku && lines.size() < size &&
            std::ranges::find(lines, sku, &OrderLine::sku) == lines.end()) {
            lines.push_back({sku, 1});
        }
    };
    lines.clear();
    for (std::size_t draws = 0; lines.size() < size; ++draws) {
        // Under extreme skew a large order would wait almost for ever for a SKU that it does not have yet.
        constexpr std::size_t mostDrawsPerLine = 50;
        const SkuId sku = draws < mostDrawsPerLine * size ? demand.draw() : demand.anySku();
        add(sku);
        add(demand.partnerOf(sku));
    }
}

/// Orders as Xu and Ren generate them, over a demand that is skewed, drifts and has promotions.
Orders::Parts generateByPopularity(int skuCount, int orderCount, const Settings& settings,
                                   const std::stop_token& stop) {
    const double meanSize = settings[setting::orderSize];
    if (meanSize > skuCount) {
        throw InputError(say("Orders of %1 SKUs cannot be drawn from only %2 SKUs.", meanSize, skuCount));
    }
    if (meanSize * orderCount > maxGeneratedPicks) {
        throw InputError(say("%1 orders of %2 SKUs are more than the limit of %3 picks.", orderCount,
                             meanSize, std::lround(maxGeneratedPicks)));
    }
    Random random(settings[setting::seed], RandomStream::Orders);
    Demand demand(settings, random);
    const bool isPoisson = settings[setting::orderSizes] == OrderSizes::Poisson;
    Orders::Parts orders;
    std::vector<OrderLine> lines;
    for (int number = 1; number <= orderCount; ++number) {
        throwIfCancelled(stop);
        const long drawn = isPoisson ? 1 + random.poisson(meanSize - 1)
                                     : std::lround(random.normal(meanSize, meanSize / 10));
        const long size = std::clamp<long>(drawn, 1, skuCount);
        fillOrder(lines, size, demand);
        orders.append("O" + std::to_string(number), lines);
        demand.passOneOrder();
    }
    return orders;
}

} // namespace

SettingList popularitySettings() {
    using namespace setting;
    return {&orderSize,  &orderSizes,      &skew,          &correlation, &drift,
            &promotions, &promotionOrders, &promotionShare};
}

Catalog numberedCatalog(int skuCount) {
    Catalog catalog;
    const std::size_t width = std::to_string(skuCount).size();
    for (int number = 1; number <= skuCount; ++number) {
        std::string digits = std::to_string(number);
        digits.insert(0, width - digits.size(), '0');
        catalog.add("P" + digits, "p" + digits);
    }
    return catalog;
}

std::vector<SkuId> skusByStartingPopularity(const Settings& settings) {
    Random random(settings[setting::seed], RandomStream::Orders);
    return Demand(settings, random).bestFirst();
}

Orders generateOrders(const Settings& settings, const std::stop_token& stop) {
    const int skuCount = settings[setting::products];
    const auto generate =
        settings[setting::orderModel] == OrderModel::Itemsets ? generateItemsetOrders : generateByPopularity;
    Orders::Parts orders = generate(skuCount, settings[setting::orderCount], settings, stop);
    const Seconds interval = settings[setting::orderInterval];
    for (std::size_t order = 0; order < orders.codes.size(); ++order) {
        orders.times.push_back(std::llround(static_cast<double>(order) * interval.value()));
    }
    Catalog catalog = numberedCatalog(skuCount);
    for (const SkuId sku : catalog.skus()) {
        catalog.describe(sku, madeUpProductName(indexOf(sku)));
    }
    return {std::move(catalog), std::move(orders)};
}

std::vector<double> zipfTotals(std::size_t count, double topFifthShare) {
    std::vector<double> totals(count);
    const std::size_t topFifth = std::max<std::size_t>(1, count / 5);
    double low = 0;
    double high = 8;
    for (int halving = 0; halving < 16; ++halving) {
        const double exponent = (low + high) / 2;
        double total = 0;
        for (std::size_t rank = 0; rank < count; ++rank) {
            total += std::pow(static_cast<double>(rank + 1), -exponent);
            totals[rank] = total;
        }
        if (totals[topFifth - 1] / total < topFifthShare) {
            low = exponent;
        } else {
            high = exponent;
        }
    }
    return totals;
}

} // namespace reslot
