#include "core/simulation/advice/follow_up.h"

#include "core/base/jobs/budget.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/simulation/advice/picks_since.h"
#include "core/simulation/plans/saving_forecast.h"

#include <set>

namespace reslot {

namespace {

/// Enough for thirds with a spread each.
constexpr std::size_t mostPeriods = 30;

using SomePeriods = std::span<const FollowUp::Period>;

double ordersIn(SomePeriods some) {
    return static_cast<double>(some.back().orders.end - some.front().orders.first);
}

/// In the unit of the promise.
Estimate achievedIn(SomePeriods some, const FollowUp& followed) {
    const Saving saved = followed.savingIn(some);
    return followed.isHeldToWalking() ? saved.walkingPercent() : saved.hours();
}

std::size_t skusWhere(const FollowUp& followed, bool (*holds)(const MoveProgress&)) {
    std::set<std::string_view> skus;
    for (std::size_t move = 0; move < followed.moves.size(); ++move) {
        if (holds(followed.moves[move])) {
            skus.insert(followed.sheet().moves[move].skuKey);
        }
    }
    return skus.size();
}

/// A sheet that is far from done falls short of its promise for that reason.
bool isAllButDone(const FollowUp& followed) {
    constexpr double mostOfASheet = 0.9;
    return static_cast<double>(followed.movesMade()) >=
           mostOfASheet * static_cast<double>(followed.moves.size());
}

std::string againstThePromise(const FollowUp& followed, const Range& promise) {
    const double saved = achievedIn(followed.periodsSinceTheMoves(), followed).mean;
    const std::string promised = followed.isHeldToWalking()
                                     ? say("%1 % of the walking", roughly(promise))
                                     : say("%1 h for this many orders", roughly(promise));
    // The promise is the range as it was printed, which is rounded outwards.
    const bool isWithin = roughly(Range{std::min(promise.low, saved), promise.likely,
                                        std::max(promise.high, saved)}) == roughly(promise);
    if (followed.movesMade() == 0 || (!isWithin && saved < promise.low && !isAllButDone(followed))) {
        return say("The promise of %1 was for the whole sheet.", promised);
    }
    if (isWithin) {
        return say("That is within the promised %1.", promised);
    }
    return saved < promise.low ? say("That is below the promised %1.", promised)
                               : say("That is above the promised %1.", promised);
}

std::string wordsOnSaving(SomePeriods some, const FollowUp& followed) {
    const Saving saved = followed.savingIn(some);
    const OrderRange orders{some.front().orders.first, some.back().orders.end};
    const std::string which = message(counted(orders.size(), "order"), " ",
                                      datesOf(orders, followed.setup->scenario.orders->orders));
    return followed.isHeldToWalking()
               ? say("On %1 they saved %2 h before the crew's work, and %3 % of the walking.", which,
                     roughly(saved.hours().mean), roughly(saved.walkingPercent().mean))
               : say("On %1 they saved %2 h before the crew's work.", which, roughly(saved.hours().mean));
}

std::string wordsOnBalance(double saved, double crewHours) {
    return saved >= crewHours ? say("After the crew's %1 h, they are %2 h ahead.", roughly(crewHours),
                                    roughly(saved - crewHours))
                              : say("The crew's work took %1 h. Still to be earned back: %2 h.",
                                    roughly(crewHours), roughly(crewHours - saved));
}

} // namespace

std::size_t FollowUp::movesMade() const {
    return std::ranges::count_if(moves, &MoveProgress::isMade);
}

std::size_t FollowUp::skusSeenDone() const {
    return skusWhere(*this, [](const MoveProgress& move) { return move.isSeenDone; });
}

std::size_t FollowUp::skusSeenOpen() const {
    return skusWhere(*this, [](const MoveProgress& move) { return move.pickedAt != noSlot; }) -
           skusSeenDone();
}

Saving FollowUp::savingIn(std::span<const Period> some) const {
    Pair<Measurement> measured{{setup->labour(), {}}, {setup->labour(), {}}};
    for (const Period& period : some) {
        measured.baseline.work.push_back(period.work.baseline);
        measured.policy.work.push_back(period.work.policy);
    }
    return savingBetween(measured.baseline, measured.policy);
}

std::optional<double> FollowUp::crewHours() const {
    const std::optional<PromisedHours>& promised = sheet().promisedHours;
    return promised ? std::optional(promised->crewHours * static_cast<double>(movesMade()) /
                                    static_cast<double>(moves.size()))
                    : std::nullopt;
}

std::optional<Range> FollowUp::promiseFor(std::span<const Period> some) const {
    if (some.empty()) {
        return std::nullopt;
    }
    const std::optional<PromisedHours>& promised = sheet().promisedHours;
    return promised ? promised->saved.times(ordersIn(some) / promised->orders) : sheet().promisedWalking;
}

std::span<const FollowUp::Period> FollowUp::periodsSinceTheMoves() const {
    const auto isUnderWay = [](const Period& period) {
        return 5 * period.picksAtOldSlots > period.picksOfMoved;
    };
    return {std::find_if(periods.rbegin(), periods.rend(), isUnderWay).base(), periods.end()};
}

std::span<const FollowUp::Period> FollowUp::latestPeriods() const {
    const std::span<const Period> since = periodsSinceTheMoves().empty() ? periods : periodsSinceTheMoves();
    return since.last((since.size() + 2) / 3);
}

bool FollowUp::isStale() const {
    const std::span<const Period> since = periodsSinceTheMoves();
    const std::size_t third = since.size() / 3;
    if (third < 2) {
        return false;
    }
    double expected = 0;
    for (const std::span<const Period> earlier : {since.first(third), since.subspan(third, third)}) {
        const Estimate then = achievedIn(earlier, *this);
        const double scale = isHeldToWalking() ? 1 : ordersIn(latestPeriods()) / ordersIn(earlier);
        expected = std::max(expected, then.mean > then.margin ? scale * then.mean / 2 : 0);
    }
    if (isAllButDone(*this)) {
        expected = std::max(expected, promiseFor(latestPeriods()).value_or(Range()).low);
    }
    const Estimate lately = achievedIn(latestPeriods(), *this);
    return expected > 0 && lately.mean + lately.margin < expected;
}

std::string FollowUp::verdict() const {
    std::string words = say("Moves made: %1 of %2.", movesMade(), moves.size());
    const auto add = [&words](const std::string& sentence) { words += ' ' + sentence; };
    if (periods.empty()) {
        add(say("No orders have come since. Add the next export to see what the moves save."));
        return words;
    }
    if (const double crew = crewHours().value_or(0); crew > 0) {
        add(wordsOnBalance(saving().hours().mean, crew));
    }
    add(wordsOnSaving(periods, *this));
    const std::span<const Period> since = periodsSinceTheMoves();
    if (!since.empty() && since.size() < periods.size()) {
        add(say("The moves were not all made at once.") + ' ' + wordsOnSaving(since, *this));
    }
    if (const std::optional<Range> promise = promiseFor(since)) {
        add(againstThePromise(*this, *promise));
    }
    return words;
}

std::vector<std::string> FollowUp::warnings() const {
    std::vector<std::string> all;
    if (const std::size_t doubted = std::ranges::count_if(
            moves, [](const MoveProgress& move) { return move.isMade && move.isSeenOpen(); });
        doubted > 0) {
        all.push_back(say("Counted as made, but last picked at the old slot: %1. They were made after that "
                          "pick, or not at all.",
                          counted(doubted, "move")));
    }
    if (isStale()) {
        all.push_back(say("The slots no longer suit the demand: on the latest %1 it saved only %2 h.",
                          counted(std::llround(ordersIn(latestPeriods())), "order"),
                          roughly(savingIn(latestPeriods()).hours().mean)));
    }
    if (sampleNote) {
        all.push_back(*sampleNote);
    }
    if (!isAsPicked && !periods.empty()) {
        all.push_back(say("These orders name no locations, so the moves that are ticked off count from the "
                          "first of them."));
    }
    return all;
}

FollowUp followUp(std::shared_ptr<const Setup> setup, std::size_t sheet, const std::stop_token& stop) {
    FollowUp followed{.setup = std::move(setup), .number = sheet};
    const Scenario& scenario = followed.setup->scenario;
    followed.moves = progressOf(sheet, scenario, *followed.setup->floor);
    followed.orders = ordersUnder(sheet, scenario);

    constexpr double shareOfTimeForEachSide = 0.05;
    const OrderSample sample =
        sampleMeasurableIn(scenario.settings[setting::seconds] * shareOfTimeForEachSide,
                           comparingModelOf(*followed.setup), *followed.setup, stop);
    followed.programme = progressOfProgramme(*followed.setup, sheet, sample, stop);
    if (followed.orders.size() == 0) {
        return followed;
    }

    const PicksSince picks(followed.sheet(), followed.moves, followed.orders, *followed.setup);
    const WayOfWorking way = WayOfWorking::from(scenario.settings);
    const Periods periods = Periods::even({0, followed.orders.size()}, sample, mostPeriods);
    followed.sampleNote = noteOnSample(periods);
    const Pair<Measurement> measured{picks.measured(ComparedRun::Baseline, way, periods, stop),
                                     picks.measured(ComparedRun::Policy, way, periods, stop)};
    for (std::size_t period = 0; period < periods.size(); ++period) {
        const auto [ofMoved, atOldSlots] = picks.picksOfMovedIn(periods[period]);
        followed.periods.push_back(
            {{followed.orders.first + periods[period].first, followed.orders.first + periods[period].end},
             {measured.baseline.work[period], measured.policy.work[period]},
             ofMoved,
             atOldSlots});
    }
    followed.isAsPicked = picks.nameLocations();
    return followed;
}

} // namespace reslot
