#include "ui/session/move_plans.h"

#include "core/base/errors.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/proposal.h"

namespace reslot::ui {

std::shared_ptr<const MovePlan> MovePlans::latest() {
    const std::scoped_lock lock(mutex_);
    return latest_;
}

std::shared_ptr<const MovePlan> MovePlans::planFor(const Scenario& scenario, const std::stop_token& stop,
                                                   const OnSheet& onSheet) {
    const std::shared_ptr<const Setup> setup = prepare(withoutPlans(scenario), stop);
    if (const std::shared_ptr<const MovePlan> kept = latest();
        kept && haveSameMoves(kept->setup->scenario, setup->scenario)) {
        const auto plan = std::make_shared<MovePlan>(*kept);
        plan->setup = setup;
        return plan;
    }
    auto plan = std::make_shared<const MovePlan>(
        planBestMoves(PlanComparison(setup, stop), stop, std::nullopt, onSheet));
    throwIfCancelled(stop); // A search that is stopped gives what it has.
    const std::scoped_lock lock(mutex_);
    return latest_ = std::move(plan);
}

} // namespace reslot::ui
