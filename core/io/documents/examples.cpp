#include "core/io/documents/examples.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "core/model/building/building.h"
#include "core/model/floor/floor_settings.h"
#include "core/project/catalogue/setting_groups.h"

namespace reslot {

namespace {

/// With their views.
constexpr std::array<std::pair<const char*, const char*>, 10> examples{{{"web-shop", ""},
                                                                        {"in-route-study", ""},
                                                                        {"two-blocks", ""},
                                                                        {"two-halls", ""},
                                                                        {"kits", ""},
                                                                        {"mixed-racks", "plan"},
                                                                        {"three-zones", "crew"},
                                                                        {"shared-slots", "crew"},
                                                                        {"seasons", "seasons"},
                                                                        {"stations", "stations"}}};

Scenario without(const Scenario& example, Scenario scenario) {
    const bool hasItsBuilding =
        scenario.building && example.building && *scenario.building == *example.building;
    if (hasItsBuilding) {
        scenario.building = nullptr;
    }
    const bool hasItsFloor =
        !scenario.building && !scenario.slotSource && !scenario.locations &&
        scenario.ownFloor == example.ownFloor &&
        (!example.ownFloor || scenario.settings.agreeOn(floorSettings(), example.settings));
    if (hasItsFloor) {
        scenario.ownFloor = false;
    }
    for (const Setting* one : scenarioSettings()) {
        if (scenario.settings.value(*one) == example.settings.value(*one) &&
            (hasItsFloor || std::ranges::count(floorSettings(), one) == 0)) {
            scenario.settings.reset(*one);
        }
    }
    return scenario;
}

} // namespace

QStringList exampleNames() {
    QStringList names;
    std::ranges::for_each(examples, [&](const auto& example) { names.append(example.first); });
    return names;
}

QString viewOfExample(const QString& name) {
    return exampleNames().contains(name) ? examples.at(exampleNames().indexOf(name)).second : "";
}

Scenario loadExample(const QString& name) {
    if (!exampleNames().contains(name)) {
        throw InputError(say("There is no example called %1. There are: %2.", inQuotes(name.toStdString()),
                             exampleNames().join(", ").toStdString()));
    }
    Scenario example = readScenario(":/examples/" + name + ".json");
    example.name = translate(example.name);
    return example;
}

Scenario withoutItsExample(Scenario scenario) {
    for (const QString& name : scenario.orders ? QStringList() : exampleNames()) {
        // A copy has a number after its name.
        if (const Scenario example = loadExample(name); scenario.name.starts_with(example.name)) {
            return without(example, std::move(scenario));
        }
    }
    return scenario;
}

} // namespace reslot
