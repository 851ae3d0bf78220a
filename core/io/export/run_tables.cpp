#include "core/io/export/run_tables.h"

#include "core/simulation/waves/replay.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <functional>

namespace reslot {

namespace {

using RawRow = std::vector<ExportTable::Cell>;
using OnRow = std::function<void(const RawRow&)>;

std::vector<std::string> columnsOf(RunTable table) {
    switch (table) {
    case RunTable::Waves:
        return {"wave",           "orders",         "baseline_m",       "policy_m",       "baseline_s",
                "policy_s",       "baseline_tours", "policy_tours",     "baseline_picks", "policy_picks",
                "baseline_moves", "policy_moves",   "baseline_refills", "policy_refills"};
    case RunTable::Tours:
        return {"run", "wave", "tour", "orders", "picks", "moves", "refills", "distance_m", "work_s"};
    case RunTable::Picks:
        return {"run", "wave", "tour", "sku", "location", "units", "missing"};
    case RunTable::Moves:
        return {"run", "wave", "tour", "sku", "from", "to", "handling_s", "why"};
    case RunTable::Orders:
        return {"order", "sku", "quantity", "time"};
    }
    return {};
}

double cell(std::integral auto count) {
    return static_cast<double>(count);
}

void listWaves(const Trace& trace, const OnRow& onRow) {
    for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
        const auto [left, right] = trace.workIn(wave);
        onRow({cell(wave + 1), cell(trace.setup().waves[wave].size()), left.distance.value(),
               right.distance.value(), trace.labour().timeFor(left).value(),
               trace.labour().timeFor(right).value(), cell(left.tours), cell(right.tours), cell(left.picks),
               cell(right.picks), cell(left.moves), cell(right.moves), cell(left.refills),
               cell(right.refills)});
    }
}

/// The rows that one tour has in that table, without the columns that say which tour it is.
std::vector<RawRow> rowsOf(const Tour& tour, RunTable table, const Trace& trace) {
    const Setup& setup = trace.setup();
    const auto codeOf = [&](SlotId slot) {
        return slot == noSlot ? std::string() : setup.floor->codeOf(slot);
    };
    std::vector<RawRow> rows;
    if (table == RunTable::Tours) {
        rows.push_back({cell(tour.orders.size()), cell(tour.work.picks), cell(tour.work.moves),
                        cell(tour.work.refills), tour.work.distance.value(),
                        trace.labour().timeFor(tour.work).value()});
    } else if (table == RunTable::Picks) {
        std::ranges::transform(tour.picks, std::back_inserter(rows), [&](const Pick& pick) -> RawRow {
            return {std::string(setup.catalog.code(pick.sku)), codeOf(pick.slot), cell(pick.taken),
                    cell(pick.missing)};
        });
    } else {
        std::ranges::transform(tour.moves, std::back_inserter(rows), [&](const Move& move) -> RawRow {
            return {std::string(setup.catalog.code(move.sku)), codeOf(move.from), codeOf(move.to),
                    move.handling.value(), explain(move, setup.catalog, *setup.floor)};
        });
    }
    return rows;
}

void listFromTours(RunTable table, const Trace& trace, const OnRow& onRow) {
    Replay replay(trace, 0);
    Pair<std::size_t> toursSoFar{};
    for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
        replay.seek(wave);
        for (const ComparedRun comparedRun : bothRuns) {
            for (const Tour& tour : replay.tours(comparedRun)) {
                const RawRow which{comparedRun == ComparedRun::Policy ? "policy" : "baseline", cell(wave + 1),
                                   cell(++toursSoFar[comparedRun])};
                for (RawRow& row : rowsOf(tour, table, trace)) {
                    row.insert(row.begin(), which.begin(), which.end());
                    onRow(row);
                }
            }
        }
    }
}

/// Empty unless it has a real date.
std::string timeOf(const Orders& orders, std::size_t order) {
    const Timestamp moment = orders.time(order).value_or(0);
    return hasRealDate(moment) ? QDateTime::fromSecsSinceEpoch(moment, QTimeZone::utc())
                                     .toString("yyyy-MM-dd HH:mm:ss")
                                     .toStdString()
                               : std::string();
}

void listOrders(const Orders& orders, const OnRow& onRow) {
    for (std::size_t order = 0; order < orders.size(); ++order) {
        const std::string time = timeOf(orders, order);
        for (const OrderLine& line : orders.lines(order)) {
            onRow({std::string(orders.code(order)), std::string(orders.catalog().code(line.sku)),
                   cell(line.units), time});
        }
    }
}

} // namespace

RunTableFile::RunTableFile(RunTable table, const QString& path)
    : table_(table), writer_(path, columnsOf(table)) {}

void RunTableFile::save(const Trace& trace) {
    const OnRow write = [this](const RawRow& row) { writer_.add(row); };
    if (table_ == RunTable::Waves) {
        listWaves(trace, write);
    } else if (table_ == RunTable::Orders) {
        listOrders(*trace.setup().orders, write);
    } else {
        listFromTours(table_, trace, write);
    }
    writer_.commit();
}

ExportTable wavesOf(const Trace& trace) {
    ExportTable table{columnsOf(RunTable::Waves)};
    listWaves(trace, [&table](const RawRow& row) { table.rows.push_back(row); });
    return table;
}

} // namespace reslot
