#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

#include <functional>

namespace reslot::bench {

/// The median of so many runs, in milliseconds.
double millisecondsFor(int runs, const std::function<void()>& work);

/// Prints a figure beside its baseline, and their ratio.
void report(const std::string& what, double milliseconds, const std::string& baseline,
            double baselineMilliseconds);

/// The orders that were named on the command line, on a proposed floor; or else generated ones of a shop's
/// year.
Scenario yearOfOrders(const QStringList& orderPaths);

void benchmarkEngine(const Scenario& year);
void benchmarkPlans(const Scenario& year);
void benchmarkBuildings(const Scenario& year);
void benchmarkShifts(const Scenario& year);
void benchmarkSeasons(const Scenario& year);
void benchmarkStations(const Scenario& year);
void benchmarkExperiments(const Scenario& year);
void benchmarkWindow(const Scenario& year);
void benchmarkSolid(const Scenario& year);

} // namespace reslot::bench
