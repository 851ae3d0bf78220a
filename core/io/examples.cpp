#include "core/io/examples.h"

#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/model/text.h"

namespace reslot {

namespace {

/// With their views.
constexpr std::array<std::pair<const char*, const char*>, 7> examples{{{"web-shop", ""},
                                                                       {"in-route-study", ""},
                                                                       {"two-blocks", ""},
                                                                       {"kits", ""},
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
        throw InputError(message("There is no example called ", inQuotes(name.toStdString()),
                                 ". There are: ", exampleNames().join(", ").toStdString(), "."));
    }
    return readScenario(":/examples/" + name + ".json");
}

} // namespace reslot
