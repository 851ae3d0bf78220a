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
constexpr std::array<std::pair<const char*, const char*>, 9> examples{{{"web-shop", ""},
                                                                       {"in-route-study", ""},
                                                                       {"two-blocks", ""},
                                                                       {"two-halls", ""},
                                                                       {"kits", ""},
                                                                       {"mixed-racks", "plan"},
                                                                       {"shared-slots", "staffing"},
                                                                       {"seasons", "seasons"},
                                                                       {"stations", "stations"}}};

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
    for (const QString& name : scenario.orders ? QStringList() : exampleNames().mid(1)) {
        const Scenario example = loadExample(name);
        if (example.name != scenario.name) {
            continue;
        }
        if (scenario.building && example.building && *scenario.building == *example.building) {
            scenario.building = nullptr;
        }
        const Settings usual = loadExample(exampleNames().front()).settings;
        // Stations stand apart from the floor, so there the example is what the user has chosen to try.
        const SettingList ofStations = scenarioSettings(Use::Stations);
        for (const Setting* one : scenarioSettings()) {
            const bool isOwnFloor = (scenario.ownFloor || scenario.slotSource || scenario.locations) &&
                                    std::ranges::count(floorSettings(), one) > 0;
            if (scenario.settings.value(*one) == example.settings.value(*one) && !isOwnFloor &&
                std::ranges::count(ofStations, one) == 0) {
                scenario.settings.reset(*one);
                if (usual.isGiven(*one)) {
                    scenario.settings.set(*one, usual.value(*one));
                }
            }
        }
    }
    return scenario;
}

} // namespace reslot
