#include "core/model/demand/itemset_generator.h"

#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/model/run_settings.h"

#include <algorithm>

namespace reslot {

Orders::Parts generateItemsetOrders(int skuCount, int orderCount, const Settings& settings,
                                    const std::stop_token& stop) {
    Random random(settings[setting::seed], RandomStream::Orders);
    const auto between = [&](std::size_t least, std::size_t most) {
        return least + random.below(most - least + 1);
    };
    const auto distinct = [&](std::size_t count, std::size_t outOf) {
        std::vector<std::size_t> drawn;
        while (drawn.size() < std::min(count, outOf)) {
            if (const std::size_t one = random.below(outOf); std::ranges::count(drawn, one) == 0) {
                drawn.push_back(one);
            }
        }
        return drawn;
    };
    std::vector<std::vector<std::size_t>> kits(
        std::max(std::lround(skuCount * (0.1 + 0.4 * random.fraction())), 1L));
    std::ranges::generate(kits, [&] { return distinct(between(2, 5), skuCount); });

    Orders::Parts orders;
    std::vector<OrderLine> lines;
    for (int number = 1; number <= orderCount; ++number) {
        throwIfCancelled(stop);
        lines.clear();
        const std::size_t size = between(5, 15);
        const bool hasKits = random.chance(settings.share(setting::itemsetChance));
        for (const std::size_t kit : distinct(hasKits ? between(1, 3) : 0, kits.size())) {
            for (const std::size_t sku : kits[kit]) {
                lines.push_back({idAt<SkuId>(sku), 1});
            }
        }
        while (lines.size() < size) {
            lines.push_back({idAt<SkuId>(random.below(skuCount)), 1});
        }
        orders.append("O" + std::to_string(number), lines);
    }
    return orders;
}

} // namespace reslot
