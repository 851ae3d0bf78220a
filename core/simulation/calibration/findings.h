#pragma once

#include "core/simulation/calibration/calibration.h"

namespace reslot {

/// Puts what was found into sentences, and says whether it is close enough to the log to be advised.
void addFindings(Calibration& found, const Setup& fitted, std::size_t picksLeftOut);

/// How far the modelled hours are from `hours_worked`, in a sentence.
std::string wordsOnHoursWorked(double modelled, const Setup& setup);

} // namespace reslot
