#pragma once

#include "core/evaluation/periods.h"
#include "core/evaluation/saving.h"
#include "core/scenario/setup.h"

namespace reslot {

/// What has come of a whole programme: its first sheet, its top-ups, and its changes to the way of working.
struct ProgrammeProgress {
    PromisedProgramme promised;
    /// Of the scenario's own orders, since the first sheet.
    OrderRange orders = {};
    /// Against the slots and the way of working before it, and before the work of moving.
    Saving saved = {};
    /// Whether the scenario's settings have all its changes to the way of working.
    bool isWayChanged = false;
    /// Whether the orders say where they were picked. Moves in route cannot be seen otherwise.
    bool isAsPicked = false;
    /// ISO. Empty without top-ups or dates.
    std::string nextTopUp = {};

    /// Before the work of moving, for as many orders as have come.
    Range promiseSoFar() const {
        return promised.hours.saved.times(static_cast<double>(orders.size()) / promised.hours.orders);
    }
    /// In sentences.
    std::string verdict() const;
};

/// Up to the end of that sheet's orders. None unless it or an earlier one began a programme that is more than
/// that sheet.
std::optional<ProgrammeProgress> progressOfProgramme(const Setup& setup, std::size_t sheet,
                                                     const OrderSample& sample, const std::stop_token& stop);

} // namespace reslot
