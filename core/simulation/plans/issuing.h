#pragma once

#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// The moves with their bookings, in the order in which the crew finishes them. The trolley is not booked.
std::vector<IssuedMove> movesOf(const MovePlan& plan, const StopValue& upTo);

/// The scenario with the record of a sheet that goes to the crew on that day. A put-away joins the latest
/// sheet if there is one, so that both are followed up.
Scenario withSheetIssuedOn(Timestamp today, Scenario scenario, const MovePlan& plan, const StopValue& upTo,
                           const PromisedProgramme* programme = nullptr);

IssuedSheet issuedSheetOf(const MovePlan& plan, const StopValue& upTo, Timestamp today);

} // namespace reslot
