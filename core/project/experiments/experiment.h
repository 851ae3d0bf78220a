#pragma once

#include "core/project/experiments/simulation_kinds.h"

#include <functional>
#include <map>
#include <stop_token>

namespace reslot {

namespace setting {

inline constexpr ChoiceSetting simulationKind{Simulation::Floor,
                                              {.key = "kind",
                                               .label = "Simulate",
                                               .choices = simulationKindChoices,
                                               .help = "What each run of the experiment is."}};
inline constexpr CountSetting replications{
    {.key = "replications",
     .label = "Replications",
     .initial = 3,
     .least = 1,
     .most = 1000,
     .help = "Runs of each combination. Each has its own seed, which all combinations share."}};

} // namespace setting

/// A setting that an experiment varies.
struct Factor {
    const Setting* setting = nullptr;
    /// As Setting::parse() reads them.
    std::vector<std::string> levels;

    /// From "5, 10, 15" or "1..9", or with semicolons if a level has commas. Throws InputError unless there
    /// are two or more different levels that the setting allows.
    static Factor parse(const Setting& setting, std::string_view levels);
    /// A few levels around the value that the setting has now. It has none for a text.
    static Factor around(const Setting& setting, const Settings& now);
    /// As parse() reads it.
    std::string text() const;
    /// For the screen: the label of a choice, or the number.
    std::string labelOf(std::size_t level) const;

    bool operator==(const Factor&) const = default;
};

/// A full factorial with replications, and the runs of it that are finished.
///
/// Runs are numbered replication by replication, with the last factor changing fastest, so that an experiment
/// which is cut short is still nearly balanced.
struct Experiment {
    static constexpr std::size_t mostFactors = 6;
    static constexpr std::size_t mostRuns = 200'000;

    Scenario base;
    const SimulationKind* kind = nullptr;
    std::vector<Factor> factors;
    std::size_t replications = 1;
    /// A value for each of the kind's measures.
    std::map<std::size_t, std::vector<double>> results = {};

    /// Throws InputError if it has no factor, too many, one twice, or too many runs.
    void check() const;
    std::size_t cellCount() const;
    std::size_t runCount() const { return cellCount() * replications; }
    bool isComplete() const { return results.size() == runCount(); }
    std::size_t levelOf(std::size_t run, std::size_t factor) const;
    std::size_t replicationOf(std::size_t run) const { return run / cellCount(); }
    Scenario scenarioOf(std::size_t run) const;
    /// "order_size 5, policy gain, replication 2".
    std::string describe(std::size_t run) const;
    /// Whether the two have the same runs, finished or not.
    bool hasDesignOf(const Experiment& other) const;
};

/// One of several equal parts of the runs.
struct Shard {
    std::size_t index = 0;
    std::size_t count = 1;
};

using OnRun = std::function<void(std::size_t run, const std::vector<double>& values)>;

/// Makes the shard's runs that are not finished. `onRun` is called from any thread, but one at a time. The
/// values are the same on any number of threads. Throws InputError, naming the run, for one that cannot be
/// made.
void runExperiment(const Experiment& experiment, Shard shard, std::size_t threads, const OnRun& onRun,
                   const std::stop_token& stop = {});

} // namespace reslot
