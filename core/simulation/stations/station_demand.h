#pragma once

#include "core/base/random.h"
#include "core/scenario/scenario.h"

#include <stop_token>

namespace reslot {

/// An order at the stations. Two lines may ask for the same product.
struct StationOrder {
    Seconds arrival = 0;
    std::vector<SkuId> lines;
};

/// What is ordered from the stations.
class StationDemand {
public:
    /// Throws InputError for shares of sizes that are all 0, or for times that the orders do not have.
    explicit StationDemand(const Scenario& scenario, const std::stop_token& stop = {});

    std::size_t productCount() const { return popularity_.size(); }
    /// The chance of each number of lines, from none.
    const std::vector<double>& sizes() const { return sizes_; }
    double meanLines() const;
    /// The chance that a line is for each product.
    const IdVector<SkuId, double>& popularity() const { return popularity_; }
    /// The most ordered first. For the user's orders it goes by their first quarter.
    const std::vector<SkuId>& ranking() const { return ranking_; }
    /// From the first order to the last, if they come at their own times.
    std::optional<Seconds> timedSpan() const { return timedSpan_; }
    std::size_t ownOrderCount() const { return own_ ? own_->size() : 0; }

    /// Orders one after another. The demand must outlive it.
    class Stream {
    public:
        /// With an interval of 0 they are all there from the start.
        Stream(const StationDemand& demand, Seconds interval, Random random)
            : demand_(demand), interval_(interval), random_(random) {}

        /// After the last of orders that have their own times, one that never arrives.
        StationOrder next();

    private:
        const StationDemand& demand_;
        Seconds interval_;
        Random random_;
        Seconds time_ = 0;
        std::size_t count_ = 0;
    };

private:
    void takeOwn(const Scenario& scenario, const std::stop_token& stop);
    void generate(const Settings& settings);

    std::shared_ptr<const Orders> own_;
    std::optional<Seconds> timedSpan_;
    std::vector<double> sizes_;
    std::vector<double> sizeTotals_;
    IdVector<SkuId, double> popularity_;
    /// Empty if all sell alike.
    std::vector<double> rankTotals_;
    std::vector<SkuId> ranking_;
};

} // namespace reslot
