#include "core/io/import/order_repairs.h"

#include "core/io/text/reading_settings.h"

#include <map>
#include <numeric>

namespace reslot {
namespace {

using Day = std::int64_t;

/// The first and the last day that are believed. A few runs that lie further out than half the span of the
/// rest are not.
std::pair<Day, Day> believedDays(const std::vector<Timestamp>& times) {
    constexpr std::size_t runsPerStray = 20;
    constexpr std::size_t fewestToTell = 10;
    // Longer than any holiday.
    constexpr Day leastGap = 90;
    std::map<Day, std::size_t> runsOn;
    std::size_t dated = 0;
    auto latest = runsOn.end();
    for (const Timestamp time : times) {
        if (time != unknownTime) {
            latest = runsOn.try_emplace(latest, time / secondsPerDay, 0);
            ++latest->second;
            ++dated;
        }
    }
    const std::vector<std::pair<Day, std::size_t>> days(runsOn.begin(), runsOn.end());
    const std::size_t allowed = dated < fewestToTell ? 0 : std::max<std::size_t>(dated / runsPerStray, 1);
    std::size_t first = 0;
    std::size_t last = days.size() - 1;
    for (std::size_t outside = days[first].second; outside <= allowed; outside += days[first].second) {
        ++first;
    }
    for (std::size_t outside = days[last].second; outside <= allowed; outside += days[last].second) {
        --last;
    }
    const Day gap = std::max(leastGap, (days[last].first - days[first].first) / 2);
    while (first > 0 && days[first].first - days[first - 1].first <= gap) {
        --first;
    }
    while (last + 1 < days.size() && days[last + 1].first - days[last].first <= gap) {
        ++last;
    }
    return {days[first].first, days[last].first};
}

/// Returns, for each run, whether its date was stray.
std::vector<bool> forgetStrayDates(OrderLog& log, Decisions& decisions) {
    const auto [first, last] = believedDays(log.times);
    std::vector<bool> isStray(log.runs.size());
    for (std::size_t run = 0; run < log.runs.size(); ++run) {
        const Timestamp time = log.times[run];
        if (time == unknownTime || (time / secondsPerDay >= first && time / secondsPerDay <= last)) {
            continue;
        }
        if (!decisions.taken.contains(&setting::skipStrayDates)) {
            decisions.add(setting::skipStrayDates,
                          rowError(log.sources[log.sourceOf(run)].name, log.runs[run].firstRow,
                                   say("the date %1 lies far from the others, which run from %2 to %3. Such "
                                       "dates are not believed.",
                                       anyIsoDay(time), anyIsoDay(first * secondsPerDay),
                                       anyIsoDay(last * secondsPerDay)))
                              .what());
        }
        log.times[run] = unknownTime;
        isStray[run] = true;
    }
    return isStray;
}

/// Rows with no date take that of their order. An order with none has no place in the sequence.
void dateTheUndated(OrderLog& log, const Settings& reading, Decisions& decisions) {
    const std::vector<bool> isStray = reading[setting::skipStrayDates] ? forgetStrayDates(log, decisions)
                                                                       : std::vector<bool>(log.runs.size());
    if (std::ranges::find(log.times, unknownTime) == log.times.end()) {
        return;
    }
    std::vector<Timestamp> earliest(log.codes.size(), unknownTime);
    for (std::size_t run = 0; run < log.runs.size(); ++run) {
        earliest[log.runs[run].order] = std::min(earliest[log.runs[run].order], log.times[run]);
    }
    LeftOut stray{say("a stray date"), &setting::skipStrayDates};
    LeftOut undated{say("no date"), &setting::skipBadRows};
    std::string_view firstUndated;
    for (std::size_t run = 0; run < log.runs.size(); ++run) {
        Timestamp& time = log.times[run];
        if (time == unknownTime) {
            time = earliest[log.runs[run].order];
        }
        for (std::size_t line = log.runs[run].firstLine; time == unknownTime && line < log.endOf(run);
             ++line) {
            if (undated.rows == 0) {
                firstUndated = log.codes[log.runs[run].order];
            }
            log.drop(run, line, isStray[run] ? stray : undated);
        }
    }
    if (undated.rows > 0 && (!reading[setting::skipBadRows] || 2 * undated.rows >= log.lines.size())) {
        throw InputError(say("%1: order %2 has no date, while other orders have one.",
                             undated.examples.front(), inQuotes(firstUndated)));
    }
    decisions.add(stray);
    decisions.add(undated);
}

/// The runs of each order that has several.
std::vector<std::vector<std::uint32_t>> scatteredOrders(const OrderLog& log) {
    std::vector<std::uint32_t> sequence(log.runs.size());
    std::iota(sequence.begin(), sequence.end(), 0U);
    const auto orderOf = [&](std::uint32_t run) { return log.runs[run].order; };
    std::ranges::stable_sort(sequence, {}, orderOf);
    std::vector<std::vector<std::uint32_t>> scattered;
    for (auto first = sequence.begin(); first != sequence.end();) {
        const auto end = std::find_if(first, sequence.end(),
                                      [&](std::uint32_t run) { return orderOf(run) != orderOf(*first); });
        if (end - first > 1) {
            scattered.emplace_back(first, end);
        }
        first = end;
    }
    return scattered;
}

/// How one source's lines compare with what earlier ones have for the same order and day.
struct Overlap {
    std::size_t linesCompared = 0;
    /// Each a run and a line.
    std::vector<std::pair<std::size_t, std::size_t>> repeats;
};

void findRepeats(const OrderLog& log, std::span<const std::uint32_t> runs, std::vector<Overlap>& overlaps) {
    struct Counts {
        std::size_t source = 0;
        int there = 0;
        int earlier = 0;
    };
    std::map<Day, std::size_t> firstSourceOn;
    std::map<std::tuple<Day, SkuId, Units>, Counts> seen;
    for (const std::uint32_t run : runs) {
        const std::size_t source = log.sourceOf(run);
        const Day day = log.timeOf(run) / secondsPerDay;
        const bool wasThereBefore = firstSourceOn.try_emplace(day, source).first->second != source;
        for (std::size_t line = log.runs[run].firstLine; line < log.endOf(run); ++line) {
            Counts& counts = seen[{day, log.lines[line].sku, log.lines[line].units}];
            if (counts.source != source) {
                counts = {source, 0, std::max(counts.earlier, counts.there)};
            }
            overlaps[source].linesCompared += wasThereBefore ? 1 : 0;
            if (++counts.there <= counts.earlier) {
                overlaps[source].repeats.emplace_back(run, line);
            }
        }
    }
}

/// Where few lines agree, they do so by chance, in different orders of one number.
void dropOverlap(OrderLog& log, const std::vector<std::vector<std::uint32_t>>& scattered,
                 Decisions& decisions) {
    std::vector<Overlap> overlaps(log.sources.size());
    for (const std::vector<std::uint32_t>& runs : scattered) {
        if (log.sourceOf(runs.front()) != log.sourceOf(runs.back())) {
            findRepeats(log, runs, overlaps);
        }
    }
    LeftOut twice{say("a line that an earlier export has too, since they overlap"), &setting::skipOverlap};
    for (Overlap& overlap : overlaps) {
        if (2 * overlap.repeats.size() > overlap.linesCompared) {
            std::ranges::sort(overlap.repeats);
            std::ranges::for_each(overlap.repeats,
                                  [&](const auto& repeat) { log.drop(repeat.first, repeat.second, twice); });
        }
    }
    decisions.add(twice);
}

/// An order may be picked over two days. But if many numbers come again, on another day or with no dates in
/// another file, the numbering has started anew.
void splitReusedNumbers(OrderLog& log, const std::vector<std::vector<std::uint32_t>>& scattered,
                        Decisions& decisions) {
    constexpr std::size_t fewestToTell = 3;
    constexpr std::size_t ordersPerReuse = 4;
    const bool isDated = std::ranges::any_of(
        log.times, [](Timestamp time) { return time != unknownTime && hasRealDate(time); });
    // Each an order and a later day or file, with its runs.
    std::map<std::pair<std::uint32_t, std::int64_t>, std::vector<std::uint32_t>> reuses;
    for (const std::vector<std::uint32_t>& runs : scattered) {
        const auto occasionOf = [&](std::uint32_t run) {
            return isDated ? log.times[run] / secondsPerDay : static_cast<std::int64_t>(log.sourceOf(run));
        };
        for (const std::uint32_t run : runs) {
            const bool isWhollyDropped =
                std::all_of(log.lines.data() + log.runs[run].firstLine, log.lines.data() + log.endOf(run),
                            [](const OrderLine& line) { return line.units == 0; });
            if (!isWhollyDropped && occasionOf(run) != occasionOf(runs.front())) {
                reuses[{log.runs[run].order, occasionOf(run)}].push_back(run);
            }
        }
    }
    if (reuses.size() < fewestToTell || ordersPerReuse * reuses.size() < log.codes.size() + reuses.size()) {
        return;
    }
    decisions.add(setting::splitOrdersByDay, isDated ? say("Order numbers come again on different days, and "
                                                           "were taken for other orders there: %1 times.",
                                                           reuses.size())
                                                     : say("Order numbers come again in different files, and "
                                                           "were taken for other orders there: %1 times.",
                                                           reuses.size()));
    for (const auto& [reuse, runs] : reuses) {
        std::ranges::for_each(runs, [&](std::uint32_t run) {
            log.runs[run].order = static_cast<std::uint32_t>(log.codes.size());
        });
        log.codes.append(
            message(log.codes[reuse.first], " (",
                    isDated ? anyIsoDay(reuse.second * secondsPerDay) : log.sources[reuse.second].name, ")"));
    }
}

} // namespace

void Decisions::add(const LeftOut& reason) {
    if (reason.rows > 0) {
        leftOut.push_back(reason);
        notes.push_back(reason.note());
        if (reason.decision != nullptr) {
            taken.insert(reason.decision);
        }
    }
}

void Decisions::add(const Setting& decision, std::string note) {
    taken.insert(&decision);
    notes.push_back(std::move(note));
}

void repairOrders(OrderLog& log, const Settings& reading, Decisions& decisions) {
    if (!log.times.empty()) {
        dateTheUndated(log, reading, decisions);
    }
    if (log.runs.size() == log.codes.size()) {
        return;
    }
    const std::vector<std::vector<std::uint32_t>> scattered = scatteredOrders(log);
    if (reading[setting::skipOverlap]) {
        dropOverlap(log, scattered, decisions);
    }
    if (reading[setting::splitOrdersByDay]) {
        splitReusedNumbers(log, scattered, decisions);
    }
}

} // namespace reslot
