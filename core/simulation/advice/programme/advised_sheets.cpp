#include "core/simulation/advice/programme/advised_sheets.h"

#include "core/simulation/advice/programme/ways.h"

namespace reslot {

namespace {

/// The sheet for that way of working, with the programme's number of moves if that has been worked out.
std::shared_ptr<const MovePlan> sheetFor(const WayOfWorking& way, const std::shared_ptr<const Setup>& today,
                                         AdviceMemory& memory, const std::stop_token& stop,
                                         const OnSheet& onSheet) {
    const std::shared_ptr<const MovePlan> plan =
        sheetByItself(setupWorking(way, today, stop), memory, stop, onSheet);
    const std::shared_ptr<const FewerFirstMoves> fewer = memory.fewerFirstMoves.known({}, today->scenario);
    return fewer && fewer->way == way ? withMovesByBacktest(fewer->moves, *plan) : plan;
}

} // namespace

std::shared_ptr<const MovePlan> sheetByItself(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                                              const std::stop_token& stop, const OnSheet& onSheet) {
    const Horizon horizon = Horizon::of(*today);
    // What is read to show a sheet is no part of its search.
    const auto on = [](const std::shared_ptr<const Setup>& setup, MovePlan plan) {
        plan.setup = setup;
        return plan;
    };
    const auto onSheetShown = [&](const MovePlan& soFar, std::size_t most) {
        onSheet(on(today, soFar), most);
    };
    const auto search = [&](const std::shared_ptr<const Setup>& setup) {
        return searchBestMoves(setup, stop, std::nullopt, onSheet ? onSheetShown : OnSheet());
    };
    const auto finish = [&](const std::shared_ptr<const Setup>& setup) {
        return withPromiseOver(horizon, on(setup, *memory.searches.resultFor({}, *setup, stop, search)),
                               stop);
    };
    return std::make_shared<const MovePlan>(
        on(today, *memory.sheets.resultFor(horizon, *today, stop, finish)));
}

std::shared_ptr<const MovePlan> withMovesByBacktest(std::size_t moves, MovePlan plan) {
    plan.movesByBacktest = moves;
    return std::make_shared<const MovePlan>(std::move(plan));
}

std::shared_ptr<const MovePlan> sheetForToday(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                                              const std::stop_token& stop, const OnSheet& onSheet) {
    return sheetFor(WayOfWorking::from(today->settings()), today, memory, stop, onSheet);
}

std::shared_ptr<const MovePlan> sheetOfTheProgramme(const std::shared_ptr<const Setup>& today,
                                                    AdviceMemory& memory, const std::stop_token& stop,
                                                    const OnSheet& onSheet) {
    return sheetFor(mayChangeWay(*today) ? WayPricer(*today, memory, stop).bestWay()
                                         : WayOfWorking::from(today->settings()),
                    today, memory, stop, onSheet);
}

} // namespace reslot
