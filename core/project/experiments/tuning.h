#pragma once

#include "core/project/experiments/experiment.h"

#include <functional>
#include <stop_token>

namespace reslot {

/// The outcome of a search for the settings with which a scenario's in-route policy works least.
struct Tuning {
    /// A level of each factor.
    Settings winner;
    /// Net hours saved against the scenario with no moves.
    struct Saved {
        double withOwn = 0;
        double withWinner = 0;
    };
    Saved earlier{};
    Saved later{};
    std::size_t earlierOrders = 0;
    std::size_t laterOrders = 0;
    std::size_t tried = 0;
    /// None unless a time limit has left only the first orders to tune on.
    std::optional<std::string> timeNote = std::nullopt;

    /// Whether the winner is also ahead, by more than chance, on the orders that had no part in choosing it.
    bool isConfirmed = false;
};

/// Changes one factor at a time, on the earlier orders, until none helps. The later orders start from the
/// same slots, with the earlier ones as their warm-up. Throws InputError for a factor that changes the orders
/// or the floor, since hours could then not be compared.
Tuning tune(const Scenario& scenario, std::span<const Factor> factors, std::size_t threads,
            const std::function<void(std::size_t tried)>& onProgress = {}, const std::stop_token& stop = {});

/// The settings of the policy that the scenario has.
std::vector<Factor> usualFactorsToTune(const Scenario& scenario);

} // namespace reslot
