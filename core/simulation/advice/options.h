#pragma once

#include "core/simulation/plans/move_plan.h"

namespace reslot {

enum class Action : std::uint8_t {
    Nothing,
    BestMoves,
    WholePlan,
    TopUps,
    InRoute,
    Routing,
    Batching,
    Zoning
};

/// For JSON: "best-moves".
std::string_view keyOf(Action action);

/// One thing that a warehouse could do, and its hours over the horizon.
struct Option {
    Action action = Action::Nothing;
    std::string label;
    /// What it takes, or why it cannot be judged.
    std::string detail;
    /// As the start of a sentence: "Move 120 SKUs".
    std::string advice = {};
    /// None if it cannot be judged.
    std::optional<Range> hoursSaved = std::nullopt;
    /// For moving stock.
    double crewHours = 0;
    /// Whether it changes a way of working that is only guessed to be today's.
    bool restsOnAGuess = false;
    /// Whether the crew's day shows that orders would be done later. It is then not recommended.
    bool finishesLater = false;
    /// The past orders that the figure comes from, and what it saved on those before the work of moving.
    OrderRange measuredOn = {};
    Saving measured = {};

    /// If there was only time for a sample of them.
    std::optional<std::string> noteOnSample = std::nullopt;

    Range netHours() const { return hoursSaved.value_or(Range()).less(crewHours); }
};

/// The options side by side, each measured on the orders that report the plan's savings.
struct Advice {
    std::shared_ptr<const MovePlan> plan;
    std::vector<Option> options = {};

    /// The sheet that the settings choose.
    const StopValue& point() const { return plan->chosenBy(plan->setup->settings()); }
    /// The option that is sure of the most net hours. Doing nothing, unless another is sure of some.
    const Option& recommended() const;
    std::string recommendation() const;
    /// What the figures rest on, in sentences.
    std::vector<std::string> assumptions() const;
};

/// Under a time limit, the options other than the sheet take this much of it on top.
inline constexpr double shareOfTimeForOptions = 0.4;

/// Only what takes no time to tell: doing nothing, and the plan's best moves.
Advice firstAdviceOn(std::shared_ptr<const MovePlan> plan);

/// `onProgress` gets the advice as far as it has got, and how many options there will be.
Advice adviseOn(std::shared_ptr<const MovePlan> plan, const std::stop_token& stop = {},
                const std::function<void(const Advice&, std::size_t)>& onProgress = {});

} // namespace reslot
