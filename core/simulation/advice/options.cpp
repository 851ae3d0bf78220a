#include "core/simulation/advice/options.h"

#include "core/base/words.h"
#include "core/simulation/advice/programme/ways.h"

namespace reslot {

namespace {

std::string labelOf(Action action, const ProgrammePart& part) {
    const std::array labels{say("Better batching"),
                            part.title,
                            say("The best moves"),
                            say("Regular top-ups"),
                            say("Pickers move stock as they go"),
                            say("Better routing")};
    return labels.at(indexOf(action));
}

Option wholePlanOption(const MovePlan& plan, const std::stop_token& stop) {
    const StopValue& all = plan.curve.back();
    Option option{"whole-plan", say("A whole new plan"), plan.verdictOn(all)};
    const std::optional<CrewDay> day = CrewDay::with(plan.stockAt(all), *plan.setup, stop);
    if (day && day->finishesLater()) {
        option.detail = say("It walks less, but orders would be done later.");
    } else if (all.moves > 0) {
        const Range hours = plan.forecast.hoursOver(plan.horizon.orders, all.saved, plan.measuredOn.size())
                                .timesUncertain(plan.horizon.drift);
        option.detail = say("Move %1 now.", plan.whatMovesAt(all));
        option.netHours = plan.horizon.hoursFrom(day ? day->withWaiting(hours, plan.horizon.orders) : hours)
                              .less(all.crewHours);
        option.crewHours = all.crewHours;
        option.measuredOn = plan.measuredOn;
        option.measured = all.saved;
    }
    return option;
}

} // namespace

Option optionFor(Action action, const Setup& today, AdviceMemory& memory, const std::stop_token& stop) {
    const auto only = std::make_shared<Setup>(today);
    for (const Action other : allActions) {
        const bool isOn = other == action || (action == Action::TopUps && other == Action::Moves);
        only->scenario.settings.set(settingFor(other), isOn ? Wanted::Yes : Wanted::No);
    }
    const Recommendation advice = recommend(
        only, memory, stop,
        {.pricesOtherParts = false, .playsBacktest = action == Action::TopUps || action == Action::InRoute});
    const ProgrammePart& part = *advice.find(action);
    if (!part.isOn) {
        return {keyOf(action), labelOf(action, part), part.detail};
    }
    Option option = optionOf(advice);
    option.key = keyOf(action);
    option.label = labelOf(action, part);
    if (action == Action::Moves) {
        option.measuredOn = advice.plan->measuredOn;
        option.measured = advice.point().saved;
    } else if (assumptionBehind(action)) {
        const WayPricer ways(today, memory, stop);
        option.measuredOn = ways.periods().all();
        option.measured = ways.savingOf(advice.way);
    }
    return option;
}

Option optionOf(const Recommendation& advice) {
    Option option{"together",        say("The recommended programme"), {},
                  advice.netHours(), advice.worth.movingHours,         false,
                  advice.schedule};
    for (const ProgrammePart& part : advice.partsThatAreOn()) {
        option.detail += (option.detail.empty() ? "" : " ") + part.title + '.';
        option.restsOnAGuess = option.restsOnAGuess || part.restsOnAGuess;
    }
    if (advice.finishesLater) {
        option.detail += ' ' + say("But orders would be done later.");
    }
    if (advice.backtest) {
        option.measuredOn = advice.backtest->span.orders;
        option.measured = advice.backtest->saved;
        option.measured.time.moving = 0;
    }
    return option;
}

std::string_view keyOfOption(const Recommendation& advice) {
    const std::vector<ProgrammePart> on = advice.partsThatAreOn();
    if (on.empty()) {
        return "nothing";
    }
    const bool areTopUps =
        on.size() == 2 && on.front().action == Action::Moves && on.back().action == Action::TopUps;
    return on.size() == 1 || areTopUps ? keyOf(on.back().action) : "together";
}

std::vector<Option> optionsAlone(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                                 const std::stop_token& stop) {
    std::vector<Option> options{{"nothing", say("Do nothing"), say("As today."), Range()},
                                optionFor(Action::Moves, *today, memory, stop),
                                wholePlanOption(*sheetForToday(today, memory, stop), stop)};
    for (const Action action :
         {Action::TopUps, Action::InRoute, Action::Routing, Action::Batching, Action::Zoning}) {
        if (action != Action::Zoning || today->zoned) {
            options.push_back(optionFor(action, *today, memory, stop));
        }
    }
    return options;
}

} // namespace reslot
