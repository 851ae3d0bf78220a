#pragma once

#include "core/simulation/advice/programme/recommending.h"

namespace reslot {

/// One thing that a warehouse could do by itself, and its hours over the horizon.
struct Option {
    /// For JSON: "best-moves".
    std::string_view key;
    std::string label;
    /// What it takes, or why it cannot be judged.
    std::string detail;
    /// None if it cannot be judged.
    std::optional<Range> netHours = std::nullopt;
    double crewHours = 0;
    bool restsOnAGuess = false;
    MoveSchedule schedule = {};
    /// The past orders that the figure comes from, and what it saved on those before the work of moving.
    OrderRange measuredOn = {};
    Saving measured = {};
};

/// From today's slots and today's way of working. Top-ups follow the best moves.
Option optionFor(Action action, const Setup& today, AdviceMemory& memory, const std::stop_token& stop = {});
/// Doing nothing, a whole new plan, and each action in that way.
std::vector<Option> optionsAlone(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                                 const std::stop_token& stop = {});

/// A whole programme in the same terms.
Option optionOf(const Recommendation& advice);
/// The option that is this programme: "together" unless it is one of the others.
std::string_view keyOfOption(const Recommendation& advice);

} // namespace reslot
