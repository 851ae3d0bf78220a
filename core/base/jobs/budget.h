#pragma once

#include "core/base/settings/settings.h"
#include "core/base/units.h"

#include <chrono>
#include <stop_token>

namespace reslot {
namespace setting {

inline constexpr TimeSetting seconds{
    {.key = "seconds",
     .label = "Time to optimise",
     .unit = "s",
     .initial = 0.0,
     .most = 86'400,
     .zeroMeans = "automatic",
     .help = "Limits the optimiser by the clock. Its result then depends on the speed of the computer. "
             "Automatic uses a number of steps that suits the problem."}};
inline constexpr CountSetting iterations{{.key = "iterations",
                                          .label = "Optimiser steps",
                                          .initial = 0,
                                          .most = 2'000'000'000,
                                          .zeroMeans = "automatic",
                                          .rare = true,
                                          .help = "Limits the optimiser to a number of steps. The same seed "
                                                  "then gives the same result on any number of threads."}};

} // namespace setting

/// How long a search may go on: a time, a count of steps, or whichever of the two ends first.
struct Budget {
    /// 0 for no limit, as is the other.
    Seconds seconds = 0;
    std::int64_t steps = 0;

    /// The user's limits, or `usualSteps` if they gave none.
    static Budget from(const Settings& settings, std::int64_t usualSteps);
    Budget share(double part) const;
};

/// Without the limits that the user has put on searches.
Settings withUsualEffort(Settings settings);

/// Tells a search how far through its budget it is.
class Pace {
public:
    Pace(const Budget& budget, std::stop_token stop);

    /// Counts a step. False once the budget is spent or the search has been asked to stop.
    bool step() { return steps_++ % stepsPerLook != 0 || look(); }
    /// The same for a search whose steps are slow: it reads the clock every time, and counts nothing.
    bool look();
    /// From 0 to 1. It moves on every few steps.
    double fraction() const { return fraction_; }
    std::int64_t steps() const { return steps_; }

private:
    /// Reading the clock costs as much as a cheap step.
    static constexpr std::int64_t stepsPerLook = 8;

    Budget budget_;
    std::stop_token stop_;
    std::chrono::steady_clock::time_point start_;
    std::int64_t steps_ = 0;
    double fraction_ = 0;
};

Seconds secondsSince(std::chrono::steady_clock::time_point start);
/// Of a limit that has run since `start`. It is 0 only if the limit is, which means none.
Seconds timeLeftOf(Seconds limit, std::chrono::steady_clock::time_point start);

} // namespace reslot
