#pragma once

#include "core/model/labour.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/horizon.h"

#include <algorithm>

namespace reslot {

/// How far a guess could move the hours that moves save.
struct WeighedGuess {
    Assumption assumption{};
    /// The least and the most that other plausible answers leave, as multiples of the saving under the guess.
    double least = 1;
    double most = 1;
    bool isMeasured = false;
    /// The answer that leaves the least, as the start of a sentence: "At 1.2 m/s". Empty if none leaves less.
    std::string worstCase = {};

    /// A saving cut to a half weighs as much as one that is doubled.
    double swing() const { return most / std::max(least, 0.01); }
    /// "could cut the saving by 85 %, or raise it by 50 %".
    std::string inWords() const;
    /// "At 1.2 m/s the saving is 35 % smaller."
    std::string consequence() const;
    /// Whether it could change the saving by a twentieth, or cannot be told not to.
    bool matters() const;
};

/// What a saving is made of.
struct SavingMix {
    /// Before the work of moving.
    double hours = 0;
    /// Only its proportions count.
    TimeByTask byTask = {};
    double movingHours = 0;
    Horizon horizon = {};
};

/// The same guesses for another saving. Those that only scale some of the work are weighed anew.
std::vector<WeighedGuess> weighedFor(const SavingMix& mix, std::vector<WeighedGuess> guesses,
                                     const Setup& setup);

/// The weightiest first. Each other answer is tried with a quick search for a few moves, and measured on
/// orders that this has not seen.
std::vector<WeighedGuess> weighGuesses(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace reslot
