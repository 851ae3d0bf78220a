#include "core/project/experiments/simulation_kinds.h"

#include "core/base/errors.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/run_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/plans/sheet_settings.h"
#include "core/simulation/seasons/seasons.h"
#include "core/simulation/shifts/shift_settings.h"
#include "core/simulation/stations/station_study.h"
#include "core/simulation/waves/simulation.h"
#include "core/simulation/waves/trace.h"

#include <algorithm>

namespace reslot {
namespace {

std::vector<double> measureRun(const Scenario& scenario, const std::stop_token& stop) {
    const std::shared_ptr<const Setup> setup = prepare(scenario, stop);
    const Pair<Work> totals = totalsOf(*setup, stop);
    const Saving saved = savingBetween(totals, setup->labour());
    return {saved.hours().mean,
            saved.hoursPercent().mean,
            saved.walkingPercent().mean,
            static_cast<double>(totals.policy.moves),
            setup->labour().hoursFor(totals.policy),
            totals.policy.distance / oneKilometre};
}

std::vector<double> measurePlan(const Scenario& scenario, const std::stop_token& stop) {
    const PlanComparison comparison(prepare(withoutPlans(scenario), stop), stop);
    const ScoredPlan& today = comparison.today();
    const ScoredPlan plan = comparison.make(scenario.settings[setting::method], stop);
    return {plan.saved.later.walkingPercent().mean, plan.saved.earlier.walkingPercent().mean,
            comparison.make(Slotting::Frequency, stop).saved.later.walkingPercent().mean,
            static_cast<double>(skusMoved(today.made.plan, plan.made.plan))};
}

std::vector<double> measureHours(const Scenario& scenario, const std::stop_token& stop) {
    const PlanComparison comparison(prepare(withoutPlans(scenario), stop), stop);
    if (!comparison.setup().rules.haveSizes()) {
        throw InputError(say("A plan's hours need sizes of items and slots."));
    }
    const ScoredPlan plan = comparison.make(scenario.settings[setting::method], stop);
    const ScoredPlan nearest = comparison.make(Slotting::Frequency, stop);
    const Labour& labour = comparison.model().labour;
    const Work work = plan.work.later;
    const Work ofNearest = nearest.work.later;
    return {plan.saved.later.hoursPercent().mean,
            labour.hoursFor(work),
            work.distance / oneKilometre,
            static_cast<double>(work.refills),
            static_cast<double>(work.reservePicks),
            labour.hoursFor(ofNearest),
            ofNearest.distance / oneKilometre,
            static_cast<double>(ofNearest.refills),
            percentOfTimeSaved(labour.timeFor(work), labour.timeFor(ofNearest))};
}

/// The day shown with the crew shown, and the crew that the plan needs, or 0.
std::pair<Pair<ShiftFigures>, int> dayOf(const Scenario& scenario, const std::stop_token& stop) {
    const Staffing staffing(scenario, makeStaffingPlan(scenario, stop), stop);
    const int given = staffing.crewGiven();
    const CrewSweep sweep = given > 0 ? staffing.sweep(staffing.dayShown(), std::array{given}, stop)
                                      : staffing.sweep(staffing.dayShown(), stop);
    const int crew = staffing.crewShown(sweep);
    return {*std::ranges::find(sweep.crews, crew,
                               [](const Pair<ShiftFigures>& one) { return one.baseline.pickers; }),
            sweep.needed.policy.value_or(0)};
}

std::vector<double> measureCutOffs(const Scenario& scenario, const std::stop_token& stop) {
    const auto [before, after] = dayOf(scenario, stop).first;
    return {static_cast<double>(after.lateOrders.value_or(0)),
            static_cast<double>(before.lateOrders.value_or(0)),
            after.meanResponse / oneMinute,
            before.meanResponse / oneMinute,
            percentOfTimeSaved(after.meanResponse, before.meanResponse),
            percentSaved(after.work.distance, before.work.distance),
            after.waitingOfAll() / oneHour,
            before.waitingOfAll() / oneHour};
}

std::vector<double> measureShift(const Scenario& scenario, const std::stop_token& stop) {
    const auto [day, crewNeeded] = dayOf(scenario, stop);
    const auto& [before, after] = day;
    return {after.meanResponse / oneMinute,
            after.longestResponse / oneMinute,
            before.meanResponse / oneMinute,
            before.longestResponse / oneMinute,
            static_cast<double>(before.pickers),
            static_cast<double>(crewNeeded),
            after.walkingPerPicker / oneKilometre,
            100 * after.utilisation,
            after.waitingTime / oneHour};
}

std::vector<double> measureYear(const Scenario& scenario, const std::stop_token& stop) {
    const Seasons seasons(scenario, stop);
    const SeasonRun left = seasons.run(seasons.comparison()[0], SeasonDetail::Totals, stop);
    const SeasonRun right = seasons.run(seasons.comparison()[1], SeasonDetail::Totals, stop);
    // On slots, all the time that is saved counts against the time for the walking.
    const Saving saved = savingBetween(left.measured, right.measured);
    return {right.countsHours()
                ? percentOfTimeSaved(saved.timeBefore.walking - saved.time.total(), saved.timeBefore.walking)
                : right.percentSavedAgainst(left),
            right.total().total() / oneKilometre, right.total().reshuffling / oneKilometre,
            static_cast<double>(right.reshuffles.size()), static_cast<double>(right.total().moves)};
}

std::vector<double> measureStations(const Scenario& scenario, const std::stop_token& stop) {
    const StationStudy study(scenario, stop);
    const auto [fixed, dynamic, hoursSaved, months] = study.judge(study.chooseDesign(stop), stop);
    return {oneHour / dynamic.leastInterval,
            oneHour / fixed.leastInterval,
            dynamic[StationFigure::WorkerTime].mean,
            fixed[StationFigure::WorkerTime].mean,
            dynamic[StationFigure::Response].mean / oneMinute,
            static_cast<double>(dynamic.design.batch),
            hoursSaved};
}

} // namespace

const std::vector<SimulationKind>& simulationKinds() {
    using enum Better;
    static const std::vector<SimulationKind> kinds{
        {Simulation::Floor,
         {Use::Runs},
         {{"hours_saved", "Hours saved, net", "h", Higher},
          {"hours_saved_pct", "Hours saved", "%", Higher},
          {"walking_saved_pct", "Walking saved", "%", Higher},
          {"moves", "Moves", ""},
          {"hours", "Hours", "h", Lower},
          {"walking_km", "Walking", "km", Lower}},
         measureRun},
        {Simulation::Slotting,
         {Use::Plans},
         {{"walking_saved_pct", "Walking saved, before moving", "%", Higher},
          {"in_sample_saved_pct", "Saved in sample", "%", Higher},
          {"frequency_saved_pct", "Saved by frequency slotting", "%", Higher},
          {"skus_moved", "SKUs moved", ""}},
         measurePlan},
        {Simulation::Staffing,
         {Use::Shifts},
         {{"mean_response_min", "Mean response", "min", Lower},
          {"longest_response_min", "Longest response", "min", Lower},
          {"mean_response_today_min", "Mean response today", "min", Lower},
          {"longest_response_today_min", "Longest response today", "min", Lower},
          {"crew", "Crew", ""},
          {"crew_needed", "Crew needed, or 0", ""},
          {"walking_per_picker_km", "Each picker walks", "km", Lower},
          {"utilisation_pct", "Busy", "%"},
          {"held_up_h", "Held up per post", "h", Lower}},
         measureShift},
        {Simulation::Seasons,
         {Use::Rails, Use::Seasons},
         {{"walking_saved_pct", "Walking saved, net", "%", Higher},
          {"walking_km", "Walking in all", "km", Lower},
          {"reshuffling_km", "Reshuffling", "km"},
          {"reshuffles", "Reshuffles", ""},
          {"moves", "Moves", ""}},
         measureYear},
        {Simulation::Stations,
         {Use::Stations},
         {{"orders_per_hour", "Most orders an hour", "", Higher},
          {"fixed_orders_per_hour", "The same with fixed storage", "", Higher},
          {"worker_s", "Worker time per order", "s", Lower},
          {"fixed_worker_s", "Worker time with fixed storage", "s", Lower},
          {"response_min", "Response", "min", Lower},
          {"batch_size", "Batch", ""},
          {"hours_saved_per_month", "Hours saved a month", "h", Higher}},
         measureStations},
        {Simulation::Hours,
         {Use::Plans},
         {{"hours_saved_pct", "Hours saved, before moving", "%", Higher},
          {"hours", "Hours", "h", Lower},
          {"walking_km", "Walking", "km", Lower},
          {"refills", "Refills", ""},
          {"reserve_picks", "Reserve picks", ""},
          {"frequency_hours", "Hours by frequency slotting", "h", Lower},
          {"frequency_walking_km", "Walking by frequency slotting", "km", Lower},
          {"frequency_refills", "Refills by frequency slotting", ""},
          {"saved_on_frequency_pct", "Hours saved against frequency slotting", "%", Higher}},
         measureHours},
        {Simulation::CutOffs,
         {Use::Shifts},
         {{"late_orders", "Late orders", "", Lower},
          {"late_orders_today", "Late orders today", "", Lower},
          {"mean_response_min", "Mean response", "min", Lower},
          {"mean_response_today_min", "Mean response today", "min", Lower},
          {"response_saved_pct", "Response time saved", "%", Higher},
          {"walking_saved_pct", "Walking saved", "%", Higher},
          {"waiting_h", "Pickers held up", "h", Lower},
          {"waiting_today_h", "Pickers held up today", "h", Lower}},
         measureCutOffs}};
    return kinds;
}

std::string_view SimulationKind::view() const {
    if (id == Simulation::Hours) {
        return "plan";
    }
    return id == Simulation::CutOffs ? "staffing" : choice().key;
}

SettingList SimulationKind::settings() const {
    SettingList all;
    if (uses.front() == Use::Plans) {
        all.push_back(&setting::method);
    }
    for (const Use use : uses) {
        for (const Setting* one : scenarioSettings(use)) {
            if (one != &setting::seed && one != &setting::threads && one != &setting::promiseDays &&
                std::ranges::count(all, one) == 0) {
                all.push_back(one);
            }
        }
    }
    return all;
}

const Setting& SimulationKind::settingCalled(std::string_view key) const {
    const Setting* found = findSetting(settings(), key);
    if (found == nullptr) {
        throw InputError(say("%1 is not a setting that can be varied in a run of the kind '%2'.",
                             inQuotes(key), choice().key));
    }
    return *found;
}

std::size_t SimulationKind::measureCalled(std::string_view key) const {
    const auto found = std::ranges::find(measures, key, &Measure::key);
    if (found == measures.end()) {
        std::vector<std::string_view> keys;
        std::ranges::transform(measures, std::back_inserter(keys), &Measure::key);
        throw InputError(say("There is no figure %1 in a run of the kind '%2'. It has %3.", inQuotes(key),
                             choice().key, someOf(keys, keys.size())));
    }
    return found - measures.begin();
}

} // namespace reslot
