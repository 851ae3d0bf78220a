#include "core/simulation/advice/staffing.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/roster.h"
#include "core/simulation/shifts/shift_settings.h"

#include <algorithm>

namespace reslot {

namespace {

/// Whether enough is left to make a plan from.
bool hasOtherDays(const Setup& setup) {
    return 2 * (ownDayOf(setup, DayKind::Typical).size() + ownDayOf(setup, DayKind::Peak).size()) <=
           setup.orders->size();
}

/// All but those of the two days. Where a day is made up, it is from the later orders, and those are left out
/// too.
Orders ordersToPlanOn(const Setup& setup) {
    const Orders& orders = *setup.orders;
    const std::array days{ownDayOf(setup, DayKind::Typical), ownDayOf(setup, DayKind::Peak)};
    const std::size_t end = days[0].size() > 0 && days[1].size() > 0 ? orders.size() : firstHeldBack(setup);
    const auto partsUpTo = [&](std::size_t last, std::span<const OrderRange> without) {
        Orders::Parts parts;
        for (std::size_t order = 0; order < last; ++order) {
            if (std::ranges::none_of(
                    without, [order](OrderRange day) { return order >= day.first && order < day.end; })) {
                parts.append(orders.code(order), orders.lines(order));
                if (orders.time(order)) {
                    parts.times.push_back(orders.time(order).value_or(0));
                }
            }
        }
        return parts;
    };
    return {orders.catalog(),
            hasOtherDays(setup) ? partsUpTo(end, days) : partsUpTo(firstHeldBack(setup), {})};
}

bool waitsMostlyForPackers(const ShiftFigures& day) {
    return day.packersUtilisation && day.meanUntilPacked > day.meanResponse / 2;
}

/// On zones that lack pickers, and on packers and replenishers who hold the day up.
std::vector<std::string> remarksOnHelpers(const Pair<ShiftFigures>& shown, const Setup& setup) {

    constexpr double noticeableWaiting = 0.05;
    std::vector<std::string> remarks;
    const ShiftFigures& day = shown.policy;
    for (const ZoneFigures& zone : day.zones.empty() ? shown.baseline.zones : day.zones) {
        if (zone.pickers == 0) {
            remarks.push_back(say("The zone %1 has no picker of its own. Those of another zone do its work, "
                                  "and their walk between the zones is not counted.",
                                  setup.pickZones.labelOf(zone.zone)));
        }
    }
    if (waitsMostlyForPackers(day)) {
        remarks.push_back(say("A picked order waits %1 min until it is packed, so more packers would help "
                              "more than more pickers.",
                              fixed(day.meanUntilPacked / oneMinute, 0)));
    }
    if (day.waitingForRefills > noticeableWaiting * day.pickingTime) {
        remarks.push_back(say("Pickers wait %1 h in all for refills. More replenishers would help, and so "
                              "would refilling at a minimum.",
                              fixed(day.waitingForRefills * day.pickers / oneHour, 1)));
    }
    return remarks;
}

/// Under a time limit the curve has fewer points. The smallest crew is found between them all the same.
int crewsToTry(Seconds forOneDay, const Settings& settings) {
    constexpr double usual = 20;
    constexpr double fewest = 3;
    constexpr double toFindTheSmallest = 6;
    const Seconds limit = settings[setting::seconds];
    const double affordable =
        limit / forOneDay * static_cast<double>(threadCount(settings)) / 2 - toFindTheSmallest;
    return static_cast<int>(limit > 0 ? std::clamp(affordable, fewest, usual) : usual);
}

} // namespace

std::shared_ptr<const SlotList> makeStaffingPlan(const Scenario& scenario, const std::stop_token& stop,
                                                 const SheetSource& sheetFor) {
    const std::optional<Slotting> method = scenario.settings[setting::staffingPlan];
    if (scenario.plans.policy || (!method && !testsTheMoveSheet(scenario.settings))) {
        return nullptr;
    }
    Scenario today = withoutPlans(scenario);
    if (!method) {
        // The sheet and its trial share a time limit.
        today.settings.set(setting::seconds, scenario.settings[setting::seconds] / 2);
    }
    const std::shared_ptr<const Setup> setup = prepare(today, stop);
    if (!method && setup->orders->size() < 2) {
        return nullptr;
    }
    const auto listed = [&](const Stock& stock, const std::string& name) {
        throwIfCancelled(stop);
        SlotList list = slotListOf(stock, *setup);
        list.fileName = name;
        return std::make_shared<const SlotList>(std::move(list));
    };
    const Orders unseen = ordersToPlanOn(*setup);
    const SlottingProblem problem = problemOf(*setup, unseen, unseen.size(), stop);
    if (method) {
        return listed(stockAfter(makePlan(*method, problem), *setup), setting::method.labelOf(*method));
    }

    const std::shared_ptr<const MovePlan> sheet =
        sheetFor ? sheetFor(withoutPlans(scenario), stop)
                 : std::make_shared<const MovePlan>(planBestMoves(setup, stop));
    const std::size_t moves = sheet->chosenBy(scenario.settings).moves;
    if (moves == 0) {
        return nullptr;
    }
    // The sheet itself has seen the days, which would flatter it.
    const bool hasTrialSeenThem = ownDayOf(*setup, DayKind::Typical).size() > 0 && hasOtherDays(*setup);
    Stock stock = hasTrialSeenThem ? problem.todaysStock() : sheet->trialStockWith(moves);
    for (const SheetStage& stage :
         hasTrialSeenThem ? bestMoves(problem, {moves}) : std::vector<SheetStage>()) {
        carryOut(stage, stock);
    }
    return listed(stock, say("Move sheet, %1", counted(moves, "move")));
}

Staffing::Staffing(Scenario scenario, const std::shared_ptr<const SlotList>& plan,
                   const std::stop_token& stop) {
    if (plan) {
        scenario.plans.policy = plan;
    }
    resetComparedRules(scenario.settings);
    setup_ = prepare(scenario, stop);
    for (const DayKind kind : bothDays) {
        days_.at(indexOf(kind)) =
            workDayOf(*setup_, setup_->orders->size() < 2 ? 0 : firstHeldBack(*setup_), kind);
    }
}

DayKind Staffing::dayShown() const {
    return setup_->settings()[setting::day];
}

std::string Staffing::nameOf(ComparedRun comparedRun) const {
    const std::shared_ptr<const SlotList>& plan = setup_->scenario.plans[comparedRun];
    std::string name = plan ? plan->fileName : say("Today's slots");
    const Settings& settings = setup_->settings();
    if (zonePickingOf(ComparedRun::Baseline, settings) != zonePickingOf(ComparedRun::Policy, settings)) {
        name = message(setting::zonePicking.labelOf(zonePickingOf(comparedRun, settings)), ", ",
                       lowerCase(name));
    }
    return comparedRun == ComparedRun::Policy && setup_->settings()[setting::shiftMoves]
               ? say("%1, with moves", name)
               : name;
}

Pair<Shift> Staffing::shifts(DayKind kind, int pickers, ShiftDetail detail,
                             const std::stop_token& stop) const {
    Pair<Shift> both;
    forEachInParallel(bothRuns.size(), threadCount(setup_->settings()), [&](std::size_t index) {
        both[bothRuns.at(index)] =
            simulateShift(*setup_, bothRuns.at(index), day(kind), pickers, detail, stop);
    });
    return both;
}

void Staffing::add(CrewSweep& sweep, DayKind kind, std::span<const int> crews,
                   const std::stop_token& stop) const {
    const Settings& settings = setup_->settings();
    const std::size_t first = sweep.crews.size();
    sweep.crews.resize(first + crews.size());
    forEachInParallel(2 * crews.size(), threadCount(settings), [&](std::size_t task) {
        const ComparedRun comparedRun = bothRuns.at(task % 2);
        sweep.crews[first + task / 2][comparedRun] =
            simulateShift(*setup_, comparedRun, day(kind), crews[task / 2], ShiftDetail::Figures, stop)
                .figures;
    });
    std::ranges::sort(sweep.crews, {}, [](const Pair<ShiftFigures>& crew) { return crew.baseline.pickers; });
    for (const ComparedRun comparedRun : bothRuns) {
        const auto enough = std::ranges::find_if(sweep.crews, [&](const Pair<ShiftFigures>& crew) {
            return hasCutOffs() ? crew[comparedRun].lateOrders.value_or(0) == 0
                                : crew[comparedRun].response(settings[setting::responseOf]) <=
                                      settings[setting::responseHours] * oneHour;
        });
        sweep.needed[comparedRun] =
            enough == sweep.crews.end() ? std::nullopt : std::optional(enough->baseline.pickers);
    }
}

CrewSweep Staffing::sweep(DayKind kind, std::span<const int> crews, const std::stop_token& stop) const {
    CrewSweep result;
    add(result, kind, crews, stop);
    return result;
}

CrewSweep Staffing::sweep(DayKind kind, const std::stop_token& stop) const {
    const auto most = static_cast<int>(setting::pickers.most);
    const Roster roster(setup_->settings());
    const auto began = std::chrono::steady_clock::now();
    const Seconds work =
        simulateShift(*setup_, ComparedRun::Baseline, day(kind), 1, ShiftDetail::Figures, stop)
            .figures.pickingTime;
    const int crewCount = crewsToTry(secondsSince(began), setup_->settings());
    const double flatOut = std::min(work / roster.dutyUntil(roster.end()), most / 3.0);
    const int step = std::max(static_cast<int>(std::ceil(2 * flatOut / crewCount)), 1);
    std::vector<int> crews;
    for (int crew = std::max(static_cast<int>(flatOut / 2), 1); std::ssize(crews) < crewCount; crew += step) {
        crews.push_back(crew);
    }
    CrewSweep result = sweep(kind, crews, stop);
    // A rush can need many more than the day's average.
    for (int crew = 2 * crews.back(); crew <= most && !(result.needed.baseline && result.needed.policy);
         crew *= 2) {
        const Seconds before = result.crews.back().baseline.longestResponse;
        add(result, kind, std::array{crew}, stop);
        // Twice the crew has hardly helped, so no larger one will.
        constexpr double hardlyLess = 0.95;
        if (result.crews.back().baseline.longestResponse > hardlyLess * before) {
            break;
        }
    }
    for (const ComparedRun comparedRun : bothRuns) {
        while (result.needed[comparedRun]) {
            const int enough = result.needed[comparedRun].value_or(0);
            const auto found = std::ranges::find(result.crews, enough,
                                                 [](const auto& crew) { return crew.baseline.pickers; });
            const int tooFew = found == result.crews.begin() ? 0 : found[-1].baseline.pickers;
            if (enough - tooFew == 1) {
                break;
            }
            add(result, kind, std::array{(enough + tooFew) / 2}, stop);
        }
    }
    return result;
}

int Staffing::crewShown(const CrewSweep& sweep) const {
    const int given = crewGiven();
    return given > 0 ? given
                     : sweep.needed.baseline.value_or(sweep.needed.policy.value_or(
                           sweep.crews[sweep.crews.size() / 2].baseline.pickers));
}

std::optional<Settings> Staffing::targetWithinReach(const CrewSweep& sweep) const {
    const Settings& settings = setup_->settings();
    const auto isChosen = [&](const Setting& one) { return settings.value(one) != one.initial; };
    if (sweep.needed.baseline || hasCutOffs() || isChosen(setting::responseHours) ||
        isChosen(setting::responseOf)) {
        return std::nullopt;
    }
    // With a little to spare, or it would take the very largest crew.
    constexpr double leeway = 1.1;
    const double hours = std::ceil(leeway * sweep.crews.back().baseline.p95Response / oneHour);
    return Settings()
        .set(setting::responseOf, ResponseMeasure::Percentile95)
        .set(setting::responseHours,
             std::clamp(hours, settings[setting::responseHours], setting::responseHours.most));
}

std::string Staffing::whyNoCrewWillDo(DayKind kind, const CrewSweep& sweep) const {
    const Settings& settings = setup_->settings();
    const ShiftFigures& largest =
        sweep.crews.back()[sweep.needed.baseline ? ComparedRun::Policy : ComparedRun::Baseline];
    if (waitsMostlyForPackers(largest)) {
        return say("No number of pickers meets the target, because the packers cannot keep up.");
    }
    if (largest.lateOrders) {
        return say("Even with %1, the cut-off is missed by %2.", counted(largest.pickers, "picker"),
                   counted(*largest.lateOrders, "order"));
    }
    const Seconds target = settings[setting::responseHours] * oneHour;
    const Roster roster(settings);
    const auto offDuty = std::ranges::count_if(
        day(kind).arrivals, [&](Seconds arrival) { return roster.nextOnDuty(arrival) - arrival > target; });
    if (offDuty > 0) {
        return say("No crew meets the target: %1 of that day must wait longer than that for a shift to "
                   "start. Change the shifts.",
                   counted(offDuty, "order"));
    }
    const std::string missed =
        sweep.needed.baseline ? say("No crew of up to %1 meets the target with the plan", largest.pickers)
                              : say("No crew of up to %1 meets the target", largest.pickers);
    constexpr double noticeableWaiting = 0.05;
    if (largest.waitingTime > noticeableWaiting * largest.pickingTime) {
        return say("%1: pickers are in each other's way.", missed);
    }
    return say("%1: with all of them, one order still takes %2 h.%3", missed,
               fixed(largest.longestResponse / oneHour, 1),
               settings[setting::responseOf] == ResponseMeasure::Longest && largest.p95Response <= target
                   ? ' ' + say("A target for 95 % of orders can be met.")
                   : "");
}

std::vector<std::string> Staffing::remarksOn(DayKind kind, const CrewSweep& sweep,
                                             const Pair<ShiftFigures>& shown) const {
    const Settings& settings = setup_->settings();
    std::vector<std::string> remarks;
    const auto& [before, after] = shown;
    constexpr Seconds noticeable = 60;
    if (after.work.distance < before.work.distance && after.waitingTime > before.waitingTime &&
        (after.lastDone > before.lastDone + noticeable ||
         after.meanResponse > before.meanResponse + noticeable)) {
        remarks.push_back(say("The plan walks %1 % less, but finishes later: with %2 on the floor, they wait "
                              "%3 h in all for each other, against %4 h today.",
                              fixed(percentSaved(after.work.distance, before.work.distance), 0),
                              counted(after.pickers, "picker"), fixed(after.waitingOfAll() / oneHour, 1),
                              fixed(before.waitingOfAll() / oneHour, 1)));
    }
    std::ranges::copy(remarksOnHelpers(shown, *setup_), std::back_inserter(remarks));
    if (testsTheMoveSheet(settings) && !setup_->scenario.plans.policy) {
        remarks.push_back(
            say("No move is advised, so both floors have today's slots. The Move sheet says why."));
    }
    if (setup_->rules.haveSizes() && !before.replenishersUtilisation) {
        remarks.push_back(say("The pickers make no refills. For such a day's orders those take %1 h today, "
                              "and %2 h with the plan.",
                              fixed(before.work.refilling / oneHour, 1),
                              fixed(after.work.refilling / oneHour, 1)));
    }
    if (!sweep.needed.baseline || !sweep.needed.policy) {
        remarks.push_back(whyNoCrewWillDo(kind, sweep));
    }
    if (day(kind).date) {
        remarks.push_back(
            hasOtherDays(*setup_)
                ? say("Both days are chosen from all the orders. Reslot's plan is made without them.")
                : say("The orders cover so few days that a plan has seen part of these two, so its saving is "
                      "overstated."));
        if (day(kind).arrivesByProfile && settings[setting::arrivals] != Arrivals::HourlyProfile) {
            remarks.emplace_back(
                say("The orders have no times of day, so they arrive by the hourly profile."));
        }
    }
    if (!day(kind).date && settings[setting::ordersPerDay] == 0) {
        remarks.push_back(
            say("The orders have no dates, so a typical day is taken to have %1. Set the orders a day.",
                counted(day(DayKind::Typical).orders.size(), "order")));
    }
    if (after.people > after.pickers) {
        remarks.push_back(
            say("Pickers are counted on the floor at once. In %1 a day, a crew of %2 is %3 people.",
                counted(after.people / after.pickers, "shift"), after.pickers, after.people));
    }
    return remarks;
}

} // namespace reslot
