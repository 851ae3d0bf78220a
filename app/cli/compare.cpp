#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/simulation/plans/plan_comparison.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

std::vector<Slotting> methodsIn(const Arguments& arguments) {
    std::vector<Slotting> methods;
    for (const QString& name : arguments.values("methods").join(u',').split(u',', Qt::SkipEmptyParts)) {
        methods.push_back(setting::method.named(name.trimmed().toStdString()));
    }
    return methods.empty() ? setting::method.values() : methods;
}

Report comparePlans(const Arguments& arguments) {
    const std::vector<Slotting> methods = methodsIn(arguments);
    const PlanComparison comparison(prepare(withSecondsSharedAmong(std::ranges::count_if(methods, takesTime),
                                                                   withoutPlans(scenarioFrom(arguments)))));
    const ScoredPlan& today = comparison.today();
    const std::size_t laterOrders = comparison.setup().orders->size() - comparison.cut();
    Report report;
    report.notes = notesOn(comparison.setup(), arguments);
    report.table.add({message("Plans learn from ", counted(comparison.cut(), "order"),
                              ", and are measured on the next ", laterOrders, ".")});
    report.table.add({});
    report.table.add({"Plan", "Later orders (m)", "Saved", "Saved in sample", "SKUs moved"});
    QJsonArray plans;
    const auto add = [&](const ScoredPlan& plan, std::string_view key, std::string_view label) {
        const Split<double> saved{percentSaved(plan.walking.earlier, today.walking.earlier),
                                  percentSaved(plan.walking.later, today.walking.later)};
        const std::size_t moved = skusMoved(today.made.plan, plan.made.plan);
        report.table.add({std::string(label), fixed(plan.walking.later, 0), fixed(saved.later, 1) + " %",
                          fixed(saved.earlier, 1) + " %", message(moved)});
        plans.append(QJsonObject{{"method", toQt(key)},
                                 {"later_m", plan.walking.later.value()},
                                 {"earlier_m", plan.walking.earlier.value()},
                                 {"saved_pct", saved.later},
                                 {"in_sample_saved_pct", saved.earlier},
                                 {"skus_moved", jsonCount(moved)}});
        report.notes.insert(report.notes.end(), plan.made.notes.begin(), plan.made.notes.end());
    };
    add(today, "today", "Today's slots");
    std::size_t done = 0;
    for (const Slotting method : methods) {
        add(comparison.make(method), setting::method.keyOf(method), setting::method.labelOf(method));
        showProgress(++done, methods.size());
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
