#pragma once

#include "core/simulation/advice/programme/advice_memory.h"
#include "core/simulation/advice/programme/advised_sheets.h"
#include "core/simulation/advice/programme/recommendation.h"
#include "core/simulation/plans/move_planning.h"

namespace reslot {

struct RecommendOptions {
    /// Whether to work out what each part that is off would add.
    bool pricesOtherParts = true;
    bool playsBacktest = true;
    OnSheet onSheet = {}; /// Gets the programme as far as it has got.
    std::function<void(const Recommendation&)> onGrowing = {};
};

/// The guesses that this saving rests on, the weightiest first.
std::vector<WeighedGuess> guessesBehind(const Recommendation& advice, AdviceMemory& memory,
                                        const std::stop_token& stop = {});

/// The programme that saves the most, with the parts that the settings switch on or off. The setup plays no
/// plans.
Recommendation recommend(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                         const std::stop_token& stop = {}, const RecommendOptions& options = {});

} // namespace reslot
