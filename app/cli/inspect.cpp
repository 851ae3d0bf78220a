#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/import/order_reader.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/code_warnings.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

void addDay(Report& report, const char* key, const char* label, std::optional<Timestamp> moment) {
    const std::optional<std::string> day = moment ? isoDay(*moment) : std::nullopt;
    report.json.insert(QLatin1String(key), day ? QJsonValue(toQt(*day)) : QJsonValue());
    if (day) {
        report.table.add({label, *day});
    }
}

void addColumns(Report& report, const OrderImport& import) {
    QJsonObject columns;
    report.table.add({});
    report.table.add({"Read as", "Column"});
    for (const auto& [field, header] : import.columns) {
        columns.insert(toQt(plainNameOf(field)), toQt(header));
        report.table.add({std::string(plainNameOf(field)), header});
    }
    report.json.insert("columns", columns);
    if (!import.system.empty()) {
        report.json.insert("system", toQt(import.system));
        report.table.add({"Export of", import.system});
    }
}

void addLeftOut(Report& report, const OrderImport& import) {
    QJsonArray reasons;
    for (const LeftOut& leftOut : import.leftOut) {
        report.table.add({});
        report.table.add({message("Left out for ", leftOut.reason, ": ", counted(leftOut.rows, "row"),
                                  ", beginning with")});
        QJsonArray examples;
        for (const std::string& example : leftOut.examples) {
            examples.append(toQt(example));
            report.table.add({"  " + example});
        }
        reasons.append(QJsonObject{
            {"reason", toQt(leftOut.reason)}, {"rows", jsonCount(leftOut.rows)}, {"examples", examples}});
    }
    report.json.insert("left_out", reasons);
    QStringList flags;
    for (const Setting* one : readingSettings()) {
        if (import.decisions.contains(one)) {
            flags.append("--" + Syntax().flagOf(*one) + (one == &setting::pickSign ? " positive" : " false"));
        }
    }
    report.json.insert("undo", QJsonArray::fromStringList(flags));
    if (!flags.isEmpty()) {
        report.table.add({});
        report.table.add({"To undo what was decided: " + flags.join(", ").toStdString()});
    }
}

Report inspect(const Arguments& arguments) {
    if (arguments.files().isEmpty()) {
        throw InputError("inspect needs at least one order file or folder.");
    }
    const OrderImport import = readOrders(arguments.files(), arguments.settings(readingSettings()));
    const Orders& orders = import.source.orders;
    Report report;
    report.notes = import.source.notes;
    if (const std::shared_ptr<const SlotSource>& picked = import.source.pickedFrom) {
        std::ranges::copy(picked->notes, std::back_inserter(report.notes));
    }
    std::ranges::copy(warningsAbout(orders.catalog()), std::back_inserter(report.notes));
    const auto addCount = [&](const char* key, const char* label, std::size_t count) {
        report.json.insert(QLatin1String(key), jsonCount(count));
        report.table.add({label, message(count)});
    };
    addCount("files", "Files", import.source.paths.size());
    addCount("rows", "Rows", import.rows);
    addCount("rows_kept", "Rows kept", import.rowsKept);
    addCount("orders", "Orders", orders.size());
    addCount("skus", "SKUs", orders.catalog().size());
    addCount("picks", "Picks", orders.pickCount());
    addCount("units", "Units", orders.unitCount());
    addDay(report, "first_day", "First day", orders.time(0));
    addDay(report, "last_day", "Last day", orders.time(orders.size() - 1));
    addColumns(report, import);
    addLeftOut(report, import);
    return report;
}

} // namespace

Command inspectCommand() {
    return {"inspect",
            "Say what order files hold, and what is left out of them.",
            "FILE... [FLAGS]",
            {.flags = {}, .settings = readingSettings(), .takesFiles = true},
            inspect};
}

} // namespace reslot::cli
