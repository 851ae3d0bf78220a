#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/words.h"
#include "core/io/export/face_list.h"

#include <QJsonArray>

#include <cmath>

namespace reslot::cli {
namespace {

QJsonObject faceAsJson(const FaceLine& line) {
    const Supply& supply = line.supply;
    const auto ifKnown = [&](std::optional<double> number) {
        return supply.holds > 0 && number && std::isfinite(*number) ? QJsonValue(*number) : QJsonValue();
    };
    return {{"sku", toQt(line.sku)},
            {"location", toQt(line.location)},
            {"type", toQt(line.type)},
            {"facings", line.facings},
            {"holds", ifKnown(supply.holds)},
            {"days_of_supply", ifKnown(supply.days)},
            {"refills_per_1000_orders", ifKnown(supply.refillsPerThousandOrders)},
            {"minimum", ifKnown(supply.minimum)},
            {"maximum", ifKnown(supply.maximum)},
            {"doubt", toQt(line.doubt)}};
}

Report listFaces(const Arguments& arguments) {
    constexpr qsizetype printedAtMost = 20;
    const std::shared_ptr<const Setup> setup = prepare(scenarioFrom(arguments));
    Report report;
    report.notes = notesOn(*setup, arguments);
    report.table.add({"SKU", "Location", "Holds",
                      setup->ordersPerDay() ? "Days of supply" : "Orders of supply", "Minimum", "Maximum"});
    QJsonArray faces;
    for (const FaceLine& line : faceLinesOf(*setup)) {
        const Supply& supply = line.supply;
        if (faces.size() < printedAtMost && supply.holds > 0 && std::isfinite(supply.orders)) {
            report.table.add({line.sku, line.location, message(supply.holds),
                              fixed(supply.days.value_or(supply.orders), 1), message(supply.minimum),
                              message(supply.maximum)});
        }
        faces.append(faceAsJson(line));
    }
    report.table.add({});
    report.table.add(
        {message("These run out soonest. --out and --json list all ", counted(faces.size(), "SKU"), ".")});
    report.json.insert("faces", faces);
    if (arguments.has("out")) {
        saveFaceList(*setup, arguments.value("out"));
    }
    return report;
}

} // namespace

Command facesCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    syntax.flags.push_back({"out", "FILE", "Write every SKU's pick face, as .csv or .xlsx."});
    return {"faces",
            "List what each pick face holds and how long it lasts, with a suggested minimum and maximum.",
            "--orders FILE... --items FILE [--slots FILE] [FLAGS]", syntax, listFaces};
}

} // namespace reslot::cli
