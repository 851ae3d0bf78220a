#pragma once

#include "core/scenario/guesses.h"

namespace reslot {

/// How far a guess could move the hours that moves save.
struct WeighedGuess {
    Premise premise{};
    /// The least and the most that other plausible answers leave, as multiples of the saving under the guess.
    double least = 1;
    double most = 1;
    bool isMeasured = false;

    double swing() const { return most - least; }
    /// "could cut the saving by 85 %, or raise it by 50 %".
    std::string inWords() const;
};

/// The weightiest first. Each other answer is tried with a quick search for a few moves, and measured on
/// orders that this has not seen.
std::vector<WeighedGuess> weighGuesses(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace reslot
