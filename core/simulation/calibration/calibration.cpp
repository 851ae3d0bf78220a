#include "core/simulation/calibration/calibration.h"

#include "core/base/errors.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/rules/crew_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/guesses.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/calibration/findings.h"
#include "core/simulation/calibration/logged_walks.h"
#include "core/simulation/calibration/logged_zones.h"
#include "core/simulation/calibration/one_way_aisles.h"
#include "core/simulation/plans/saving_forecast.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numeric>

namespace reslot {
namespace {

/// More add time, and no precision that matters.
constexpr std::size_t mostWalksFitted = 5000;

struct FittedRule {
    Calibration::RuleFit figures;
    RuledWalks walks;
    PaceFit pace;
};

/// Of the rules whose sequence the pickers keep about as well as any, the one that explains their times best.
std::vector<FittedRule> fitRules(std::span<const LoggedWalk> walks, const Floor& floor,
                                 const std::stop_token& stop) {
    constexpr double aboutAsWell = 0.03;
    std::vector<FittedRule> fits;
    double bestShare = 0;
    for (const Routing rule : setting::routing.values()) {
        throwIfCancelled(stop);
        // In a building, one sweep stands in for all the rules that need a grid.
        if (!floor.isGrid() && needsAGrid(rule) && rule != Routing::SShape) {
            continue;
        }
        RuledWalks ruled = walkedBy(rule, walks, floor);
        if (const std::optional<PaceFit> pace = fitPace(ruled.withinTours);
            pace && pace->speed <= setting::walkingSpeed.most && pace->speed >= setting::walkingSpeed.least) {
            bestShare = std::max(bestShare, ruled.shareInSequence);
            fits.push_back(
                {{rule, ruled.shareInSequence, misfitOf(*pace, ruled.withinTours)}, std::move(ruled), *pace});
        }
    }
    if (fits.empty()) {
        throw InputError(say("The times between picks do not grow with the walk between them, so no pace can "
                             "be fitted. Each pick "
                             "needs the time at which it was made, and not that of its order or its tour."));
    }
    std::ranges::stable_sort(fits, {}, [&](const FittedRule& fit) {
        return std::pair(fit.figures.shareInSequence < bestShare - aboutAsWell, fit.figures.misfit);
    });
    return fits;
}

/// A log on one scenario's floor.
struct FittedLog {
    std::shared_ptr<const Setup> setup;
    std::vector<LoggedWalk> walks;
    /// The best first. Empty until fitted().
    std::vector<FittedRule> fits = {};

    static FittedLog on(const Scenario& scenario, const std::stop_token& stop) {
        std::shared_ptr<const Setup> setup = prepare(scenario, stop);
        return {setup, walksIn(*scenario.orders, *setup->floor)};
    }
    FittedLog fitted(const std::stop_token& stop) && {
        fits = fitRules(sample(), *setup->floor, stop);
        return std::move(*this);
    }
    std::span<const LoggedWalk> sample() const {
        return std::span(walks).first(std::min(walks.size(), mostWalksFitted));
    }
};

/// Moving the depot by a log does not make a proposed floor the user's own.
Scenario withFindings(const Scenario& scenario, const Settings& changes) {
    Scenario changed = withSettings(scenario, changes);
    changed.ownFloor = scenario.ownFloor;
    return changed;
}

/// With the zones and their benches, or else with the depot, that the log shows.
FittedLog withWhereToursStart(FittedLog log, Calibration& found, const std::stop_token& stop) {
    const auto refit = [&] {
        log = FittedLog::on(withFindings(log.setup->scenario, found.settings), stop).fitted(stop);
    };
    found.settings = zonePickingIn(log.walks, *log.setup);
    if (found.settings.isGiven(setting::zonePicking)) {
        refit();
        const Floor& floor = *log.setup->floor;
        if (const std::string benches =
                floor.zoning() != nullptr ? benchesIn(log.walks, log.fits.front().pace, floor) : "";
            !benches.empty()) {
            const std::string given(log.setup->settings()[setting::zoneBenches]);
            found.settings.set(setting::zoneBenches, given.empty() ? benches : message(given, ",", benches));
            refit();
        }
    } else if (const auto depot =
                   log.setup->floor->isGrid()
                       ? betterDepotFor(log.sample(), log.fits.front().pace.speed, *log.setup->floor)
                       : std::nullopt) {
        found.isDepotMoved = true;
        found.settings.set(setting::depotAisle, depot->first + 1)
            .set(setting::depotCrossAisle, depot->second);
        refit();
    }
    return log;
}

/// Aisles are only taken for one-way if that explains the times clearly better.
FittedLog withOneWayAisles(FittedLog log, Calibration& found, const std::stop_token& stop) {
    constexpr double clearlyBetter = 0.9;
    if (lanesWalkedOneWay(log.walks, *log.setup->floor).size() < 2) {
        return log;
    }
    const Scenario& scenario = log.setup->scenario;
    try {
        const FittedLog drawn = FittedLog::on(
            withBuilding(scenario,
                         std::make_shared<const Building>(startingBuildingOf(scenario, *log.setup->floor))),
            stop);
        const std::map<LaneId, bool> lanes = lanesWalkedOneWay(drawn.walks, *drawn.setup->floor);
        const auto building = std::make_shared<const Building>(withOneWayLanes(lanes, *drawn.setup->floor));
        FittedLog oneWay = FittedLog::on(withBuilding(scenario, building), stop).fitted(stop);
        if (oneWay.fits.front().figures.misfit < clearlyBetter * log.fits.front().figures.misfit) {
            found.building = building;
            found.oneWayLanes = lanes.size();
            return oneWay;
        }
    } catch (const InputError&) {
        return log; // With those directions, some racks could not be reached or left.
    }
    return log;
}

/// The margins come from fitting parts of the log by themselves.
void takePace(const FittedRule& fit, Calibration& found) {
    constexpr std::size_t parts = 8;
    const auto partOf = [](std::span<const TimedLeg> legs, std::size_t part) {
        return legs.subspan(part * legs.size() / parts, legs.size() / parts);
    };
    std::vector<double> speeds;
    std::vector<double> picks;
    std::vector<double> tours;
    const std::vector<TimedLeg> changes = withoutWaitsForOrders(fit.pace, fit.walks.betweenTours);
    for (std::size_t part = 0; part < parts; ++part) {
        if (const std::optional<PaceFit> pace = fitPace(partOf(fit.walks.withinTours, part))) {
            speeds.push_back(pace->speed.value());
            picks.push_back(pace->perPick.value());
            if (fit.walks.betweenTours.size() >= parts && changes.size() > part) {
                tours.push_back(timeBetweenTours(*pace, changes.size() >= parts
                                                            ? partOf(changes, part)
                                                            : std::span(changes).subspan(part, 1))
                                    .value());
            }
        }
    }
    found.walkingSpeed = {fit.pace.speed.value(), estimateFrom(speeds).margin};
    found.pickSeconds = {std::min(fit.pace.perPick.value(), setting::pickSeconds.most),
                         estimateFrom(picks).margin};
    found.settings.set(setting::walkingSpeed, std::round(100 * found.walkingSpeed.mean) / 100)
        .set(setting::pickSeconds, std::round(10 * found.pickSeconds.mean) / 10);
    found.unitSeconds = std::min(fit.pace.perUnit.value(), setting::unitSeconds.most);
    if (found.unitSeconds > 0) {
        found.settings.set(setting::unitSeconds, std::round(100 * found.unitSeconds.value()) / 100);
    }
    if (!tours.empty()) {
        const double seconds =
            std::min(timeBetweenTours(fit.pace, fit.walks.betweenTours).value(), setting::depotSeconds.most);
        found.pickersMostlyWait = doPickersMostlyWait(fit.pace, fit.walks.betweenTours);
        found.tourSeconds = {seconds, estimateFrom(tours).margin};
        found.settings.set(setting::depotSeconds, std::round(seconds));
    }
}

/// The pickers' hours in each period, from today's slots.
std::vector<double> pickersHoursIn(const Periods& periods, const Setup& setup, const std::stop_token& stop) {
    const Measurement measured =
        measure(comparingModelOf(setup), uncountedStockOf(setup), *setup.orders, periods, {stop});
    std::vector<double> hours;
    std::ranges::transform(measured.work, std::back_inserter(hours),
                           [&](const Work& work) { return measured.labour.pickersTimeFor(work) / oneHour; });
    return hours;
}

/// The log's hours on each day. A leg with a break in it, and the way to a shift's first pick and back from
/// its last, count as the fit expects them.
std::map<Timestamp, double> realHoursByDay(std::span<const LoggedWalk> walks, const FittedRule& fit,
                                           Seconds perTour, const Floor& floor) {
    std::map<Timestamp, double> hours;
    const auto worked = [&](const TimedLeg& leg, Seconds more) {
        const Seconds expected = fit.pace.timeFor(leg) + more;
        return leg.time > fit.pace.breakFrom * expected ? expected : leg.time;
    };
    for (auto first = walks.begin(); first != walks.end();) {
        const auto end = std::find_if_not(first + 1, walks.end(), std::mem_fn(&LoggedWalk::followsOn));
        std::vector<LoggedWalk> shift(first, end);
        const RuledWalks ruled = walkedBy(fit.figures.rule, shift, floor);
        Seconds time = perTour + fit.pace.timeFor({0,
                                                   floor.fromStart(floor.spotOf(first->slots.front())) +
                                                       floor.toEnd(floor.spotOf(shift.back().slots.back())),
                                                   1, first->units.front()});
        std::ranges::for_each(ruled.withinTours, [&](const TimedLeg& leg) { time += worked(leg, 0); });
        std::ranges::for_each(ruled.betweenTours, [&](const TimedLeg& leg) { time += worked(leg, perTour); });
        // A shift that runs over midnight is shared out by its tours.
        for (const LoggedWalk& walk : shift) {
            hours[walk.times.front() / secondsPerDay * secondsPerDay] +=
                time / oneHour / static_cast<double>(shift.size());
        }
        first = end;
    }
    return hours;
}

std::map<Timestamp, double> hoursOfOwnTours(std::span<const LoggedWalk> walks, const Setup& fitted) {
    const std::unique_ptr<Router> router = comparingModelOf(fitted).router();
    std::map<Timestamp, double> hours;
    std::vector<SpotId> spots;
    for (const LoggedWalk& walk : walks) {
        spots.clear();
        std::ranges::transform(walk.slots, std::back_inserter(spots),
                               [&](SlotId slot) { return fitted.floor->spotOf(slot); });
        hours[walk.times.front() / secondsPerDay * secondsPerDay] +=
            fitted.labour().hoursFor({.distance = router->length(spots),
                                      .picks = std::ssize(spots),
                                      .tours = 1,
                                      .reaching = fitted.settings()[setting::unitSeconds] *
                                                  std::reduce(walk.units.begin(), walk.units.end())});
    }
    return hours;
}

std::vector<Calibration::Day> daysOf(const std::map<Timestamp, double>& realHours,
                                     const std::map<Timestamp, double>& ofOwnTours, const Setup& setup,
                                     const std::stop_token& stop) {
    const Orders& orders = *setup.orders;
    const auto midnightOf = [&](std::size_t order) {
        return orders.time(order).value_or(0) / secondsPerDay * secondsPerDay;
    };
    std::vector<std::size_t> starts{0};
    for (std::size_t order = 1; order <= orders.size(); ++order) {
        if (order == orders.size() || midnightOf(order) != midnightOf(order - 1)) {
            starts.push_back(order);
        }
    }
    const std::vector<double> hours = pickersHoursIn(Periods(starts), setup, stop);
    std::vector<Calibration::Day> days;
    for (std::size_t day = 0; day < hours.size(); ++day) {
        if (const auto real = realHours.find(midnightOf(starts[day])); real != realHours.end()) {
            days.push_back({real->first, real->second, ofOwnTours.at(real->first), hours[day]});
        }
    }
    return days;
}

} // namespace

bool hasPickLog(const Scenario& scenario) {
    return scenario.orders && scenario.orders->log && !scenario.orders->log->stamps.empty();
}

Calibration calibrate(const Scenario& scenario, const std::stop_token& stop) {
    constexpr std::size_t fewestSteps = 100;
    if (!hasPickLog(scenario)) {
        throw InputError(say("The orders name neither pickers nor tours. A log needs one of them, and the "
                             "location and the time of each pick."));
    }
    const PickLog& log = *scenario.orders->log;
    FittedLog asGiven = FittedLog::on(withoutPlans(scenario), stop);
    std::size_t picks = 0;
    std::ranges::for_each(asGiven.walks, [&](const LoggedWalk& walk) { picks += walk.slots.size(); });
    if (picks - asGiven.walks.size() < fewestSteps) {
        throw InputError(say("The log has %1 from one pick of a tour to the next, with both locations on the "
                             "floor. A fit needs %2.",
                             counted(picks - asGiven.walks.size(), "step"), fewestSteps));
    }
    Calibration found{};
    const auto [setup, walks, fits] =
        withOneWayAisles(withWhereToursStart(std::move(asGiven).fitted(stop), found, stop), found, stop);
    std::ranges::transform(fits, std::back_inserter(found.rules), &FittedRule::figures);
    takePace(fits.front(), found);
    // A zone's tour lacks the orders that have no pick there.
    found.cartOrders = namesTours(log) && setup->floor->zoning() == nullptr ? scenario.orders->ordersPerTour
                                                                            : ordersOnAFullCart(log);
    found.settings.set(setting::routing, found.rules.front().rule).overrideWith(cartsFor(found.cartOrders));
    if (scenario.settings[setting::batching] != Batching::Single && found.cartOrders > 1) {
        found.settings.reset(setting::batching); // The user knows how carts are filled, and the log does not.
    }
    const Calibration withoutDays = found;
    const auto heldAgainstTheLog = [&, &setup = setup, &walks = walks, &fits = fits](const Settings& more) {
        Calibration tried = withoutDays;
        tried.settings.overrideWith(more);
        const std::shared_ptr<const Setup> fitted =
            prepare(withFindings(setup->scenario, tried.settings), stop);
        tried.days =
            daysOf(realHoursByDay(walks, fits.front(), tried.settings[setting::depotSeconds], *setup->floor),
                   hoursOfOwnTours(walks, *fitted), *fitted, stop);
        addFindings(tried, *fitted, log.entries.size() - picks);
        return tried;
    };
    found = heldAgainstTheLog({});
    if (!found.fitsTheLog && found.settings[setting::batching] == Batching::AsTheyCome) {
        // Carts may be filled with orders that lie close together.
        if (Calibration closer = heldAgainstTheLog(Settings().set(setting::batching, Batching::BySavings));
            closer.fitsTheLog) {
            closer.findings.push_back(say("Your carts are filled with orders that lie close together. Taken "
                                          "as they come, the orders would take longer than they did."));
            return closer;
        }
    }
    return found;
}

Scenario withCalibration(const Scenario& scenario, const Calibration& found) {
    if (!found.fitsTheLog) {
        return scenario;
    }
    Settings changes = found.settings;
    changes.overrideWith(confirming(std::array{Assumption::Routing, Assumption::Pace}, scenario.settings));
    const Scenario fitted = withFindings(scenario, changes);
    return found.building ? withBuilding(fitted, found.building) : fitted;
}

double modelledHours(const Setup& setup, const std::stop_token& stop) {
    return pickersHoursIn(Periods(OrderRange{0, setup.orders->size()}), setup, stop).front();
}

} // namespace reslot
