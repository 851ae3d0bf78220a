#include "core/io/examples.h"

#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/model/text.h"

namespace reslot {

QStringList exampleNames() {
    return {"web-shop", "in-route-study", "two-blocks", "kits"};
}

Scenario loadExample(const QString& name) {
    if (!exampleNames().contains(name)) {
        throw InputError(message("There is no example called ", inQuotes(name.toStdString()),
                                 ". There are: ", exampleNames().join(", ").toStdString(), "."));
    }
    return readScenario(":/examples/" + name + ".json");
}

} // namespace reslot
