#include "core/evaluation/sampling.h"

#include "core/base/jobs/budget.h"
#include "core/base/words.h"
#include "core/evaluation/measure.h"
#include "core/evaluation/planned_stock.h"

#include <algorithm>
#include <chrono>

namespace reslot {

OrderSample sampleMeasurableIn(Seconds seconds, const WorkModel& model, const Setup& setup,
                               const std::stop_token& stop) {
    constexpr std::size_t fewestOrders = 1000;
    // A shorter time is within the noise of the clock, and nobody waits for it.
    constexpr Seconds leastTime = 0.03;
    // A longer try tells no more.
    constexpr Seconds longestTry = 0.1;
    const Orders& orders = *setup.orders;
    if (seconds <= 0 || orders.size() <= 2 * fewestOrders) {
        return {};
    }
    seconds = std::max(seconds, leastTime);
    const Waves waves = Waves::of(orders, {0, orders.size()}, model.batching);
    const std::size_t inAWave = (orders.size() + waves.size() - 1) / waves.size();
    const Stock stock = uncountedStockOf(setup);
    for (std::size_t tried = std::max(inAWave, fewestOrders / 4); tried < orders.size(); tried *= 2) {
        const auto began = std::chrono::steady_clock::now();
        measure(model, stock, orders, Periods(OrderRange{0, tried}), {stop});
        if (const Seconds took = secondsSince(began); took > std::min(seconds / 4, longestTry)) {
            return {std::max(static_cast<std::size_t>(static_cast<double>(tried) * (seconds / took)),
                             fewestOrders),
                    inAWave};
        }
    }
    return {};
}

OrderRange firstOrdersRunnableIn(Seconds seconds, const WorkModel& model, const Setup& setup,
                                 const std::stop_token& stop) {
    const OrderRange all = setup.waves.orders();
    const std::size_t most = sampleMeasurableIn(seconds, model, setup, stop).mostOrders;
    // All the orders are worth twice the time.
    return most < all.size() / 2 ? OrderRange{all.first, all.first + most} : all;
}

std::optional<std::string> noteOnFirstOrders(std::size_t run, const Setup& setup) {
    if (run >= setup.waves.orders().size()) {
        return std::nullopt;
    }
    return say("To keep to the time, only the first %1 of the %2 were run. The figures are those of these "
               "orders alone.",
               run, counted(setup.waves.orders().size(), "order"));
}

std::optional<std::string> noteOnSample(const Periods& periods) {
    if (!periods.areSampled()) {
        return std::nullopt;
    }
    return say("To keep to the time, only %1 of the %2 were measured, from all parts of them. The figures "
               "are scaled up from that sample.",
               periods.ordersMeasured(), counted(periods.all().size(), "order"));
}

} // namespace reslot
