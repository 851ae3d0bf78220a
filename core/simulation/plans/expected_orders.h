#pragma once

#include "core/simulation/plans/horizon.h"

namespace reslot {

/// The orders that a plan for the days ahead is made from.
struct ExpectedOrders {
    /// As many as the setup has. They are its own unless a forecast or last year's season changes them.
    std::shared_ptr<const Orders> toPlanOn;
    /// Those that trials are made and measured on. A forecast is taken to be right, but last year's season is
    /// not.
    std::shared_ptr<const Orders> forTrials;
    /// What was used and what was not, in sentences.
    std::vector<std::string> notes = {};

    static ExpectedOrders of(const Setup& setup, const std::stop_token& stop = {});
};

/// The setup with those orders in place of its own.
std::shared_ptr<const Setup> withOrdersOf(const std::shared_ptr<const Orders>& orders,
                                          const std::shared_ptr<const Setup>& setup);

} // namespace reslot
