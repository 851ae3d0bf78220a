#pragma once

#include "core/scenario/setup.h"

#include <optional>

namespace reslot {

/// The setup's orders, with half of their demand taken from the days ahead as they were a year ago. None if
/// the orders do not have those days, or the settings or a backtest speak against them. The notes get the
/// reason.
std::optional<Orders> withLastYearsSeason(const Setup& setup, std::vector<std::string>& notes,
                                          const std::stop_token& stop);

} // namespace reslot
