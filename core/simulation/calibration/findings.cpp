#include "core/simulation/calibration/findings.h"

#include "core/base/range.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/rules/crew_settings.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/saving_forecast.h"

#include <cmath>

namespace reslot {
namespace {

/// As a share of the real hours.
constexpr double closeEnough = 0.15;

std::string howFarOff(double modelled, double real) {
    const double percent = 100 * (modelled / real - 1);
    if (std::abs(percent) < 1) {
        return say("within 1 % of");
    }
    return percent > 0 ? say("%1 % above", fixed(percent, 0)) : say("%1 % below", fixed(-percent, 0));
}

/// The log's hours are those of only so large a share of its picks.
void holdAgainstTheLog(Calibration& found, double shareOfPicks) {
    double real = 0;
    double simulated = 0;
    double formed = 0;
    for (const Calibration::Day& day : found.days) {
        real += day.realHours;
        simulated += day.simulatedHours;
        formed += shareOfPicks * day.hoursInFormedTours;
    }
    const auto isClose = [real](double hours) { return std::abs(hours - real) <= closeEnough * real; };
    found.fitsTheLog = isClose(simulated) && isClose(formed);
    found.findings.push_back(say(
        "With these findings, the model gives %1 h for the log's own tours. That is %2 the %3 h that they "
        "really took, without breaks. If Reslot puts the tours together itself, the same picks take %4 h.",
        fixed(simulated, 0), howFarOff(simulated, real), fixed(real, 0), fixed(formed, 0)));
    if (!isClose(simulated)) {
        found.findings.push_back(
            say("That is too far off, so these findings are not advised. Check the floor and its depot."));
    } else if (!isClose(formed)) {
        found.findings.push_back(say("That is too far off, so these findings are not advised. Your tours are "
                                     "put together in another way than Reslot's."));
    }
}

void addFindingsOnTheFloor(Calibration& found, const Setup& fitted) {
    const auto listed = [&](const TextSetting& one, const auto& words) {
        std::string text;
        for (const auto& [name, value] : namedValuesIn(found.settings, one, "")) {
            text += (text.empty() ? "" : ", ") + words(name, value);
        }
        return text;
    };
    if (fitted.floor->zoning() != nullptr && found.settings.isGiven(setting::zonePicking)) {
        const std::string aisles =
            listed(setting::zoneAisles, [](std::string_view zone, std::string_view some) {
                return say("%1 has the aisles %2", zone, some);
            });
        const std::string crews =
            listed(setting::zonePickers, [](std::string_view zone, std::string_view count) {
                return say("%1 in %2", count, zone);
            });
        found.findings.push_back(
            (aisles.empty() ? say("Tours keep to the pick zones.")
                            : say("Tours keep to zones: %1.", aisles)) +
            (crews.empty() ? "" : ' ' + say("On a busy day the pickers are %1.", crews)));
    }
    if (const std::string benches = listed(setting::zoneBenches,
                                           [](std::string_view zone, std::string_view location) {
                                               return say("%1 near %2", zone, location);
                                           });
        !benches.empty()) {
        found.findings.push_back(say("There is too little time between tours to walk to the depot, so these "
                                     "zones have a bench of their own: %1. The places are guesses.",
                                     benches));
    }
    if (found.building) {
        found.findings.push_back(say("Found to be one-way: %1.", counted(found.oneWayLanes, "aisle")));
    }
}

} // namespace

void addFindings(Calibration& found, const Setup& fitted, std::size_t picksLeftOut) {
    constexpr double keptWell = 0.9;
    const auto within = [](const Estimate& value, int decimals) {
        const std::string margin = fixed(value.margin, decimals);
        return margin == fixed(0, decimals) ? fixed(value.mean, decimals)
                                            : say("%1 ± %2", fixed(value.mean, decimals), margin);
    };
    std::vector<std::string>& findings = found.findings;
    findings.push_back(say("Pickers walk at %1 m/s, and a pick takes %2 s.", within(found.walkingSpeed, 2),
                           within(found.pickSeconds, 1)));
    if (found.unitSeconds > 0) {
        findings.push_back(say("Each unit of a pick takes %1 s more.", fixed(found.unitSeconds, 2)));
    }
    findings.push_back(found.tourSeconds
                           ? say("Between two tours they spend %1 s.", within(*found.tourSeconds, 0))
                           : say("The time between tours needs a log that names the pickers."));
    if (found.pickersMostlyWait) {
        findings.push_back(say("That time is a rough guess. Between most tours pickers wait for orders, "
                               "which is not counted as work."));
    }
    const std::string cart = counted(found.cartOrders, "order");
    findings.push_back(
        fitted.floor->zoning() == nullptr
            ? say("A usual tour takes %1.", cart)
            : say("A full cart holds %1. A zone's tour has only those with a pick in that zone.", cart));
    if (!namesTours(*fitted.scenario.orders->log) && found.cartOrders > 1) {
        findings.push_back(say("The log names no tours. They were pieced together from orders that overlap, "
                               "so all these figures are rough, and the time between tours is too low."));
    }
    const Calibration::RuleFit& best = found.rules.front();
    findings.push_back(
        say("The routing that fits best is %1: %2 % of the steps follow it.",
            labelOn(*fitted.floor, best.rule), fixed(100 * best.shareInSequence, 0)) +
        (best.shareInSequence < keptWell ? ' ' + say("That is few, so the speed is doubtful.") : ""));
    addFindingsOnTheFloor(found, fitted);
    findings.push_back(
        found.isDepotMoved
            ? say("The depot fits best %1.", answerTo(Assumption::Depot, fitted))
            : (fitted.floor->isGrid() && fitted.floor->zoning() == nullptr && found.tourSeconds
                   ? say("No depot fits clearly better than the one %1.", answerTo(Assumption::Depot, fitted))
                   : say("No other depot was tried.")));
    holdAgainstTheLog(found, 1 - static_cast<double>(picksLeftOut) /
                                     static_cast<double>(fitted.scenario.orders->log->entries.size()));
    if (picksLeftOut > 0) {
        findings.push_back(say("Missing from the log's hours, because they have no picker, no tour or no "
                               "location on the floor: %1.",
                               counted(picksLeftOut, "pick")));
    }
}

std::string wordsOnHoursWorked(double modelled, const Setup& setup) {
    const double worked = setup.settings()[setting::hoursWorked];
    const std::string dates = datesOf({0, setup.orders->size()}, *setup.orders);
    if (worked == 0) {
        return say("The model gives %1 h of picking %2. Give the hours that it really took, to see how far "
                   "it is off.",
                   roughly(modelled), dates);
    }
    const std::string words = say("The model gives %1 h of picking %2, which is %3 your %4 h.",
                                  roughly(modelled), dates, howFarOff(modelled, worked), worked);
    return std::abs(modelled / worked - 1) <= closeEnough
               ? words
               : words + ' ' +
                     say("Savings may be off by as much. Check the carts, the floor's size and the pace.");
}

} // namespace reslot
