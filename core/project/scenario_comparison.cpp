#include "core/project/scenario_comparison.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/periods.h"

#include <algorithm>
#include <cmath>

namespace reslot {

namespace {

bool haveSameLines(const Orders& one, const Orders& other) {
    return one.size() == other.size() &&
           std::ranges::all_of(IdRange<std::size_t>(one.size()).toVector(), [&](std::size_t order) {
               return std::ranges::equal(one.lines(order), other.lines(order));
           });
}

/// Scenarios cut their orders into different waves, so a wave's work is spread evenly over its orders.
TimeByTask timeFor(OrderRange orders, const Trace& trace) {
    TimeByTask time;
    for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
        const OrderRange own = trace.setup().waves[wave];
        const std::size_t first = std::max(own.first, orders.first);
        if (const std::size_t end = std::min(own.end, orders.end); first < end) {
            time = time + trace.labour()
                              .timeByTask(trace.workIn(wave).policy)
                              .times(static_cast<double>(end - first) / static_cast<double>(own.size()));
        }
    }
    return time;
}

} // namespace

ScenarioComparison::ScenarioComparison(std::span<const Trace> traces) {
    const auto isLikeFirst = [&](const Trace& trace) {
        return haveSameLines(*trace.setup().orders, *traces.front().setup().orders);
    };
    // Of the same orders, only those count that every scenario has picked.
    std::size_t sharedStart = 0;
    std::size_t blockCount = blocksForChance;
    for (const Trace& trace : traces) {
        sharedStart = std::max(sharedStart, isLikeFirst(trace) ? trace.setup().warmup() : 0);
        blockCount = std::min(blockCount, trace.waveCount());
    }
    for (const Trace& trace : traces) {
        const bool isLike = isLikeFirst(trace);
        const OrderRange orders{isLike ? sharedStart : trace.setup().warmup(), trace.setup().orders->size()};
        const Periods periods = Periods::even(orders, blockCount);
        Column column{trace.setup().scenario.name, {}, orders.size(), isLike};
        std::vector<double>& hours = blocks_.emplace_back(periods.size());
        for (std::size_t block = 0; block < periods.size(); ++block) {
            TimeByTask time = timeFor(periods[block], trace);
            time.moving += trace.planChange() / static_cast<double>(periods.size());
            column.time = column.time + time;
            hours[block] = time.total() / oneHour;
        }
        columns_.push_back(column);
    }
    for (std::size_t column = 1; column < columns_.size(); ++column) {
        columns_[column].hoursMore = hoursMore(column, 0);
    }
}

Estimate ScenarioComparison::hoursMore(std::size_t one, std::size_t other) const {
    if (columns_[one].hasOrdersOfFirst && columns_[other].hasOrdersOfFirst) {
        std::vector<double> differences(blocks_[one].size());
        std::ranges::transform(blocks_[one], blocks_[other], differences.begin(), std::minus());
        return sumOverTime(differences, blocks_[other]);
    }
    const auto scaled = [this](std::size_t column) {
        const Estimate sum = sumOverTime(blocks_[column], std::vector(blocks_[column].size(), 1.0));
        const double factor =
            static_cast<double>(columns_.front().orders) / static_cast<double>(columns_[column].orders);
        return Estimate{sum.mean * factor, sum.margin * factor};
    };
    return {scaled(one).mean - scaled(other).mean, std::hypot(scaled(one).margin, scaled(other).margin)};
}

std::string ScenarioComparison::verdict() const {
    if (columns_.size() < 2) {
        return {};
    }
    std::vector<std::size_t> ranking = IdRange<std::size_t>(columns_.size()).toVector();
    std::ranges::stable_sort(ranking, {},
                             [this](std::size_t column) { return columns_[column].hoursMore.mean; });
    const std::string best = inQuotes(columns_[ranking[0]].name);
    const std::string next = inQuotes(columns_[ranking[1]].name);
    const Estimate lead = hoursMore(ranking[1], ranking[0]);
    std::string text = lead.mean > lead.margin + 1e-9
                           ? say("%1 takes the least work: %2 ± %3 h less than %4.", best,
                                 fixed(lead.mean, 1), fixed(lead.margin, 1), next)
                           : say("The work in %1 and in %2 differs by no more than chance.", best, next);
    if (!std::ranges::all_of(columns_, &Column::hasOrdersOfFirst)) {
        text += ' ' + say("The scenarios have different orders, so differences are for %1 of each.",
                          counted(columns_.front().orders, "order"));
    }
    return text;
}

} // namespace reslot
