#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/scenario_sizes.h"
#include "core/simulation/plans/plan_comparison.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

std::vector<Slotting> methodsIn(const Arguments& arguments, const Scenario& scenario) {
    std::vector<Slotting> methods;
    for (const QString& name : arguments.values("methods").join(u',').split(u',', Qt::SkipEmptyParts)) {
        methods.push_back(setting::method.named(name.trimmed().toStdString()));
    }
    if (methods.empty()) {
        methods = setting::method.values();
        std::erase_if(methods,
                      [&](Slotting method) { return needsSizes(method) && !haveItemsSizes(scenario); });
    }
    return methods;
}

Report comparePlans(const Arguments& arguments) {
    const Scenario scenario = withoutPlans(scenarioFrom(arguments));
    const std::vector<Slotting> methods = methodsIn(arguments, scenario);
    const PlanComparison comparison(
        prepare(withSecondsSharedAmong(std::ranges::count_if(methods, takesTime), scenario)));
    const Setup& setup = comparison.setup();
    const ScoredPlan& today = comparison.today();
    const std::size_t laterOrders = comparison.setup().orders->size() - comparison.cut();
    Report report;
    report.notes = notesAndGuessesOn(comparison.setup(), arguments, Use::Plans);
    report.table.add({message("Plans learn from ", counted(comparison.cut(), "order"),
                              ", and are measured on the next ", laterOrders, ".")});
    report.table.add({});
    report.table.add(
        setup.rules.haveSizes()
            ? std::vector<std::string>{"Plan", "Later orders (h)", "Walking", "Picking", "Refilling",
                                       "Reserve", "Saved", "In sample", "SKUs moved"}
            : std::vector<std::string>{"Plan", "Later orders (m)", "Saved", "Saved in sample", "SKUs moved"});
    QJsonArray plans;
    const auto add = [&](const ScoredPlan& plan, std::string_view key, std::string_view label) {
        const Split<double> saved{percentSaved(plan.walking.earlier, today.walking.earlier),
                                  percentSaved(plan.walking.later, today.walking.later)};
        const std::size_t moved = skusMoved(today.made.plan, plan.made.plan);
        const Work later = plan.work().later;
        const Split<double> shown = comparison.percentSavedBy(plan);
        std::vector<std::string> row{std::string(label), setup.rules.haveSizes()
                                                             ? fixed(setup.labour.hoursFor(later), 1)
                                                             : fixed(later.distance, 0)};
        if (const TimeSplit time = setup.labour.splitOf(later); setup.rules.haveSizes()) {
            for (const Seconds part : {time.walking, time.picking, time.refilling, time.reservePicks}) {
                row.push_back(fixed(part / oneHour, 1));
            }
        }
        row.insert(row.end(), {fixed(shown.later, 1) + " %", fixed(shown.earlier, 1) + " %", message(moved)});
        report.table.add(row);
        QJsonObject json{{"method", toQt(key)},
                         {"later_m", plan.walking.later.value()},
                         {"earlier_m", plan.walking.earlier.value()},
                         {"saved_pct", saved.later},
                         {"in_sample_saved_pct", saved.earlier},
                         {"skus_moved", jsonCount(moved)}};
        if (setup.rules.haveSizes()) {
            json.insert("later", toJson(later, setup.labour));
            json.insert("hours_saved_pct", shown.later);
        }
        plans.append(json);
        report.notes.insert(report.notes.end(), plan.made.notes.begin(), plan.made.notes.end());
    };
    add(today, "today", "Today's slots");
    std::size_t done = 0;
    std::vector<std::string_view> leftOut;
    for (const Slotting method : methods) {
        // The published methods know no reserve, which should not keep the others from being compared.
        if (arguments.has("methods") || !needsRoomForAll(method, setup.settings()) ||
            setup.planRules.openPlaceCount() >= setup.catalog.size() || !setup.rules.haveSizes()) {
            add(comparison.make(method), setting::method.keyOf(method), setting::method.labelOf(method));
        } else {
            leftOut.push_back(setting::method.keyOf(method));
        }
        showProgress(++done, methods.size());
    }
    if (!leftOut.empty()) {
        report.notes.push_back(
            "Left out, since they need a slot for every SKU: " + someOf(leftOut, leftOut.size()) + ".");
    }
    report.json = {{"earlier_orders", jsonCount(comparison.cut())},
                   {"later_orders", jsonCount(laterOrders)},
                   {"plans", plans}};
    return report;
}

} // namespace

Command compareCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    syntax.flags.push_back(
        {"methods", "NAME...",
         toQt("The methods to compare; all if not given. Each is " + setting::method.allowedValues() + "."),
         true});
    return {"compare", "Make plans from the earlier orders, and compare them on the later ones.",
            "--orders FILE... [FLAGS]", syntax, comparePlans};
}

} // namespace reslot::cli
