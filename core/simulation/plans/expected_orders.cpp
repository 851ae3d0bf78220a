#include "core/simulation/plans/expected_orders.h"

#include "core/base/words.h"
#include "core/model/demand/reshaped_orders.h"
#include "core/model/run_settings.h"
#include "core/simulation/plans/last_year.h"

#include <cmath>

namespace reslot {

namespace {

using Changes = IdVector<SkuId, DemandChange>;

/// Works the scenario's forecasts into a change for each SKU.
class ForecastMixer {
public:
    explicit ForecastMixer(const Setup& setup)
        : setup_(setup), horizon_(Horizon::of(setup)), changes_(setup.catalog.size()) {}

    Changes mix(std::vector<std::string>& notes) && {
        for (const Forecast::Kind kind : {Forecast::Kind::ExpectedPicks, Forecast::Kind::KnownOrders}) {
            for (const std::shared_ptr<const Forecast>& forecast : setup_.scenario.forecasts) {
                if (forecast->kind == kind) {
                    notes.push_back(kind == Forecast::Kind::KnownOrders ? takeKnownOrders(*forecast)
                                                                        : takeExpectedPicks(*forecast));
                }
            }
        }
        for (const std::shared_ptr<const Forecast>& forecast : setup_.scenario.forecasts) {
            if (const std::optional<std::string> note = takePromotions(*forecast)) {
                notes.push_back(*note);
            }
            if (const std::size_t unknown = std::ranges::count_if(
                    forecast->catalog.skus().toVector(), [&](SkuId sku) { return !skuOf(sku, *forecast); });
                unknown > 0) {
                notes.push_back(
                    say("Passed over in %1, as neither ordered, in stock nor among the items: %2.",
                        nameOf(*forecast), counted(unknown, "SKU")));
            }
        }
        return std::move(changes_);
    }

private:
    struct Amount {
        bool isListed = false;
        double picks = 0;
        /// Of the rows that have both.
        double picksWithUnits = 0;
        double units = 0;
    };

    static std::string nameOf(const Forecast& forecast) {
        return forecast.paths.front().substr(forecast.paths.front().find_last_of('/') + 1);
    }
    std::optional<SkuId> skuOf(SkuId listed, const Forecast& forecast) const {
        return setup_.catalog.find(forecast.catalog.key(listed));
    }

    IdVector<SkuId, Amount> amountsIn(const Forecast& forecast) const {
        const Orders& orders = *setup_.orders;
        const IdVector<SkuId, UnitRate> rates = unitRatesOf(orders, changes_.size());
        const double usualUnits =
            static_cast<double>(orders.unitCount()) / static_cast<double>(orders.pickCount());
        IdVector<SkuId, Amount> amounts(changes_.size());
        for (const Forecast::Row& row : forecast.rows) {
            if (const std::optional<SkuId> sku = skuOf(row.sku, forecast); sku && (row.picks || row.units)) {
                const double unitsPerPick =
                    rates[*sku].picks > 0 ? rates[*sku].units / rates[*sku].picks : usualUnits;
                Amount& amount = amounts[*sku];
                amount.isListed = true;
                amount.picks += row.picks.value_or(row.units.value_or(0) / unitsPerPick);
                if (row.picks && row.units) {
                    amount.picksWithUnits += *row.picks;
                    amount.units += *row.units;
                }
            }
        }
        return amounts;
    }

    std::string takeExpectedPicks(const Forecast& forecast) {
        const std::size_t end = setup_.orders->size();
        const std::size_t latest = std::clamp<std::size_t>(std::llround(horizon_.orders), 1, end);
        const IdVector<SkuId, int> lately = countPicks(*setup_.orders, end - latest, end, changes_.size());
        const IdVector<SkuId, Amount> amounts = amountsIn(forecast);
        double all = 0;
        double ofListed = 0;
        double expected = 0;
        for (const SkuId sku : amounts.ids()) {
            all += lately[sku];
            ofListed += amounts[sku].isListed ? lately[sku] : 0;
            expected += amounts[sku].picks;
        }
        // A forecast of most of the demand may be for another period than the horizon. Its shares are right
        // all the same.
        const bool isWhole = 2 * ofListed >= all && expected > 0;
        const double orders = isWhole ? expected / ofListed * static_cast<double>(latest) : horizon_.orders;
        for (const SkuId sku : amounts.ids()) {
            if (const Amount& amount = amounts[sku]; amount.isListed) {
                changes_[sku] = {0, amount.picks / orders,
                                 amount.picksWithUnits > 0 ? amount.units / amount.picksWithUnits : 0};
            }
        }
        const std::string listed =
            say("The moves are made for the demand in %1, which names %2.", nameOf(forecast),
                counted(std::ranges::count_if(amounts, &Amount::isListed), "SKU"));
        return !isWhole ? listed + ' ' + say("Its picks are taken to be those of %1.", horizon_.inWords())
                        : listed + ' ' +
                              say("It has the picks of about %1 orders, and says only which SKUs will sell. "
                                  "For more or fewer orders, give the expected growth.",
                                  roughly(orders));
    }

    std::string takeKnownOrders(const Forecast& forecast) {
        const double orders = std::max(horizon_.orders, static_cast<double>(forecast.orders));
        const double unknown = 1 - static_cast<double>(forecast.orders) / orders;
        const IdVector<SkuId, Amount> amounts = amountsIn(forecast);
        for (const SkuId sku : amounts.ids()) {
            changes_[sku].kept *= unknown;
            changes_[sku].added = changes_[sku].added * unknown + amounts[sku].picks / orders;
        }
        return say("The %1 in %2 count as %3 % of those to come.", counted(forecast.orders, "known order"),
                   nameOf(forecast), roughly(100 * (1 - unknown)));
    }

    /// Of the horizon. All of it where there are no dates to tell by.
    double shareOfDaysIn(const Forecast::Row& row) const {
        const Timestamp last = setup_.orders->time(setup_.orders->size() - 1).value_or(0);
        if (!horizon_.days || !hasRealDate(last)) {
            return 1;
        }
        const Timestamp first = last + secondsPerDay;
        const Timestamp end = last + *horizon_.days * secondsPerDay;
        const std::int64_t days =
            daysSpanned(std::max(first, row.firstDay), row.lastDay > 0 ? std::min(end, row.lastDay) : end);
        return std::max(static_cast<double>(days), 0.0) / *horizon_.days;
    }

    std::optional<std::string> takePromotions(const Forecast& forecast) {
        std::size_t all = 0;
        std::size_t within = 0;
        for (const Forecast::Row& row : forecast.rows) {
            if (const std::optional<SkuId> sku = skuOf(row.sku, forecast); sku && row.uplift != 1) {
                const double factor = std::lerp(1.0, row.uplift, shareOfDaysIn(row));
                changes_[*sku].kept *= factor;
                changes_[*sku].added *= factor;
                ++all;
                within += factor != 1 ? 1 : 0;
            }
        }
        return all == 0 ? std::nullopt
                        : std::optional(say("Promotions of %1 that fall within %2: %3 of %4.",
                                            nameOf(forecast), horizon_.inWords(), within, all));
    }

    const Setup& setup_;
    Horizon horizon_;
    Changes changes_;
};

} // namespace

ExpectedOrders ExpectedOrders::of(const Setup& setup, const std::stop_token& stop) {
    ExpectedOrders expected{setup.orders, setup.orders};
    if (setup.scenario.forecasts.empty()) {
        if (std::optional<Orders> mixed = withLastYearsSeason(setup, expected.notes, stop)) {
            expected.toPlanOn = std::make_shared<const Orders>(std::move(*mixed));
        }
        return expected;
    }
    const Changes changes = ForecastMixer(setup).mix(expected.notes);
    if (std::ranges::any_of(changes, [](const DemandChange& change) { return change != DemandChange(); })) {
        expected.toPlanOn = expected.forTrials = std::make_shared<const Orders>(
            reshaped(*setup.orders, setup.orders->size(), setup.catalog, changes,
                     {setup.settings()[setting::seed], RandomStream::Forecast}));
    }
    return expected;
}

std::shared_ptr<const Setup> withOrdersOf(const std::shared_ptr<const Orders>& orders,
                                          const std::shared_ptr<const Setup>& setup) {
    if (orders == nullptr || orders == setup->orders) {
        return setup;
    }
    const auto other = std::make_shared<Setup>(*setup);
    other->orders = orders;
    return other;
}

} // namespace reslot
