#include "core/io/export/move_templates.h"

#include "core/base/text.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/table/table_file.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/sheet_settings.h"

#include <QDate>

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

constexpr auto templateNames =
    std::to_array<std::string_view>({"step", "sku", "description", "from", "to", "quantity", "site", "date"});

void checkNamesIn(const MoveTemplate& form, std::size_t rowInFile) {
    std::set<std::string> used;
    for (const std::string& cell : form.row) {
        fillBraces(cell, [&](std::string_view name) {
            if (std::ranges::count(templateNames, name) == 0) {
                throw rowError(
                    form.name, rowInFile,
                    say("%1 is none of %2.", inQuotes(name), someOf(templateNames, templateNames.size())));
            }
            return *used.emplace(name).first;
        });
    }
    if (!used.contains("sku") || !used.contains("to")) {
        throw rowError(form.name, rowInFile,
                       say("the row under the header needs at least %1 and %2.", "{sku}", "{to}"));
    }
}

bool usesName(const MoveTemplate& form, std::string_view name) {
    return std::ranges::any_of(form.row, [&](const std::string& cell) {
        return cell.find(message("{", name, "}")) != std::string::npos;
    });
}

} // namespace

MoveTemplate readMoveTemplate(const QString& keyOrPath) {
    const auto* const builtIn = std::ranges::find(
        builtInTemplates, keyOrPath, [](const BuiltInTemplate& one) { return QString(one.key); });
    const bool isBuiltIn = builtIn != builtInTemplates.end();
    TableFile file(InputFile(isBuiltIn ? ":/templates/" + keyOrPath + ".csv" : keyOrPath, 1), {});
    MoveTemplate form{.name = isBuiltIn ? builtIn->label : file.file().name(),
                      .header = {},
                      .row = {},
                      .longestCode = isBuiltIn ? builtIn->longestCode : 0};
    std::size_t rowInFile = 0;
    const auto hasBraces = [](const SampleRow& row) {
        return std::ranges::any_of(
            row.cells, [](const std::string& cell) { return cell.find('{') != std::string::npos; });
    };
    // The right separator gives the most columns.
    for (const int way : file.ways()) {
        Sample sample = file.sample(way);
        std::erase_if(
            sample, [](const SampleRow& row) { return std::ranges::all_of(row.cells, &std::string::empty); });
        const auto row = std::ranges::find_if(sample, hasBraces);
        if (row != sample.end() && row != sample.begin() && row[-1].cells.size() > form.header.size()) {
            form.header = row[-1].cells;
            form.row = row->cells;
            form.separator = file.isWorkbook() ? ',' : static_cast<char>(way);
            rowInFile = row->number;
        }
    }
    if (form.header.empty()) {
        throw InputError(
            say("%1 is no template. That has a header, and under it a row with names in braces, such as %2.",
                form.name, "{sku}"));
    }
    form.header.resize(std::max(form.header.size(), form.row.size()));
    form.row.resize(form.header.size());
    checkNamesIn(form, rowInFile);
    return form;
}

std::vector<std::string> saveMovesBy(const MoveTemplate& form, const MovePlan& plan, const StopValue& upTo,
                                     const QString& path) {
    const Setup& setup = *plan.setup;
    refuseToOverwriteInput(path, setup.scenario);
    const IdVector<SkuId, Units> units = unitsToday(setup);
    ExportTable table{.header = form.header, .separator = form.separator};
    std::size_t withOneEnd = 0;
    for (const IssuedMove& move : movesOf(plan, upTo)) {
        for (const std::string& code : {move.sku, move.from, move.to}) {
            if (form.longestCode > 0 && static_cast<std::size_t>(toQt(code).size()) > form.longestCode) {
                throw InputError(say("%1 takes codes of up to %2 characters, and %3 has more.", form.name,
                                     form.longestCode, inQuotes(code)));
            }
        }
        const SkuId sku = setup.catalog.find(move.skuKey).value();
        const bool isCounted = units.size() > 0 && !move.from.empty();
        const std::map<std::string_view, std::string> values{
            {"step", std::to_string(table.rows.size() + 1)},
            {"sku", move.sku},
            {"description", setup.catalog.description(sku)},
            {"from", move.from},
            {"to", move.to},
            {"quantity", isCounted ? std::to_string(units[sku]) : ""},
            {"site", std::string(setup.settings()[setting::siteCode])},
            {"date", QDate::currentDate().toString(Qt::ISODate).toStdString()}};
        std::vector<ExportTable::Cell>& row = table.rows.emplace_back();
        for (const std::string& cell : form.row) {
            row.push_back(cell == "{quantity}" && isCounted
                              ? ExportTable::Cell(static_cast<double>(units[sku]))
                              : fillBraces(cell, [&](std::string_view name) { return values.at(name); }));
        }
        withOneEnd += move.from.empty() || move.to.empty() ? 1 : 0;
    }
    if (!setup.scenario.orders) {
        table.markEveryRow("note", noteOnGeneratedOrders());
    }
    saveTable(table, path);

    std::vector<std::string> notes;
    if (usesName(form, "quantity") && units.size() == 0) {
        notes.push_back(say("The quantities are left empty, since today's stock is not known. A list of "
                            "slots with quantities fills them in."));
    }
    if (usesName(form, "site") && setup.settings()[setting::siteCode].empty()) {
        notes.push_back(say("The column for your site, company or operation type is left empty. To fill it, "
                            "set %1 among the crew's settings.",
                            setting::siteCode.fullName()));
    }
    if (withOneEnd > 0) {
        notes.push_back(say("Moves from or to no slot have that location left empty: %1.", withOneEnd));
    }
    return notes;
}

} // namespace reslot
