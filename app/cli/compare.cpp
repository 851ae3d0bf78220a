#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/evaluation/sampling.h"
#include "core/io/files/files.h"
#include "core/io/import/slot_reader.h"
#include "core/io/text/reading_settings.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/scenario_sizes.h"
#include "core/simulation/plans/saving_forecast.h"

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

/// `file` is empty but for a plan that was made elsewhere.
void addPlan(const ScoredPlan& plan, const PlanComparison& comparison, QJsonArray& plans, Report& report,
             const std::string& file = {}) {
    const bool isToday = !plan.method && file.empty();
    const std::string unmade = isToday ? "Today's slots" : file;
    const Labour& labour = comparison.model().labour;
    const bool hasSizes = comparison.setup().rules.haveSizes();
    const auto percentOf = [&](const Saving& saved) {
        return fixed((hasSizes ? saved.hoursPercent() : saved.walkingPercent()).mean, 1) + " %";
    };
    const std::size_t moved = skusMoved(comparison.today().made.plan, plan.made.plan);
    const NetSaving net = isToday ? NetSaving() : netSavingOf(plan, comparison);
    const Work& later = plan.work.later;
    std::vector<std::string> row{plan.method ? setting::method.labelOf(*plan.method) : unmade,
                                 roughly(net.hours.likely), roughly(net.hours), roughly(net.crewHours),
                                 hasSizes ? fixed(labour.hoursFor(later), 1) : fixed(later.distance, 0)};
    if (const TimeByTask time = labour.timeByTask(later); hasSizes) {
        for (const Seconds part : {time.walking, time.picking, time.refilling, time.reservePicks}) {
            row.push_back(fixed(part / oneHour, 1));
        }
    }
    row.insert(row.end(), {percentOf(plan.saved.later), percentOf(plan.saved.earlier), message(moved)});
    report.table.add(row);
    const QString source = isToday ? "today" : "file";
    plans.append(QJsonObject{{"method", plan.method ? toQt(setting::method.keyOf(*plan.method)) : source},
                             {"file", file.empty() ? QJsonValue() : toQt(file)},
                             {"net_hours", net.hours.likely},
                             {"later_m", later.distance.value()},
                             {"earlier_m", plan.work.earlier.distance.value()},
                             {"later", toJson(later, labour)},
                             {"saved_pct", plan.saved.later.walkingPercent().mean},
                             {"in_sample_saved_pct", plan.saved.earlier.walkingPercent().mean},
                             {"hours_saved", plan.saved.later.hours().mean},
                             {"hours_saved_pct", plan.saved.later.hoursPercent().mean},
                             {"crew_hours", net.crewHours},
                             {"net_hours_range", QJsonArray{net.hours.low, net.hours.high}},
                             {"skus_moved", jsonCount(moved)}});
    report.notes.insert(report.notes.end(), plan.made.notes.begin(), plan.made.notes.end());
}

Report comparePlans(const Arguments& arguments) {
    const Scenario scenario = withoutPlans(scenarioFrom(arguments));
    const std::vector<Slotting> methods = methodsIn(arguments, scenario);
    // Each plan is measured four times, and so are today's slots.
    const double measuring = 4 * shareOfTimeForAMeasurement *
                             static_cast<double>(methods.size() + arguments.values("plan").size() + 1);
    const auto searches = static_cast<double>(std::ranges::count_if(methods, takesTime));
    const PlanComparison comparison(
        prepare(withSecondsSharedAmong(searches + measuring, scenario, arguments)));
    const Setup& setup = comparison.setup();
    const std::size_t laterOrders = comparison.orders().later.size();

    Report report;
    report.notes = notesAndGuessesOn(setup, arguments, Use::Plans);
    report.table.add({message("Plans learn from ", counted(comparison.cut(), "order"),
                              ", and are measured on the next ", laterOrders, ".")});
    report.table.add({});
    report.table.add(setup.rules.haveSizes()
                         ? std::vector<std::string>{"Plan", "Net hours", "Range", "Moving (h)",
                                                    "Later orders (h)", "Walking", "Picking", "Refilling",
                                                    "Reserve", "Saved", "In sample", "SKUs moved"}
                         : std::vector<std::string>{"Plan", "Net hours", "Range", "Moving (h)",
                                                    "Later orders (m)", "Saved", "Saved in sample",
                                                    "SKUs moved"});
    report.remarks.push_back(message("The net hours are for ", Horizon::of(setup).inWords(),
                                     ", less the work of moving. The percentages leave that work out."));
    QJsonArray plans;
    addPlan(comparison.today(), comparison, plans, report);
    for (const QString& path : arguments.values("plan")) {
        const SlotList list = readSlots(path, arguments.settings(readingSettings()))->list;
        addPlan(comparison.scored(ownPlanOf(list, setup)), comparison, plans, report, list.fileName);
    }
    std::size_t done = 0;
    std::vector<std::string_view> leftOut;
    for (const Slotting method : methods) {
        // The published methods know no reserve, which should not keep the others from being compared.
        if (arguments.has("methods") || !needsRoomForAll(method, setup.settings()) ||
            setup.rules.openPlaceCount() >= setup.placesNeeded() || !setup.rules.haveSizes()) {
            addPlan(comparison.make(method), comparison, plans, report);
        } else {
            leftOut.push_back(setting::method.keyOf(method));
        }
        showProgress(++done, methods.size());
    }
    if (const std::optional<std::string> sampled = comparison.noteOnSample()) {
        report.notes.push_back(*sampled);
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
    syntax.flags.push_back(
        {"plan", "FILE...",
         "Plans that were made elsewhere, as lists of SKUs and locations. Each gets a row.", true});
    return {"compare", "Make plans from the earlier orders, and compare them on the later ones.",
            "--orders FILE... [FLAGS]", syntax, comparePlans};
}

} // namespace reslot::cli
