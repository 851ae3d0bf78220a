#include "app/cli/scenario_flags.h"

#include "core/io/examples.h"
#include "core/io/layout_file.h"
#include "core/io/open_files.h"
#include "core/io/order_reader.h"
#include "core/io/reading_settings.h"
#include "core/io/scenario_file.h"
#include "core/io/slot_reader.h"
#include "core/scenario/proposal.h"
#include "core/scenario/setting_groups.h"

namespace reslot::cli {

Syntax scenarioSyntax() {
    Syntax syntax{{{"orders", "FILE...", "Order files, or folders of them.", true},
                   {"layout", "FILE", "The floor, as JSON. Without it Reslot proposes one that fits."},
                   {"slots", "FILE",
                    "Where the SKUs stand. Without it they are slotted by frequency on the first quarter of "
                    "the orders."},
                   {"scenario", "FILE", "A saved scenario. Other flags change it."},
                   {"example", "NAME", "A built-in scenario: " + exampleNames().join(", ") + "."}},
                  scenarioSettings()};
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
    return withSettings(scenario, arguments.settings(scenarioSettings()));
}

} // namespace reslot::cli
