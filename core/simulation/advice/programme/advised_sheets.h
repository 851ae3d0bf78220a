#pragma once

#include "core/simulation/advice/programme/advice_memory.h"
#include "core/simulation/plans/move_planning.h"

namespace reslot {

/// The best moves for the way of working that the programme has. Throws InputError if there are too few
/// orders to split.
std::shared_ptr<const MovePlan> sheetOfTheProgramme(const std::shared_ptr<const Setup>& today,
                                                    AdviceMemory& memory, const std::stop_token& stop = {},
                                                    const OnSheet& onSheet = {});

/// The same for today's way. Both have the programme's number of moves, once recommend() has chosen one for
/// that way.
std::shared_ptr<const MovePlan> sheetForToday(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                                              const std::stop_token& stop = {}, const OnSheet& onSheet = {});

/// The best moves for the setup's own way, with the number that is best if no others follow.
std::shared_ptr<const MovePlan> sheetByItself(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                                              const std::stop_token& stop, const OnSheet& onSheet);

std::shared_ptr<const MovePlan> withMovesByBacktest(std::size_t moves, MovePlan plan);

} // namespace reslot
