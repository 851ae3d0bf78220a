#pragma once

#include "core/base/range.h"
#include "core/scenario/setup.h"
#include "core/simulation/shifts/shift.h"

#include <optional>
#include <stop_token>
#include <string>

namespace reslot {

/// A typical day of the whole crew, as it is today and after a change.
struct CrewDay {
    ShiftFigures today;
    ShiftFigures planned;
    std::size_t orders = 0;
    /// Whether they wait in narrow aisles, which is paid time that a measurement of the work does not have.
    bool countsWaiting = false;

    /// Only a crew of a known size in narrow aisles or in zones can do less work and still finish later.
    static bool canDiffer(const Setup& setup);
    /// These two are none otherwise. The one has other slots, and the other works in another way.
    static std::optional<CrewDay> with(const Stock& planned, const Setup& setup, const std::stop_token& stop);
    static std::optional<CrewDay> under(const WorkModel& model, const Setup& setup,
                                        const std::stop_token& stop);

    bool finishesLater() const;
    /// Hours saved on so many orders, less the further waiting. Less waiting rests on one day alone, so it
    /// does not raise the low end.
    Range withWaiting(const Range& hours, double ordersToCome) const;
    /// In a sentence.
    std::string inWords() const;
};

} // namespace reslot
