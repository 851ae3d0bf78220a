#include "core/simulation/demand/demand_profile.h"

#include <algorithm>
#include <functional>

namespace reslot {
namespace {

History historyOf(const Orders& orders, std::int64_t mostDays,
                  const std::function<double(OrderLines)>& picksIn) {
    constexpr std::size_t stepsWithoutDates = 30;
    const Timestamp first = orders.time(0).value_or(0);
    const bool isDated = hasRealDate(first);
    const bool isLong =
        isDated && daysSpanned(first, orders.time(orders.size() - 1).value_or(first)) > mostDays;
    History history{History::Step::Orders, (orders.size() - 1) / stepsWithoutDates + 1, {}};
    if (isDated) {
        history = isLong ? History{History::Step::Week, 7, {}} : History{History::Step::Day, 1, {}};
    }
    for (std::size_t order = 0; order < orders.size(); ++order) {
        const std::size_t elapsed =
            isDated ? daysSpanned(first, orders.time(order).value_or(first)) - 1 : order;
        history.picks.resize(elapsed / history.stride + 1);
        history.picks.back() += picksIn(orders.lines(order));
    }
    return history;
}

} // namespace

DemandProfile profileOf(const Orders& orders, std::span<const SkuFacts> facts) {
    constexpr std::size_t pointsOfPareto = 200;
    constexpr std::size_t mostLinesTold = 30;
    constexpr std::int64_t mostDays = 400;
    DemandProfile profile{
        {{0, 0}},
        {},
        historyOf(orders, mostDays, [](OrderLines lines) { return static_cast<double>(lines.size()); }),
        std::vector<double>(24)};
    double picks = 0;
    for (std::size_t count = 1; count <= facts.size(); ++count) {
        picks += facts[count - 1].picks;
        if (count * pointsOfPareto / facts.size() != (count - 1) * pointsOfPareto / facts.size()) {
            profile.pareto.emplace_back(100 * static_cast<double>(count) / static_cast<double>(facts.size()),
                                        100 * picks / static_cast<double>(orders.pickCount()));
        }
    }
    bool hasTimesOfDay = false;
    for (std::size_t order = 0; order < orders.size(); ++order) {
        const std::size_t lines = std::clamp<std::size_t>(orders.lines(order).size(), 1, mostLinesTold);
        profile.ordersByLines.resize(std::max(profile.ordersByLines.size(), lines));
        ++profile.ordersByLines[lines - 1];
        const Timestamp timeOfDay = std::max<Timestamp>(orders.time(order).value_or(0), 0) % secondsPerDay;
        profile.picksByHour[24 * timeOfDay / secondsPerDay] +=
            static_cast<double>(orders.lines(order).size());
        hasTimesOfDay = hasTimesOfDay || timeOfDay > 0;
    }
    profile.picksByHour.resize(hasTimesOfDay ? 24 : 0);
    return profile;
}

SkuStory storyOf(SkuId sku, const Orders& orders) {
    // One SKU is picked too seldom for many single days to show anything.
    constexpr std::int64_t mostDays = 70;
    constexpr std::size_t mostPartners = 20;
    IdVector<SkuId, int> shared(orders.catalog().size());
    SkuStory story;
    story.history = historyOf(orders, mostDays, [&](OrderLines lines) {
        if (std::ranges::find(lines, sku, &OrderLine::sku) == lines.end()) {
            return 0;
        }
        std::ranges::for_each(lines, [&](const OrderLine& line) { ++shared[line.sku]; });
        return 1;
    });
    for (const SkuId other : shared.ids()) {
        if (other != sku && shared[other] > 0) {
            story.partners.emplace_back(other, shared[other]);
        }
    }
    std::ranges::stable_sort(story.partners, std::greater(), &std::pair<SkuId, int>::second);
    story.partners.resize(std::min(story.partners.size(), mostPartners));
    return story;
}

} // namespace reslot
