#pragma once

#include "core/base/estimate.h"
#include "core/simulation/stations/station_model.h"
#include "core/simulation/stations/station_run.h"

#include <stop_token>

namespace reslot {

/// A design at some rate of orders, over all its replications.
struct StationResult {
    StationDesign design;
    /// The least time between orders that it can keep up with, by simulation, and the one that it was given.
    Seconds leastInterval = 0;
    Seconds interval = 0;
    std::array<Estimate, stationFigureNames.size()> figures{};

    const Estimate& operator[](StationFigure figure) const { return figures.at(indexOf(figure)); }
    bool isStable() const { return interval > leastInterval; }
};

/// The answer to whether the machine is worth buying.
struct StationVerdict {
    StationResult fixed;
    StationResult dynamic;
    /// At the orders that the dynamic system picks in a month.
    double hoursSavedPerMonth = 0;
    /// None if it saves nothing.
    std::optional<double> monthsToRepay = std::nullopt;

    bool hasFigures() const {
        return fixed[StationFigure::Finished].mean > 0 && dynamic[StationFigure::Finished].mean > 0;
    }
};

/// A scenario's stations, by the model and by simulation. Threads may share it.
class StationStudy {
public:
    struct Carried {
        int batch = 0;
        Seconds leastInterval = 0;
        Seconds workerTime = 0;
    };

    /// This is quick, and so is the model. Throws InputError if the settings contradict each other.
    explicit StationStudy(const Scenario& scenario, const std::stop_token& stop = {});
    StationStudy(const StationStudy&) = delete;
    StationStudy& operator=(const StationStudy&) = delete;

    const Settings& settings() const { return settings_; }
    const StationDemand& demand() const { return demand_; }
    /// Null on a conveyor, for which the study has none.
    const StationModel* model() const {
        return design_.layout == StationLayout::Conveyor ? nullptr : &model_;
    }
    /// The user's time between orders, or that of their orders; 0 for the fastest that is stable.
    Seconds givenInterval() const;
    Seconds span() const;

    /// With the user's batch and best sellers, or else the best that can be found.
    StationDesign chooseDesign(const std::stop_token& stop = {}) const;
    /// The design with one batch after another, by short simulations.
    std::vector<Carried> carriedByBatch(StationDesign design, const std::stop_token& stop = {}) const;
    /// By a long simulation in which there is always work.
    Seconds leastInterval(const StationDesign& design, const std::stop_token& stop = {}) const;
    StationResult simulate(const StationDesign& design, const std::stop_token& stop = {}) const;
    StationVerdict judge(const StationDesign& design, const std::stop_token& stop = {}) const;
    /// The first replication's start, at that rate.
    StationTrace traceOf(const StationDesign& design, Seconds interval, Seconds span) const;
    /// The most orders an hour with none of Reslot's improvements, with each alone and with all, each at its
    /// best batch.
    std::vector<std::pair<std::string_view, double>>
    gainsOfImprovements(const std::stop_token& stop = {}) const;

    /// The model's figures for the same batch and rate. All are 0 on a conveyor.
    StationFigures modelled(const StationResult& result) const;
    /// In sentences: what is unstable, and what the figures rest on.
    std::vector<std::string> remarksOn(const StationVerdict& verdict) const;

private:
    Carried carriedBy(const StationDesign& design, std::size_t orders, const std::stop_token& stop) const;
    StationDesign withBestKept(StationDesign design, const std::stop_token& stop) const;

    Settings settings_;
    StationDemand demand_;
    StationDesign design_;
    StationModel model_;
};

} // namespace reslot
