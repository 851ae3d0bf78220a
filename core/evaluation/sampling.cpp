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
    const Orders& orders = *setup.orders;
    if (seconds <= 0 || orders.size() <= 2 * fewestOrders) {
        return {};
    }
    seconds = std::max(seconds, leastTime);
    const Waves waves = Waves::of(orders, {0, orders.size()}, model.batching);
    const std::size_t inAWave = (orders.size() + waves.size() - 1) / waves.size();
    const Stock stock = uncountedStockOf(setup);
    for (std::size_t tried = std::max(inAWave, fewestOrders / 4); tried < orders.size(); tried *= 4) {
        const auto began = std::chrono::steady_clock::now();
        measure(model, stock, orders, Periods(OrderRange{orders.size() - tried, orders.size()}), {stop});
        if (const Seconds took = secondsSince(began); took > seconds / 4) {
            return {std::max(static_cast<std::size_t>(static_cast<double>(tried) * (seconds / took)),
                             fewestOrders),
                    inAWave};
        }
    }
    return {};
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
