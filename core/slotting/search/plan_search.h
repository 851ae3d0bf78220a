#pragma once

#include "core/slotting/slotting_problem.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting threads{{.key = "threads",
                                       .label = "Threads",
                                       .initial = 0,
                                       .most = 256,
                                       .zeroMeans = "every core",
                                       .rare = true,
                                       .help = "How many threads the search for a plan uses."}};

} // namespace setting

/// Reslot's own method, which minimises the true length of the tours that the orders make.
///
/// 1. Trials learn from the first four fifths of the tours, each favouring recent ones to another degree. As
/// they
///    cool they are measured, with the true router, on the last fifth.
/// 2. The winning plan is warmed up again on all the tours, with its trial's recency, and cooled only as far
/// as helped there.
/// 3. Swaps on the true lengths finish the plan, if they helped there too.
MadePlan slotBySearch(const SlottingProblem& problem);

} // namespace reslot
