#include "core/scenario/supply.h"

#include <cmath>

namespace reslot {

Supply supplyOf(SkuId sku, Units holds, const Setup& setup) {
    if (holds == 0) {
        return {};
    }
    const UnitRate& rate = setup.unitRates[sku];
    const double lasts = rate.units > 0 ? holds / rate.units : std::numeric_limits<double>::infinity();
    const std::optional<double> perDay = setup.ordersPerDay();
    // The minimum covers the line that crosses it, and the delay's demand with two standard deviations to
    // spare.
    const double delay = setup.settings()[setting::refillDelay];
    const double covered = rate.picks > 0 ? rate.units / rate.picks + delay * rate.units +
                                                2 * std::sqrt(delay * rate.unitsSquared)
                                          : 0;
    // Above half, refills would come more than twice as often as they must.
    const auto minimum = static_cast<Units>(std::min(std::ceil(covered - 1e-9), std::floor(holds / 2.0)));
    // More than a quarter's supply only ties stock down, but a refill should still bring a whole case.
    constexpr double mostDays = 91;
    const double worthBringing =
        std::max({std::ceil(rate.units * perDay.value_or(0) * mostDays), 1.0,
                  static_cast<double>(setup.rules.fit().packingOf(sku).unitsPerCase)});
    return {holds,
            lasts,
            perDay ? std::optional(lasts / *perDay) : std::nullopt,
            1000 / (lasts * RefillRule::from(setup.settings()).shareBrought()),
            minimum,
            perDay ? static_cast<Units>(std::min<double>(holds, minimum + worthBringing)) : holds};
}

} // namespace reslot
