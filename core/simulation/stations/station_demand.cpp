#include "core/simulation/stations/station_demand.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/words.h"
#include "core/methods/slotting/plan/rankings.h"
#include "core/model/demand/order_generator.h"
#include "core/model/run_settings.h"
#include "core/simulation/stations/station_settings.h"

#include <algorithm>
#include <numeric>

namespace reslot {

StationDemand::StationDemand(const Scenario& scenario, const std::stop_token& stop) {
    if (scenario.settings[setting::stationOrders] == StationOrders::Generated) {
        generate(scenario.settings);
    } else {
        takeOwn(scenario, stop);
    }
    std::partial_sum(sizes_.begin(), sizes_.end(), std::back_inserter(sizeTotals_));
    if (sizeTotals_.back() == 0) {
        throw InputError(say("The shares of sizes (size_shares) need at least one number above 0."));
    }
    std::ranges::for_each(sizes_, [this](double& chance) { chance /= sizeTotals_.back(); });
}

void StationDemand::generate(const Settings& settings) {
    sizes_ = numbersIn(settings, setting::sizeShares);
    constexpr std::size_t mostLines = 1000;
    if (sizes_.size() > mostLines) {
        throw InputError(say("The shares of sizes (size_shares) go past the limit of %1 lines.", mostLines));
    }
    if (const double extra = settings[setting::meanLines] - 1; sizes_.empty()) {
        for (double chance = std::exp(-extra); chance > 1e-17 || static_cast<double>(sizes_.size()) < extra;
             chance *= extra / static_cast<double>(sizes_.size())) {
            sizes_.push_back(chance);
        }
    }
    sizes_.insert(sizes_.begin(), 0);

    const std::size_t count = settings[setting::stationProducts];
    popularity_ = IdVector<SkuId, double>(count, 1 / static_cast<double>(count));
    ranking_ = popularity_.ids().toVector();
    if (settings[setting::stationSkew] > 20) {
        rankTotals_ = zipfTotals(count, settings.share(setting::stationSkew));
        std::adjacent_difference(rankTotals_.begin(), rankTotals_.end(), popularity_.begin());
        std::ranges::for_each(popularity_, [this](double& chance) { chance /= rankTotals_.back(); });
    }
}

void StationDemand::takeOwn(const Scenario& scenario, const std::stop_token& stop) {
    own_ = scenario.orders ? std::shared_ptr<const Orders>(scenario.orders, &scenario.orders->orders)
                           : std::make_shared<const Orders>(generateOrders(scenario.settings, stop));
    popularity_ = IdVector<SkuId, double>(own_->catalog().size());
    for (std::size_t order = 0; order < own_->size(); ++order) {
        sizes_.resize(std::max(sizes_.size(), own_->lines(order).size() + 1));
        ++sizes_[own_->lines(order).size()];
        std::ranges::for_each(own_->lines(order), [this](const OrderLine& line) {
            popularity_[line.sku] += 1 / static_cast<double>(own_->pickCount());
        });
    }
    const IdVector<SkuId, int> early = countPicks(*own_, 0, own_->size() / 4, popularity_.size());
    Random ties(scenario.settings[setting::seed], RandomStream::Slots);
    ranking_ = skusByPicks(early, ties);
    if (scenario.settings[setting::stationOrders] == StationOrders::OwnOnTime) {
        timedSpan_ =
            static_cast<double>(own_->time(own_->size() - 1).value_or(0) - own_->time(0).value_or(0));
        if (timedSpan_ == 0) {
            throw InputError(
                say("The orders have no times, so they cannot arrive on time. Let them arrive at random."));
        }
    }
}

double StationDemand::meanLines() const {
    double mean = 0;
    for (std::size_t lines = 0; lines < sizes_.size(); ++lines) {
        mean += static_cast<double>(lines) * sizes_[lines];
    }
    return mean;
}

StationOrder StationDemand::Stream::next() {
    time_ += interval_ > 0 ? random_.exponential(interval_) : 0;
    StationOrder order{time_, {}};
    if (const Orders* own = demand_.own_.get()) {
        std::ranges::transform(own->lines(count_ % own->size()), std::back_inserter(order.lines),
                               &OrderLine::sku);
        if (demand_.timedSpan_ && interval_ > 0) {
            order.arrival =
                count_ < own->size()
                    ? static_cast<double>(own->time(count_).value_or(0) - own->time(0).value_or(0))
                    : std::numeric_limits<Seconds>::infinity();
        }
        ++count_;
        return order;
    }
    order.lines.resize(random_.weighted(demand_.sizeTotals_));
    for (SkuId& line : order.lines) {
        line = idAt<SkuId>(demand_.rankTotals_.empty() ? random_.below(demand_.productCount())
                                                       : random_.weighted(demand_.rankTotals_));
    }
    return order;
}

} // namespace reslot
