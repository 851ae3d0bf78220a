// Prints plans and figures to the last bit, from each part of the engine. A seed and a count of iterations
// must give the same on every system.
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/programme/recommending.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/waves/simulation.h"

#include <bit>
#include <iostream>
#include <sstream>

namespace {

using namespace reslot;

Scenario scenarioWith(const std::string& changes) {
    Settings settings;
    std::istringstream words(
        "seed=7 iterations=20000 threads=2 products=300 order_count=3000 orders_per_day=60 drift=10 " +
        changes);
    for (std::string word; words >> word;) {
        const std::size_t equals = word.find('=');
        const Setting* setting = findSetting(scenarioSettings(), word.substr(0, equals));
        if (setting == nullptr) {
            throw std::logic_error("No such setting: " + word);
        }
        settings.set(*setting, setting->parse(word.substr(equals + 1)));
    }
    return {.name = "Figures", .settings = settings};
}

void print(const std::string& what, double figure) {
    std::cout << what << ": " << std::bit_cast<std::uint64_t>(figure) << ", about " << fixed(figure, 2)
              << '\n';
}

void print(const std::string& what, const Plan& plan) {
    std::cout << what << ':';
    for (const SlotId slot : plan) {
        std::cout << ' ' << (slot == noSlot ? "reserve" : std::to_string(indexOf(slot)));
    }
    std::cout << '\n';
}

void printRuns() {
    const auto run = [](const std::string& changes) {
        const std::shared_ptr<const Setup> setup = prepare(scenarioWith(changes));
        const Pair<Work> work = totalsOf(*setup);
        print(changes + ", hours before", setup->labour().hoursFor(work.baseline));
        print(changes + ", hours after", setup->labour().hoursFor(work.policy));
    };
    for (const std::string routing :
         {"s-shape", "return", "midpoint", "largest-gap", "combined", "nearest-neighbour", "optimal"}) {
        run("policy=gain routing=" + routing);
    }
    for (const std::string batching : {"fcfs", "random", "savings", "search"}) {
        run("policy=payback order_count=1200 cart_orders=4 batching=" + batching);
    }
    run("policy=payback blocks=2 item_side=12 slot_types=shelf=*");
}

void printPlans() {
    const PlanComparison comparison(prepare(scenarioWith("item_side=12 slot_types=shelf=*")));
    for (const auto& choice : slottingChoices) {
        const ScoredPlan plan = comparison.make(choice.as<Slotting>());
        print(std::string(choice.key), plan.made.plan);
        print(std::string(choice.key) + ", hours saved", plan.saved.later.hours().mean);
    }
}

void printAdvice() {
    AdviceMemory memory;
    const Recommendation advice =
        recommend(prepare(scenarioWith("starting_slots=random with_moves=on with_top_ups=on")), memory);
    print("The first moves", advice.plan->stockAt(advice.point()).homes());
    print("The programme, at least", advice.netHours().low);
    print("The programme, likeliest", advice.netHours().likely);
    std::cout << advice.headline() << '\n' << advice.backtestInWords() << '\n';
}

void printCrews() {
    const Staffing staffing(scenarioWith("orders_per_day=900 narrow_aisles=true zone_picking=parallel "
                                         "zone_aisles=West=1..2,East=3..4 aisles=4 bays=25 levels=2"),
                            nullptr);
    for (const Pair<ShiftFigures>& crew : staffing.sweep(DayKind::Typical).crews) {
        print("Mean response", crew.baseline.meanResponse / oneHour);
    }
}

} // namespace

int main() try {
    printRuns();
    printPlans();
    printAdvice();
    printCrews();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
