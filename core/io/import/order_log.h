#pragma once

#include "core/io/import/left_out.h"
#include "core/io/import/order_times.h"
#include "core/model/demand/pick_log.h"

namespace reslot {

/// The order lines of all files in the sequence in which they were read, before they are put together.
struct OrderLog {
    static constexpr std::uint32_t noLocation = PickLog::noLocation;

    /// Neighbouring rows of one order, one file and one day. It ends where the next begins.
    struct Run {
        std::uint32_t order = 0;
        std::uint32_t firstLine = 0;
        std::uint32_t firstRow = 0;
    };
    /// A file, or a sheet of one.
    struct Source {
        std::string name;
        std::size_t firstRun = 0;
    };

    CodeList codes;
    /// One that has been dropped has no units.
    std::vector<OrderLine> lines;
    /// One for each line up to the last that has a location.
    std::vector<std::uint32_t> locations;
    /// One for each line up to the last that has a picker or a tour, with the time from the start of its
    /// run's day.
    std::vector<PickLog::Stamp> stamps;
    std::vector<Run> runs;
    /// One for each run, or none at all.
    std::vector<Timestamp> times;
    /// One for each run up to the last that has one, from the start of its day.
    std::vector<Orders::Due> dues;
    std::vector<Source> sources;
    std::size_t linesDropped = 0;

    std::size_t endOf(std::size_t run) const {
        return run + 1 < runs.size() ? runs[run + 1].firstLine : lines.size();
    }
    std::size_t sourceOf(std::size_t run) const;
    /// Of a run with no time it is 0.
    Timestamp timeOf(std::size_t run) const { return times.empty() ? 0 : times[run]; }
    /// The example is the row where its run begins.
    void drop(std::size_t run, std::size_t line, LeftOut& reason);
};

/// For the orders that assembleOrders() will give, which have so many SKUs before any is dropped. It has no
/// codes for its locations yet.
PickLog pickLogOf(const OrderLog& log, std::size_t skuCount);

/// The orders by their earliest times. SKUs and orders whose lines were all dropped are not among them.
Orders assembleOrders(OrderLog log, Catalog catalog);

} // namespace reslot
