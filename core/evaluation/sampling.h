#pragma once

#include "core/evaluation/periods.h"
#include "core/evaluation/work_model.h"

#include <optional>
#include <stop_token>
#include <string>

namespace reslot {

/// Of the time for one search, what each of the few measurements of its plan may take.
inline constexpr double shareOfTimeForAMeasurement = 0.02;

/// For a time limit: as many of the setup's orders as the model can measure in about so long, by a try. All
/// of them for 0, which is no limit.
OrderSample sampleMeasurableIn(Seconds seconds, const WorkModel& model, const Setup& setup,
                               const std::stop_token& stop = {});

/// For a run in which stock moves, where a sample would not stand for the rest: as many of the first orders
/// after the warm-up as there is time for.
OrderRange firstOrdersRunnableIn(Seconds seconds, const WorkModel& model, const Setup& setup,
                                 const std::stop_token& stop = {});

/// None if all the orders after the warm-up were run.
std::optional<std::string> noteOnFirstOrders(std::size_t run, const Setup& setup);

/// None if all their orders are measured.
std::optional<std::string> noteOnSample(const Periods& periods);

} // namespace reslot
