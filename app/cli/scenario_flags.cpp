#include "app/cli/scenario_flags.h"

#include "core/io/examples.h"
#include "core/io/item_reader.h"
#include "core/io/layout_file.h"
#include "core/io/open_files.h"
#include "core/io/order_reader.h"
#include "core/io/reading_settings.h"
#include "core/io/scenario_file.h"
#include "core/io/slot_reader.h"
#include "core/scenario/proposal.h"
#include "core/scenario/setting_groups.h"

namespace reslot::cli {

Syntax scenarioSyntax(Use use) {
    Syntax syntax{{{"orders", "FILE...", "Order files, or folders of them.", true},
                   {"layout", "FILE", "The floor, as JSON. Without it Reslot proposes one that fits."},
                   {"slots", "FILE",
                    "Where the SKUs stand. Without it they are slotted by frequency on the first quarter of "
                    "the orders."},
                   {"items", "FILE", "SKUs that need a slot, ordered or not, with their volumes if known."},
                   {"scenario", "FILE", "A saved scenario. Other flags change it."},
                   {"example", "NAME", "A built-in scenario: " + exampleNames().join(", ") + "."}},
                  scenarioSettings(use)};
    std::ranges::copy(readingSettings(), std::back_inserter(syntax.settings));
    return syntax;
}

Scenario scenarioFrom(const Arguments& arguments) {
    if (arguments.has("scenario") && arguments.has("example")) {
        throw InputError("Give --scenario or --example, not both.");
    }
    Scenario scenario;
    if (arguments.has("scenario")) {
        scenario = readScenario(arguments.value("scenario"));
    } else if (arguments.has("example")) {
        scenario = loadExample(arguments.value("example"));
    } else if (!arguments.has("orders")) {
        throw InputError("Give --orders, --scenario or --example.");
    }
    const Settings reading = arguments.settings(readingSettings());
    if (arguments.has("layout")) {
        scenario = withFloor(scenario, readLayout(arguments.value("layout")));
    }
    if (arguments.has("slots")) {
        scenario = withSlots(scenario, readSlots(arguments.value("slots"), reading));
    }
    if (arguments.has("orders")) {
        scenario = withOrders(scenario, std::make_shared<const OrderSource>(
                                            readOrders(arguments.values("orders"), reading).source));
        scenario.name = nameAfter(scenario.orders->paths);
    }
    if (arguments.has("items")) {
        scenario = withItems(scenario, readItems(arguments.value("items"), reading));
    }
    for (const auto& [side, flag] :
         {std::pair(Side::Baseline, "baseline-plan"), std::pair(Side::Policy, "plan")}) {
        if (arguments.has(flag)) {
            scenario.plans[side] =
                std::make_shared<const SlotList>(readSlots(arguments.value(flag), reading)->list);
        }
    }
    return withSettings(scenario, arguments.settings(scenarioSettings()));
}

QString outputPath(const Arguments& arguments, const QString& flag, const Scenario& scenario) {
    QString path = arguments.value(flag);
    refuseToOverwriteInput(path, scenario);
    for (const char* input : {"layout", "plan", "baseline-plan"}) {
        refuseToOverwrite(path, arguments.value(input));
    }
    if (flag != "save-scenario") {
        refuseToOverwrite(path, arguments.value("scenario"));
    }
    return path;
}

} // namespace reslot::cli
