#pragma once

#include "core/scenario/guesses.h"

#include <algorithm>

namespace reslot {

/// How far a guess could move the hours that moves save.
struct WeighedGuess {
    Assumption assumption{};
    /// The least and the most that other plausible answers leave, as multiples of the saving under the guess.
    double least = 1;
    double most = 1;
    bool isMeasured = false;

    /// A saving cut to a half weighs as much as one that is doubled.
    double swing() const { return most / std::max(least, 0.01); }
    /// "could cut the saving by 85 %, or raise it by 50 %".
    std::string inWords() const;
};

/// The weightiest first. Each other answer is tried with a quick search for a few moves, and measured on
/// orders that this has not seen.
std::vector<WeighedGuess> weighGuesses(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace reslot
