#pragma once

#include "core/project/catalogue/setting_groups.h"

#include <stop_token>

namespace reslot {

enum class Simulation : std::uint8_t { Floor, Slotting, Staffing, Seasons, Stations, Hours, CutOffs };

inline constexpr std::array simulationKindChoices{
    Choice{Simulation::Floor, "floor", "Moves in route", "A policy against the same orders with no moves."},
    Choice{Simulation::Slotting, "plan", "A plan", "A method's plan against today's slots, on later orders."},
    Choice{Simulation::Staffing, "staffing", "A day's shifts", "The day shown, before and after the plan."},
    Choice{Simulation::Seasons, "seasons", "A year of reshuffles",
           "The policy on the right against the one on the left."},
    Choice{Simulation::Stations, "stations", "Pick stations", "Dynamic against fixed storage."},
    Choice{Simulation::Hours, "hours", "A plan's hours",
           "The same as a plan, in hours of walking, refills and reserve picks. It needs sizes."},
    Choice{Simulation::CutOffs, "cut-offs", "A day's late orders",
           "The same as a day's shifts, by late orders, walking and waiting on both floors."}};

enum class Better : std::uint8_t { Neither, Higher, Lower };

/// A figure that a run gives.
struct Measure {
    std::string_view key;
    std::string_view label;
    std::string_view unit;
    Better better = Better::Neither;
};

/// One of the things that can be done with a scenario, reduced to a few figures. Experiments and lessons work
/// on any of them.
struct SimulationKind {
    Simulation id;
    std::vector<Use> uses;
    std::vector<Measure> measures;
    /// A value for each measure. Throws InputError if the scenario cannot run.
    std::vector<double> (*run)(const Scenario&, const std::stop_token&);

    const Choice& choice() const { return simulationKindChoices.at(indexOf(id)); }

    /// The name of the view that shows such a run.
    std::string_view view() const;

    /// The settings that have a bearing on it, but for the seed and the threads.
    SettingList settings() const;
    /// These two throw InputError if it has none of that key.
    const Setting& settingCalled(std::string_view key) const;
    std::size_t measureCalled(std::string_view key) const;
};

const std::vector<SimulationKind>& simulationKinds();

} // namespace reslot
