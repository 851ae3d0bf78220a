#include "core/io/import/order_log.h"

#include "core/base/large_buffer.h"

#include <numeric>
#include <utility>

namespace reslot {
namespace {

/// Most exports have each order in one place, and in sequence. Their lines need not be copied.
Orders asTheyAre(OrderLog log, Catalog catalog) {
    Orders::Parts parts{.codes = std::move(log.codes), .lines = {}, .times = std::move(log.times)};
    reserveLarge(parts.starts, log.runs.size() + 1);
    for (std::size_t run = 0; run < log.runs.size(); ++run) {
        parts.starts.push_back(static_cast<std::uint32_t>(log.endOf(run)));
    }
    parts.lines = std::move(log.lines);
    parts.dues = std::move(log.dues);
    return {std::move(catalog), std::move(parts)};
}

std::vector<Timestamp> earliestTimesIn(const OrderLog& log) {
    std::vector<Timestamp> earliest(log.codes.size(), unknownTime);
    for (std::size_t run = 0; run < log.runs.size(); ++run) {
        earliest[log.runs[run].order] = std::min(earliest[log.runs[run].order], log.timeOf(run));
    }
    return earliest;
}

std::vector<std::uint32_t> runsInSequence(const OrderLog& log, const std::vector<Timestamp>& earliest) {
    std::vector<std::uint32_t> sequence(log.runs.size());
    std::iota(sequence.begin(), sequence.end(), 0U);
    std::ranges::stable_sort(sequence, {}, [&](std::uint32_t run) {
        return std::pair(earliest[log.runs[run].order], log.runs[run].order);
    });
    return sequence;
}

/// Of that one and the run's, for an order that was placed then.
Orders::Due earlierDueOf(Orders::Due soFar, std::size_t run, Timestamp placed, const OrderLog& log) {
    if (run >= log.dues.size() || !log.dues[run]) {
        return soFar;
    }
    const auto due =
        static_cast<std::int32_t>(log.dues[run].value_or(0) +
                                  (log.timeOf(run) / secondsPerDay - placed / secondsPerDay) * secondsPerDay);
    return std::min(soFar.value_or(due), due);
}

/// A SKU whose lines were all dropped leaves no gap.
IdVector<SkuId, SkuId> idsOnceAssembled(const OrderLog& log, std::size_t skuCount) {
    IdVector<SkuId, bool> isKept(skuCount, log.linesDropped == 0);
    std::ranges::for_each(
        log.lines, [&](const OrderLine& line) { isKept[line.sku] = isKept[line.sku] || line.units > 0; });
    IdVector<SkuId, SkuId> ids;
    std::size_t kept = 0;
    for (const SkuId sku : isKept.ids()) {
        ids.append(isKept[sku] ? idAt<SkuId>(kept++) : noSku);
    }
    return ids;
}

} // namespace

std::size_t OrderLog::sourceOf(std::size_t run) const {
    return std::ranges::upper_bound(sources, run, {}, &Source::firstRun) - sources.begin() - 1;
}

void OrderLog::drop(std::size_t run, std::size_t line, LeftOut& reason) {
    if (lines[line].units == 0) {
        return;
    }
    lines[line].units = 0;
    ++linesDropped;
    if (line == runs[run].firstLine || reason.rows == 0) {
        reason.add(sources[sourceOf(run)].name, runs[run].firstRow);
    } else {
        ++reason.rows;
    }
}

PickLog pickLogOf(const OrderLog& log, std::size_t skuCount) {
    const IdVector<SkuId, SkuId> ids = idsOnceAssembled(log, skuCount);
    PickLog picks;
    picks.entries.reserve(log.lines.size());
    std::optional<std::uint32_t> latestOrder;
    std::uint32_t orders = 0;
    for (const std::uint32_t run : runsInSequence(log, earliestTimesIn(log))) {
        for (std::size_t line = log.runs[run].firstLine; line < log.endOf(run); ++line) {
            if (log.lines[line].units == 0) {
                continue;
            }
            orders += std::exchange(latestOrder, log.runs[run].order) != log.runs[run].order ? 1 : 0;
            picks.entries.push_back(
                {orders - 1, ids[log.lines[line].sku],
                 line < log.locations.size() ? log.locations[line] : PickLog::noLocation});
            if (!log.stamps.empty()) {
                picks.stamps.push_back(line < log.stamps.size() ? log.stamps[line] : PickLog::Stamp());
                picks.stamps.back().time += log.timeOf(run) / secondsPerDay * secondsPerDay;
            }
        }
    }
    return picks;
}

Orders assembleOrders(OrderLog log, Catalog catalog) {
    if (log.linesDropped == 0 && log.runs.size() == log.codes.size() && std::ranges::is_sorted(log.times)) {
        return asTheyAre(std::move(log), std::move(catalog));
    }
    const std::vector<Timestamp> earliest = earliestTimesIn(log);
    const std::vector<std::uint32_t> sequence = runsInSequence(log, earliest);
    Orders::Parts sorted;
    reserveLarge(sorted.lines, log.lines.size());
    std::vector<OrderLine> lines;
    for (std::size_t at = 0; at < sequence.size();) {
        const std::uint32_t order = log.runs[sequence[at]].order;
        Orders::Due due;
        for (lines.clear(); at < sequence.size() && log.runs[sequence[at]].order == order; ++at) {
            std::copy_if(log.lines.data() + log.runs[sequence[at]].firstLine,
                         log.lines.data() + log.endOf(sequence[at]), std::back_inserter(lines),
                         [](const OrderLine& line) { return line.units > 0; });
            due = earlierDueOf(due, sequence[at], earliest[order], log);
        }
        if (!lines.empty()) {
            sorted.append(log.codes[order], lines, due);
            if (!log.times.empty()) {
                sorted.times.push_back(earliest[order]);
            }
        }
    }
    Orders orders(std::move(catalog), std::move(sorted));
    if (log.linesDropped == 0) {
        return orders;
    }
    const IdVector<SkuId, int> picks = countPicks(orders, 0, orders.size(), orders.catalog().size());
    return withOnlySkus(orders, [&](SkuId sku) { return picks[sku] > 0; });
}

} // namespace reslot
