#include "core/simulation/shifts/shift.h"

#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/simulation/shifts/shift_run.h"

#include <algorithm>
#include <numeric>

namespace reslot {

namespace {

WorkModel modelInShift(ComparedRun comparedRun, const Setup& setup) {
    const Settings& settings = setup.settings();
    WorkModel model = workModelOf(setup, comparedRun);
    // Every crew that is tried must get the same carts, and faces that start the day full would hide most of
    // its refills.
    model.batching.limits = {};
    model.refills.count = RefillCount::InTheLongRun;
    const bool moves = comparedRun == ComparedRun::Policy && settings[setting::shiftMoves];
    return moves ? model.withMovesInRoute(settings[setting::policy], settings) : model;
}

std::optional<double> utilisationOf(std::span<const std::vector<Errand>> posts, Seconds paid) {
    if (posts.empty()) {
        return std::nullopt;
    }
    Seconds busy = 0;
    for (const std::vector<Errand>& errands : posts) {
        std::ranges::for_each(errands, [&busy](const Errand& errand) { busy += errand.end - errand.start; });
    }
    return std::min(busy / static_cast<double>(posts.size()) / paid, 1.0);
}

} // namespace

Outing::Progress Outing::progressAt(Seconds time) const {
    Seconds elapsed = time - start;
    for (const Wait& wait : waits) {
        const Seconds begins = (wait.at - from) / pace;
        if (elapsed < begins) {
            break;
        }
        if (elapsed < begins + wait.length) {
            return {wait.at, &wait, elapsed - begins};
        }
        elapsed -= wait.length;
    }
    return {from + elapsed * pace};
}

Seconds ShiftFigures::response(ResponseMeasure measure) const {
    if (measure == ResponseMeasure::Mean) {
        return meanResponse;
    }
    return measure == ResponseMeasure::Percentile95 ? p95Response : longestResponse;
}

void Shift::sumUp(const WorkDay& day, const Roster& roster) {
    if (!day.dueTimes.empty()) {
        figures.lateOrders = std::transform_reduce(doneAt.begin(), doneAt.end(), day.dueTimes.begin(),
                                                   std::size_t{0}, std::plus(), std::greater());
    }
    std::vector<Seconds> responses(doneAt.size());
    std::ranges::transform(doneAt, day.arrivals, responses.begin(), std::minus());
    figures.meanResponse =
        std::reduce(responses.begin(), responses.end()) / static_cast<double>(responses.size());
    figures.meanUntilPacked = std::transform_reduce(doneAt.begin(), doneAt.end(), pickedAt.begin(),
                                                    Seconds(0), std::plus(), std::minus()) /
                              static_cast<double>(doneAt.size());
    figures.longestResponse = std::ranges::max(responses);
    const auto percentile = responses.begin() + (95 * std::ssize(responses) - 1) / 100;
    std::ranges::nth_element(responses, percentile);
    figures.p95Response = *percentile;
    doneTimes = doneAt;
    std::ranges::sort(doneTimes);
    figures.lastDone = doneTimes.back();

    figures.people = figures.pickers * roster.shifts();
    figures.pickingTime /= figures.pickers;
    figures.waitingTime /= figures.pickers;
    figures.waitingForRefills /= figures.pickers;
    figures.walkingPerPicker = figures.work.distance / figures.people;
    // A tour that runs into a break is finished, and that time is paid as well.
    const Seconds paid = roster.dutyUntil(std::max(figures.lastDone, roster.end()));
    figures.utilisation = std::min(figures.pickingTime / paid, 1.0);
    for (ZoneFigures& zone : figures.zones) {
        zone.utilisation = std::min(zone.busy / std::max(zone.pickers, 1) / paid, 1.0);
    }
    std::erase_if(figures.zones,
                  [](const ZoneFigures& zone) { return zone.pickers == 0 && zone.picks == 0; });
    figures.packersUtilisation = utilisationOf(packing, paid);
    figures.replenishersUtilisation = utilisationOf(refilling, paid);

    figures.backlogAtClose = backlogAt(roster.end(), day);
    for (std::size_t order = 0, done = 0; order < day.arrivals.size(); ++order) {
        while (done <= order && doneTimes[done] <= day.arrivals[order]) {
            ++done;
        }
        figures.peakBacklog = std::max(figures.peakBacklog, order + 1 - done);
    }
}

std::size_t Shift::backlogAt(Seconds time, const WorkDay& day) const {
    return (std::ranges::upper_bound(day.arrivals, time) - day.arrivals.begin()) -
           (std::ranges::upper_bound(doneTimes, time) - doneTimes.begin());
}

Shift simulateShift(const Setup& setup, ComparedRun comparedRun, const WorkDay& day, int pickers,
                    ShiftDetail detail, const std::stop_token& stop) {
    return ShiftRun(setup, modelInShift(comparedRun, setup), setup.startingStock[comparedRun], day, pickers,
                    detail, stop)
        .run();
}

ShiftFigures simulateShiftUnder(const WorkModel& model, const Stock& stock, const Setup& setup,
                                const WorkDay& day, int pickers, const std::stop_token& stop) {
    return ShiftRun(setup, model, stock, day, pickers, ShiftDetail::Figures, stop).run().figures;
}

} // namespace reslot
