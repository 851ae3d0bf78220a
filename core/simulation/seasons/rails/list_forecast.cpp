#include "core/simulation/seasons/rails/list_forecast.h"

#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/static_policies.h"

#include <algorithm>

namespace reslot {

ListForecast::ListForecast(const RailContext& context, int day, int days, int listCount, Random& random)
    : picking_(context.floor) {
    constexpr int daysLookedBack = 3;
    const GarmentYear& year = context.year;
    const bool knowsFuture = context.settings[setting::foresight];
    days = std::min(days, GarmentYear::dayCount - 1 - day);
    const DemandOf expected = knowsFuture ? DemandOf() : demandAfter(day, days, year, false);
    for (int sample = 0; sample < listCount && days > 0; ++sample) {
        // Near days count for more: the rails will have changed before the far ones come.
        const double ahead = std::pow((sample + random.fraction()) / listCount, 2);
        const int then = day + 1 + static_cast<int>(ahead * days);
        const auto& lists = year.days[knowsFuture ? then : std::max(day - sample % daysLookedBack, 0)].lists;
        std::vector<OrderLine> list =
            lists.empty() ? std::vector<OrderLine>() : lists[random.below(lists.size())];
        for (const SkuId sku : knowsFuture ? IdRange<SkuId>(0) : year.launches.ids()) {
            const bool isNew = year.launches[sku] <= day && year.launches[sku] > day - daysLookedBack;
            if (isNew && std::ranges::count(list, sku, &OrderLine::sku) == 0) {
                list.push_back({sku});
            }
        }
        for (OrderLine& line : list) {
            line.units = knowsFuture ? year.demand(line.sku, day + 1, then)
                                     : static_cast<Units>(expected[line.sku] * ahead);
        }
        lists_.push_back(std::move(list));
    }
    toursPerList_ = static_cast<double>(days * context.settings[setting::stores]) / listCount;
}

Metres ListForecast::pickingOn(const Rails& rails) {
    picking_.open(rails);
    std::int64_t length = 0;
    for (const std::vector<OrderLine>& list : lists_) {
        length += picking_.probe(list);
    }
    return toursPerList_ * toMetres(length);
}

} // namespace reslot
