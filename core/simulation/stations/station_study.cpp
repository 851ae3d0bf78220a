#include "core/simulation/stations/station_study.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/simulation/stations/station_settings.h"

#include <algorithm>

namespace reslot {
namespace {

constexpr std::array batchLadder{1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 256};
constexpr std::size_t ordersForChoosing = 4000;
constexpr std::size_t ordersForJudging = 100'000;
/// For each station, while the best sellers to keep are chosen: from the middle of the ladder.
constexpr int provisionalBatch = 24;
/// So that the first batch, which starts on an empty face, hardly counts.
constexpr std::size_t fewestBatchesTried = 16;
/// Apart from those that the results are reported on.
constexpr int replicationForChoosing = 1000;
constexpr Seconds wholeYear = 365.0 * secondsPerDay;

} // namespace

StationStudy::StationStudy(const Scenario& scenario, const std::stop_token& stop)
    : settings_(scenario.settings), demand_(scenario, stop), design_(settings_, demand_.productCount()),
      model_(design_, demand_) {
    if (std::cmp_less(demand_.productCount(), design_.stations)) {
        throw InputError(say("%1 cannot be shared out over %2 stations.",
                             counted(demand_.productCount(), "product"), design_.stations));
    }
}

Seconds StationStudy::givenInterval() const {
    return demand_.timedSpan()
               ? demand_.timedSpan().value_or(0) / static_cast<double>(demand_.ownOrderCount())
               : settings_[setting::arrivalSeconds];
}

Seconds StationStudy::span() const {
    // The user's orders get a day more, for the last of them.
    return demand_.timedSpan() ? demand_.timedSpan().value_or(0) + secondsPerDay
                               : settings_[setting::stationDays] * secondsPerDay;
}

StationStudy::Carried StationStudy::carriedBy(const StationDesign& design, std::size_t orders,
                                              const std::stop_token& stop) const {
    // Large orders take long to simulate, and fewer of them tell as much.
    const auto scaled =
        static_cast<std::size_t>(static_cast<double>(orders) * std::min(4 / demand_.meanLines(), 1.0));
    const StationTrial trial{.span = wholeYear,
                             .mostOrders = std::max(scaled, fewestBatchesTried * design.batch),
                             .seed = settings_[setting::seed],
                             .replication = replicationForChoosing};
    const StationOutcome outcome = simulateStations(design, demand_, trial, nullptr, stop);
    return {design.batch, outcome.perOrder, outcome.figures[StationFigure::WorkerTime]};
}

Seconds StationStudy::leastInterval(const StationDesign& design, const std::stop_token& stop) const {
    return carriedBy(design,
                     design.layout == StationLayout::Conveyor ? ordersForJudging / 5 : ordersForJudging, stop)
        .leastInterval;
}

std::vector<StationStudy::Carried> StationStudy::carriedByBatch(StationDesign design,
                                                                const std::stop_token& stop) const {
    std::vector<Carried> carried(design.stations > 1 ? batchLadder.size() - 4 : batchLadder.size());
    forEachInParallel(carried.size(), threadCount(settings_), [&](std::size_t step) {
        StationDesign trial = design;
        trial.batch = batchLadder.at(step) * design.stations;
        carried[step] = carriedBy(trial, ordersForChoosing, stop);
    });
    return carried;
}

StationDesign StationStudy::withBestKept(StationDesign design, const std::stop_token& stop) const {
    design.kept = settings_[setting::keptProducts];
    if (design.kept > 0) {
        return design;
    }
    StationDesign best = design;
    Seconds least = std::numeric_limits<Seconds>::max();
    const double assortment = static_cast<double>(demand_.productCount()) /
                              (design.layout == StationLayout::Conveyor ? design.stations : 1);
    for (const double share : {0.0, 0.01, 0.03, 0.06, 0.1, 0.15, 0.2, 0.3, 0.5}) {
        design.kept = static_cast<int>(std::ceil(share * assortment));
        if (const Seconds interval = carriedBy(design, ordersForChoosing, stop).leastInterval;
            interval < least) {
            least = interval;
            best = design;
        }
    }
    return best;
}

StationDesign StationStudy::chooseDesign(const std::stop_token& stop) const {
    const int given = settings_[setting::batch];
    StationDesign design = design_;
    design.batch = given > 0 ? given : provisionalBatch * design.stations;
    if (settings_[setting::keepPopular]) {
        design = withBestKept(design, stop);
    }
    if (given == 0 && model() != nullptr && !design.isImproved()) {
        design.batch = model_.best(givenInterval()).batch;
    } else if (given == 0) {
        const std::vector<Carried> carried = carriedByBatch(design, stop);
        const Seconds least = std::ranges::min(carried, {}, &Carried::leastInterval).leastInterval;
        // Short runs differ by a percent or so by chance.
        constexpr double asGoodAsBest = 1.01;
        constexpr double safelyStable = 0.97;
        const Seconds enough = std::max(asGoodAsBest * least, safelyStable * givenInterval());
        design.batch = std::ranges::find_if(carried, [&](const Carried& one) {
                           return one.leastInterval <= enough;
                       })->batch;
    }
    if (design.layout == StationLayout::Parallel) {
        design.batch = design.shareOfBatch() * design.stations;
    }
    return design;
}

StationResult StationStudy::simulate(const StationDesign& design, const std::stop_token& stop) const {
    StationResult result{design, leastInterval(design, stop), givenInterval()};
    if (result.interval == 0) {
        const bool byModel = model() != nullptr && !design.isFixed && !design.isImproved();
        result.interval = wholeSecondsAbove(
            std::max(result.leastInterval, byModel ? model_.at(design.shareOfBatch()).leastInterval : 0));
    }
    std::vector<StationFigures> runs(demand_.timedSpan() ? 1 : settings_[setting::stationRuns]);
    forEachInParallel(runs.size(), threadCount(settings_), [&](std::size_t run) {
        const StationTrial trial{.interval = result.interval,
                                 .warmup =
                                     demand_.timedSpan() ? 0 : settings_[setting::warmupDays] * secondsPerDay,
                                 .span = span(),
                                 .seed = settings_[setting::seed],
                                 .replication = run};
        runs[run] = simulateStations(design, demand_, trial, nullptr, stop).figures;
    });
    for (const StationFigureName& name : stationFigureNames) {
        std::vector<double> values;
        std::ranges::transform(runs, std::back_inserter(values),
                               [&](const StationFigures& run) { return run[name.figure]; });
        result.figures.at(indexOf(name.figure)) = estimateFrom(values);
    }
    return result;
}

StationVerdict StationStudy::judge(const StationDesign& design, const std::stop_token& stop) const {
    StationVerdict verdict{simulate(design.withFixedStorage(), stop), simulate(design, stop)};
    if (!verdict.hasFigures()) {
        return verdict;
    }
    const double ordersPerHour = oneHour / std::max(verdict.dynamic.interval, verdict.dynamic.leastInterval);
    const Seconds savedPerOrder =
        verdict.fixed[StationFigure::WorkerTime].mean - verdict.dynamic[StationFigure::WorkerTime].mean;
    // Orders that keep their own times are spread over all the hours of a month.
    verdict.hoursSavedPerMonth = (demand_.timedSpan() ? 365.0 * 24 / 12 : settings_[setting::openHours]) *
                                 ordersPerHour * savedPerOrder / oneHour;
    if (const double saved = verdict.hoursSavedPerMonth * settings_[setting::hourlyWage]; saved > 0) {
        verdict.monthsToRepay = settings_[setting::machinePrice] * design.stations / saved;
    }
    return verdict;
}

StationTrace StationStudy::traceOf(const StationDesign& design, Seconds interval, Seconds span) const {
    StationTrace trace;
    simulateStations(design, demand_, {.interval = interval, .span = span, .seed = settings_[setting::seed]},
                     &trace);
    return trace;
}

std::vector<std::pair<std::string_view, double>>
StationStudy::gainsOfImprovements(const std::stop_token& stop) const {
    std::vector<std::pair<std::string_view, double>> gains;
    const auto add = [&](std::string_view key, std::span<const SwitchSetting* const> switchedOn) {
        Settings settings = settings_;
        for (const SwitchSetting* improvement : stationImprovements) {
            settings.set(*improvement, std::ranges::count(switchedOn, improvement) > 0);
        }
        StationDesign design(settings, demand_.productCount());
        design.batch = provisionalBatch * design.stations;
        if (settings[setting::keepPopular]) {
            design = withBestKept(design, stop);
        }
        design.batch = std::ranges::min(carriedByBatch(design, stop), {}, &Carried::leastInterval).batch;
        gains.emplace_back(key, oneHour / leastInterval(design, stop));
    };
    add("published", {});
    for (const SwitchSetting* const& improvement : stationImprovements) {
        add(improvement->key, {&improvement, 1});
    }
    add("all", stationImprovements);
    return gains;
}

std::vector<std::string> StationStudy::remarksOn(const StationVerdict& verdict) const {
    std::vector<std::string> remarks;
    for (const auto& [name, result] : {std::pair(say("Dynamic storage"), &verdict.dynamic),
                                       std::pair(say("Fixed storage"), &verdict.fixed)}) {
        if (!result->isStable()) {
            remarks.push_back(say("%1 is unstable: %2 orders arrive in an hour, and it can pick %3. "
                                  "Its queue grows for as long as it runs.",
                                  name, fixed(oneHour / result->interval, 1),
                                  fixed(oneHour / result->leastInterval, 1)));
        }
    }
    if (!verdict.hasFigures()) {
        remarks.emplace_back(
            say("No batch fills within the run, so nothing can be said of the saving. Make the "
                "batch smaller or the run longer."));
    }
    if (model() != nullptr && verdict.dynamic.design.isImproved()) {
        remarks.emplace_back(
            say("The model is that of the published design. Only the simulation has the improvements."));
    }
    return remarks;
}

StationFigures StationStudy::modelled(const StationResult& result) const {
    if (model() == nullptr) {
        return {};
    }
    StationModel::Point point = model_.at(result.design.shareOfBatch());
    point.figures[StationFigure::Finished] = model_.ordersFinished(point, result.interval, span());
    return point.figures;
}

} // namespace reslot
