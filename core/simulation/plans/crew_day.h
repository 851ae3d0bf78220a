#pragma once

#include "core/scenario/setup.h"
#include "core/simulation/shifts/shift.h"

#include <optional>
#include <stop_token>
#include <string>

namespace reslot {

/// A typical day of the whole crew, with today's slots and with others.
struct CrewDay {
    ShiftFigures today;
    ShiftFigures planned;

    /// None unless pickers have to wait for each other, since a shorter walk is then always done sooner.
    static std::optional<CrewDay> with(const Stock& planned, const Setup& setup, const std::stop_token& stop);

    bool finishesLater() const;
    /// In a sentence.
    std::string inWords() const;
};

} // namespace reslot
