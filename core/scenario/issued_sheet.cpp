#include "core/scenario/issued_sheet.h"

namespace reslot {

std::size_t IssuedSheet::firstOrderAfter(const Orders& orders) const {
    // Many orders may share its time, as where there are only dates. Its number tells them apart.
    for (std::size_t end = lastOrder.empty() ? 0 : orders.size(); end > 0; --end) {
        const std::optional<Timestamp> time = orders.time(end - 1);
        const bool areDated = time && lastOrderTime;
        if ((areDated && time < lastOrderTime) ||
            (orders.code(end - 1) == lastOrder && (!areDated || time == lastOrderTime))) {
            return end;
        }
    }
    return 0;
}

} // namespace reslot
