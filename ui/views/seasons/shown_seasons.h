#pragma once

#include "core/model/compared_runs.h"
#include "core/simulation/seasons/seasons.h"

namespace reslot::ui {

/// The two runs that are played. It is a value.
struct ShownSeasons {
    std::shared_ptr<const Seasons> seasons;
    Pair<SeasonRun> runs;

    int dayCount() const { return static_cast<int>(runs.baseline.walked.size()); }
    /// Midnight of a day. Where there are no dates, it is in some year that starts with the first day.
    Timestamp dateOf(int day) const {
        constexpr Timestamp someNewYear = 1'672'531'200;
        return (seasons->slots() != nullptr ? seasons->slots()->days().firstDate() : std::nullopt)
                   .value_or(someNewYear) +
               day * secondsPerDay;
    }
    /// The day of the clock's time, and how much of it has passed.
    std::pair<int, double> dayAt(Seconds time) const {
        const int day = std::min(static_cast<int>(time / oneDay), dayCount() - 1);
        return {day, time / oneDay - day};
    }
    /// Whether either run reshuffles after it.
    bool reshufflesOn(int day) const {
        return std::ranges::any_of(bothRuns, [&](ComparedRun comparedRun) {
            return std::ranges::count(runs[comparedRun].reshuffles, day, &SeasonRun::Reshuffle::day) > 0;
        });
    }
};

/// The part of a day with a reshuffle that goes before it.
inline constexpr double beforeReshuffle = 0.25;

} // namespace reslot::ui
