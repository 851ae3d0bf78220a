#pragma once

#include "core/io/import/order_log.h"

#include <set>

namespace reslot {

/// What a reader has done by itself, for the user to see and to undo.
struct Decisions {
    std::vector<LeftOut> leftOut;
    std::vector<std::string> notes;
    /// The settings that have had an effect.
    std::set<const Setting*> taken;

    /// Nothing if it has no rows.
    void add(const LeftOut& reason);
    void add(const Setting& decision, std::string note);
};

/// Mends what only shows in the whole: stray and missing dates, files that overlap, and order numbers that
/// start again. Throws InputError if too many orders have no date.
void repairOrders(OrderLog& log, const Settings& reading, Decisions& decisions);

} // namespace reslot
