#include "core/simulation/seasons/seasons.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/methods/in_route/policies.h"
#include "core/model/run_settings.h"
#include "core/simulation/seasons/common/season_settings.h"

#include <algorithm>
#include <mutex>

namespace reslot {

bool isOnRails(const Scenario& scenario) {
    const SeasonData data = scenario.settings[setting::seasonData];
    return data == SeasonData::Automatic ? !scenario.orders : data != SeasonData::Own;
}

Seasons::Seasons(const Scenario& scenario, const std::stop_token& stop) : settings_(scenario.settings) {
    if (const SeasonData data = settings_[setting::seasonData]; isOnRails(scenario)) {
        rails_ = std::make_unique<const RailYear>(
            data == SeasonData::MixedGarments ? 3 : (data == SeasonData::AllYearGarments ? 2 : 1), settings_);
    } else {
        slots_ = std::make_unique<const SlotYear>(scenario, stop);
    }
}

std::vector<Seasons::Trial> Seasons::comparison() const {
    const int period = settings_[setting::periodDays];
    if (slots_) {
        return {{SlotReshuffling::Never}, {SlotReshuffling::Periodic, period}, {SlotReshuffling::InRoute}};
    }
    std::vector<Trial> trials{{settings_[setting::leftRails], period},
                              {settings_[setting::rightRails], period}};
    for (const RailPolicyKind& kind : railPolicyKinds()) {
        if (std::ranges::count(trials, SeasonPolicy(kind.id), &Trial::policy) == 0 &&
            (!kind.needsForesight || settings_[setting::foresight])) {
            trials.push_back({kind.id, period});
        }
    }
    return trials;
}

std::vector<Seasons::Trial> Seasons::sweep() const {
    std::vector<Trial> trials;
    for (const Trial& chosen : comparison()) {
        const bool reshuffles =
            rails_ ? entryFor(railPolicyKinds(), std::get<RailMethod>(chosen.policy)).reshuffles
                   : chosen.period > 0;
        if (!reshuffles || std::ranges::count(trials, chosen.policy, &Trial::policy) > 0) {
            continue;
        }
        for (const int period : {84, 63, 42, 21, 7}) {
            if (period != chosen.period) {
                trials.push_back({chosen.policy, period});
            }
        }
    }
    return trials;
}

std::string Seasons::labelOf(SeasonPolicy policy) const {
    if (rails_) {
        return setting::leftRails.labelOf(std::get<RailMethod>(policy));
    }
    switch (std::get<SlotReshuffling>(policy)) {
    case SlotReshuffling::Never:
        return say("Never");
    case SlotReshuffling::Periodic:
        return say("Periodic");
    case SlotReshuffling::InRoute:
        break;
    }
    return say("In route (%1)", lowerCase(setting::policy.labelOf(settings_[setting::policy])));
}

SeasonRun Seasons::run(const Trial& trial, SeasonDetail detail, const std::stop_token& stop) const {
    if (rails_) {
        return rails_->run(std::get<RailMethod>(trial.policy),
                           {settings_, rails_->floor, rails_->garments, trial.period, stop}, detail);
    }
    switch (std::get<SlotReshuffling>(trial.policy)) {
    case SlotReshuffling::Never:
        return slots_->never(stop);
    case SlotReshuffling::Periodic:
        return slots_->periodic(trial.period, stop);
    case SlotReshuffling::InRoute:
        break;
    }
    return slots_->inRoute(stop);
}

void Seasons::runAll(std::span<const Trial> trials, SeasonDetail detail,
                     const std::function<void(std::size_t, SeasonRun)>& onRun,
                     const std::stop_token& stop) const {
    std::mutex mutex;
    forEachInParallel(trials.size(), threadCount(settings_), [&](std::size_t trial) {
        SeasonRun result = run(trials[trial], detail, stop);
        const std::scoped_lock lock(mutex);
        onRun(trial, std::move(result));
    });
}

std::vector<std::string> Seasons::remarksOn(std::span<const SeasonRun> runs) const {
    std::vector<std::string> remarks;
    if (std::ranges::count(runs, true, &SeasonRun::knowsFuture) > 0) {
        remarks.emplace_back(
            settings_[setting::foresight]
                ? say("The policies know future demand, as in the thesis. A real warehouse would save less.")
                : say("The genetic algorithm knows future demand, and the other policies do not."));
    }
    if (const auto worst = std::ranges::max_element(runs, {}, &SeasonRun::fullDays);
        worst != runs.end() && worst->fullDays > 0) {
        remarks.push_back(say("The warehouse is full on %1 (%2). Deliveries wait on the dock, %3 could not "
                              "be picked in time, and %4 are still there at the end. Add racks.",
                              counted(worst->fullDays, "evening"), labelOf(worst->policy),
                              counted(worst->shortUnits, "garment"), worst->leftOnDock));
    }
    if (const std::optional<std::string> cutShort =
            slots_ ? noteOnFirstOrders(slots_->days().ordersOf(0, slots_->days().dayCount()).size(),
                                       slots_->setup())
                   : std::nullopt) {
        remarks.push_back(*cutShort);
    } else if (isTooShort()) {
        remarks.push_back(say("The orders cover only %1, too few to compare periods. The move sheet says "
                              "whether one reshuffle pays.",
                              counted(slots_->days().dayCount(), "day")));
    }
    if (slots_ && !slots_->days().firstDate() && settings_[setting::ordersPerDay] == 0) {
        remarks.emplace_back(say("The orders have no dates, so they are spread over a year. Set the orders a "
                                 "day to change that."));
    }
    return remarks;
}

} // namespace reslot
