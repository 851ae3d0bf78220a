#include "core/scenario/scenario.h"

#include <algorithm>

namespace reslot {

std::span<const std::shared_ptr<const IssuedSheet>> Scenario::sheetsUnderWay() const {
    const bool isLatestFresh = !sheets.empty() && orders &&
                               sheets.back()->firstOrderAfter(orders->orders) == orders->orders.size() &&
                               std::ranges::none_of(sheets.back()->moves, &IssuedMove::isTicked);
    return std::span(sheets).first(sheets.size() - (isLatestFresh ? 1 : 0));
}

bool Scenario::hasDataOf(const Scenario& other) const {
    return orders == other.orders && slotSource == other.slotSource && items == other.items &&
           locations == other.locations && building == other.building && forecasts == other.forecasts &&
           std::ranges::equal(sheetsUnderWay(), other.sheetsUnderWay());
}

std::optional<std::size_t> Scenario::latestSheetWithAProgramme(std::size_t count) const {
    for (std::size_t sheet = count; sheet-- > 0;) {
        if (sheets[sheet]->programme) {
            return sheet;
        }
    }
    return std::nullopt;
}

} // namespace reslot
