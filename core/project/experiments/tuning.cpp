#include "core/project/experiments/tuning.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/base/jobs/parallel.h"
#include "core/base/words.h"
#include "core/evaluation/measure.h"
#include "core/evaluation/sampling.h"
#include "core/evaluation/saving.h"
#include "core/methods/in_route/gain/gain_policy.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/run_settings.h"
#include "core/scenario/setup.h"

#include <algorithm>

namespace reslot {
namespace {

/// The work with the policy, on some of the setup's orders and with other settings.
Measurement workOn(const Setup& setup, const Periods& periods, const Settings& changes,
                   const std::stop_token& stop) {
    Settings settings = setup.settings();
    settings.overrideWith(changes);
    checkCart(*setup.orders, settings);
    // The time limit is that of all the runs, and a search for batches must give each of them the same.
    settings.reset(setting::seconds);
    const WorkModel model = workModelOf(setup, ComparedRun::Policy, settings)
                                .withMovesInRoute(settings[setting::policy], settings);
    return measure(model, setup.startingStock.policy, *setup.orders, periods, {stop});
}

double hoursOn(const Setup& setup, OrderRange orders, const Settings& changes, const std::stop_token& stop) {
    return workOn(setup, Periods(orders), changes, stop).hours();
}

OrderRange ordersToTuneOn(const Setup& setup, std::span<const Factor> factors, std::size_t threads,
                          const std::stop_token& stop) {
    // Each level is usually tried twice, and a few runs confirm the winner.
    double runs = 4;
    for (const Factor& factor : factors) {
        runs += 2 * static_cast<double>(factor.levels.size()) / static_cast<double>(threads);
    }
    const Settings& settings = setup.settings();
    return firstOrdersRunnableIn(
        settings[setting::seconds] / runs,
        comparingModelOf(setup).withMovesInRoute(settings[setting::policy], settings), setup, stop);
}

void requireTunable(const Setting& one) {
    if (findSetting(scenarioSettings(Use::Tuning), one.key) == nullptr) {
        throw InputError(
            say("%1 describes the warehouse. Only settings of the policy and of picking can be tuned.",
                one.fullName()));
    }
}

} // namespace

Tuning tune(const Scenario& scenario, std::span<const Factor> factors, std::size_t threads,
            const std::function<void(std::size_t)>& onProgress, const std::stop_token& stop) {
    std::ranges::for_each(factors, [](const Factor& factor) { requireTunable(*factor.setting); });
    const std::shared_ptr<const Setup> setup = prepare(scenario, stop);
    const OrderRange all = ordersToTuneOn(*setup, factors, threads, stop);
    if (all.size() < 2) {
        throw InputError(
            say("Tuning is confirmed on later orders, so at least two are needed after the warm-up."));
    }
    const auto heldBack = static_cast<std::size_t>(scenario.settings.share(setting::holdBack) *
                                                   static_cast<double>(all.size()));
    const OrderRange earlier{all.first, all.end - std::max<std::size_t>(heldBack, 1)};
    const OrderRange later{earlier.end, all.end};

    Tuning tuning{.winner = {},
                  .earlierOrders = earlier.size(),
                  .laterOrders = later.size(),
                  .timeNote = noteOnFirstOrders(all.size(), *setup)};
    std::ranges::for_each(factors, [&](const Factor& factor) {
        tuning.winner.set(*factor.setting, scenario.settings.value(*factor.setting));
    });
    const double own = hoursOn(*setup, earlier, {}, stop);
    double least = own;
    std::vector<Settings> tried{tuning.winner};
    for (std::size_t turn = 0, unhelpful = 0; unhelpful < factors.size(); ++turn) {
        const Factor& factor = factors[turn % factors.size()];
        const std::size_t first = tried.size();
        for (const std::string& level : factor.levels) {
            const Settings trial = Settings(tuning.winner).set(*factor.setting, factor.setting->parse(level));
            if (std::ranges::count(tried, trial) == 0) {
                tried.push_back(trial);
            }
        }
        std::vector<double> hours(tried.size() - first);
        forEachInParallel(hours.size(), threads, [&](std::size_t trial) {
            hours[trial] = hoursOn(*setup, earlier, tried[first + trial], stop);
        });
        ++unhelpful;
        if (const auto best = std::ranges::min_element(hours); best != hours.end() && *best < least) {
            least = *best;
            tuning.winner = tried[first + (best - hours.begin())];
            unhelpful = 1;
        }
        if (tuning.tried = tried.size(); onProgress) {
            onProgress(tuning.tried);
        }
    }
    const Settings idle = Settings().set(setting::policy, Policy::NoMoves);
    const double idleEarlier = hoursOn(*setup, earlier, idle, stop);
    tuning.earlier = {idleEarlier - own, idleEarlier - least};
    const Periods periods = Periods::even(later);
    const double idleLater = workOn(*setup, periods, idle, stop).hours();
    const Measurement withOwn = workOn(*setup, periods, {}, stop);
    const Measurement withWinner = workOn(*setup, periods, tuning.winner, stop);
    tuning.later = {idleLater - withOwn.hours(), idleLater - withWinner.hours()};
    tuning.isConfirmed = savingBetween(withOwn, withWinner).isBeyondChance();
    return tuning;
}

std::vector<Factor> usualFactorsToTune(const Scenario& scenario) {
    const Settings& now = scenario.settings;
    std::vector<Factor> factors{Factor::around(setting::movesPerTour, now)};
    if (now[setting::policy] == Policy::Payback) {
        factors.insert(factors.end(),
                       {Factor::around(setting::lookback, now), Factor::around(setting::margin, now)});
    } else if (now[setting::policy] == Policy::Gain) {
        // The study leaves these open, and their best values can be far from the usual ones.
        Factor zone = Factor::parse(setting::zoneA, "10, 20, 30, 40, 55, 70");
        std::erase_if(zone.levels, [&](const std::string& level) {
            return std::get<double>(setting::zoneA.parse(level)) + now[setting::zoneB] > 100;
        });
        factors.insert(factors.end(),
                       {Factor::parse(setting::popularityWindow, "50, 99, 250, 500, 1000, 2000"),
                        Factor::around(setting::popularityWeight, now),
                        Factor::parse(setting::minSupport, "0.25, 0.5, 1, 2, 4")});
        if (zone.levels.size() > 1) {
            factors.push_back(zone);
        }
    }
    return factors;
}

} // namespace reslot
