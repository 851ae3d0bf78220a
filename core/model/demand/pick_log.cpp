#include "core/model/demand/pick_log.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace reslot {

std::uint32_t PickLog::numberFor(std::string_view name) {
    // FNV-1a, since std::hash differs between libraries.
    std::uint32_t hash = 2'166'136'261;
    for (const char byte : name) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 16'777'619;
    }
    return name.empty() ? unnamed : std::max(hash, unnamed + 1);
}

std::span<const PickLog::Entry> PickLog::entriesOf(std::size_t firstOrder, std::size_t endOrder) const {
    const auto orderOf = [](const Entry& entry) -> std::size_t { return entry.order; };
    return {std::ranges::lower_bound(entries, firstOrder, {}, orderOf),
            std::ranges::lower_bound(entries, endOrder, {}, orderOf)};
}

std::vector<LoggedTour> toursIn(const PickLog& log) {
    std::vector<std::uint32_t> sequence;
    for (std::uint32_t at = 0; at < log.stamps.size(); ++at) {
        if (log.stamps[at].picker != PickLog::unnamed || log.stamps[at].tour != PickLog::unnamed) {
            sequence.push_back(at);
        }
    }
    // Picks with no picker, or no time of day, cannot be put in one sequence across tours.
    const auto walkerOf = [&](std::uint32_t at) {
        const PickLog::Stamp& stamp = log.stamps[at];
        const bool isByTour = stamp.picker == PickLog::unnamed || stamp.time % secondsPerDay == 0;
        return std::pair(stamp.picker, isByTour ? stamp.tour : PickLog::unnamed);
    };
    std::ranges::stable_sort(sequence, {},
                             [&](std::uint32_t at) { return std::pair(walkerOf(at), log.stamps[at].time); });

    // Tours may be numbered anew each day.
    const auto taskOf = [&](std::uint32_t at) {
        const PickLog::Stamp& stamp = log.stamps[at];
        return std::tuple(stamp.picker, stamp.time / secondsPerDay, stamp.tour,
                          stamp.tour == PickLog::unnamed ? log.entries[at].order : 0);
    };
    std::map<decltype(taskOf(0)), std::size_t> ends;
    for (std::size_t place = 0; place < sequence.size(); ++place) {
        ends[taskOf(sequence[place])] = place + 1;
    }
    std::vector<LoggedTour> tours;
    for (std::size_t place = 0, end = 0; place < sequence.size(); ++place) {
        if (place == end) {
            tours.emplace_back();
        }
        tours.back().push_back(sequence[place]);
        end = std::max(end, ends[taskOf(sequence[place])]);
    }
    return tours;
}

namespace {

int ordersPerTourAt(std::size_t percentile, const PickLog& log) {
    std::vector<int> counts;
    for (const LoggedTour& tour : toursIn(log)) {
        std::set<std::uint32_t> orders;
        std::ranges::for_each(tour, [&](std::uint32_t at) { orders.insert(log.entries[at].order); });
        counts.push_back(static_cast<int>(orders.size()));
    }
    std::ranges::sort(counts);
    return counts.empty() ? 0 : counts[counts.size() * percentile / 100];
}

} // namespace

bool namesTours(const PickLog& log) {
    return std::ranges::any_of(log.stamps,
                               [](const PickLog::Stamp& stamp) { return stamp.tour != PickLog::unnamed; });
}

int usualOrdersPerTour(const PickLog& log) {
    return namesTours(log) ? ordersPerTourAt(50, log) : 0;
}

int ordersOnAFullCart(const PickLog& log) {
    return ordersPerTourAt(95, log);
}

} // namespace reslot
