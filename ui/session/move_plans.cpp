#include "ui/session/move_plans.h"

#include "core/base/errors.h"
#include "core/scenario/proposal.h"

namespace reslot::ui {

std::shared_ptr<const MovePlans::Kept> MovePlans::latest() {
    const std::scoped_lock lock(mutex_);
    return latest_;
}

std::shared_ptr<const MovePlan> MovePlans::planFor(const Scenario& scenario, const std::stop_token& stop,
                                                   const OnSheet& onSheet) {
    const Scenario today = withoutPlans(scenario);
    if (const std::shared_ptr<const Kept> kept = latest(); kept && kept->dependencies.areSameIn(today)) {
        today.settings.countAsRead(kept->dependencies.settings);
        const auto plan = std::make_shared<MovePlan>(kept->plan);
        plan->setup = prepare(today, stop);
        return plan;
    }
    const RecordedScenario recorded(today);
    // What is read to show a sheet that is still growing is no part of the search.
    const std::shared_ptr<const Setup> shown = prepare(today, stop);
    const auto forShowing = [&shown](MovePlan plan) {
        plan.setup = shown;
        return plan;
    };
    const auto onSheetShown = [&](const MovePlan& soFar, std::size_t most) {
        onSheet(withFirstForecast(forShowing(soFar), stop), most);
    };
    const MovePlan plan = forShowing(planBestMoves(prepare(recorded.scenario(), stop), stop, std::nullopt,
                                                   onSheet ? onSheetShown : OnSheet()));
    throwIfCancelled(stop); // A search that is stopped gives what it has.
    const std::scoped_lock lock(mutex_);
    latest_ = std::make_shared<const Kept>(Kept{recorded.dependenciesSoFar(), plan});
    return std::make_shared<const MovePlan>(plan);
}

} // namespace reslot::ui
