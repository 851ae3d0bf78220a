#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/sheet_outputs.h"
#include "core/base/text.h"
#include "core/io/export/sku_table.h"
#include "core/io/files/files.h"
#include "core/io/table/cell_values.h"
#include "core/scenario/guesses.h"
#include "core/scenario/proposal.h"
#include "core/simulation/demand/demand_profile.h"

#include <algorithm>

namespace reslot::cli {
namespace {

QJsonArray numbersAsJson(std::span<const double> numbers) {
    QJsonArray list;
    std::ranges::copy(numbers, std::back_inserter(list));
    return list;
}

QJsonObject historyAsJson(const History& history) {
    return {{"step", std::array{"day", "week", "orders"}.at(indexOf(history.step))},
            {"stride", jsonCount(history.stride)},
            {"picks", numbersAsJson(history.picks)}};
}

QJsonArray rowsAsJson(const ExportTable& table) {
    QJsonArray rows;
    for (const std::vector<ExportTable::Cell>& row : table.rows) {
        QJsonObject cells;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const double* number = std::get_if<double>(&row[column]);
            cells.insert(toQt(table.header[column]),
                         number != nullptr ? QJsonValue(*number) : toQt(std::get<std::string>(row[column])));
        }
        rows.append(cells);
    }
    return rows;
}

void printSkus(const char* title, std::span<const std::vector<ExportTable::Cell>> rows, TextTable& table) {
    constexpr std::size_t printedAtMost = 10;
    using enum SkuColumn;
    table.add({});
    table.add({title, "Picks", "Class", "Trend", "Slot", "Excess walk (m)", "Proposed", "Why"});
    for (const std::vector<ExportTable::Cell>& row : rows.first(std::min(rows.size(), printedAtMost))) {
        std::vector<std::string> texts;
        for (const SkuColumn column :
             {Sku, Picks, Class, SkuColumn::Trend, Slot, ExcessWalk, Proposed, Reason}) {
            const double* number = std::get_if<double>(&row[indexOf(column)]);
            texts.push_back(number != nullptr ? fixed(*number, 0)
                                              : std::get<std::string>(row[indexOf(column)]));
        }
        table.add(texts);
    }
}

void addStory(const QString& code, const Setup& setup, Report& report) {
    const std::optional<SkuId> sku = setup.catalog.find(skuKey(code.toStdString()));
    if (!sku) {
        throw InputError(message("There is no SKU ", inQuotes(code.toStdString()), "."));
    }
    const SkuStory story = storyOf(*sku, *setup.orders);
    report.table.add({});
    report.table.add({message("Ordered with ", setup.catalog.code(*sku)), "Orders"});
    QJsonArray partners;
    for (const auto& [partner, orders] : story.partners) {
        report.table.add({std::string(setup.catalog.code(partner)), message(orders)});
        partners.append(QJsonObject{{"sku", toQt(setup.catalog.code(partner))}, {"orders", orders}});
    }
    report.json.insert("sku", QJsonObject{{"history", historyAsJson(story.history)}, {"partners", partners}});
}

Report describeData(const Arguments& arguments) {
    refuseMisleadingName(arguments.value("out"), {"csv", "xlsx"});
    const std::shared_ptr<const Setup> setup = prepare(withoutPlans(scenarioFrom(arguments)));
    const std::vector<SkuFacts> facts = factsOfSkus(*setup);
    std::optional<Plan> proposed;
    if (arguments.has("propose")) {
        const MovePlan plan = planBestMoves(setup, {}, std::nullopt, SheetProgress().onSheet());
        proposed = plan.stockAt(plan.chosenBy(setup->settings())).homes();
    }
    ExportTable skus = skuTableOf(facts, proposed ? &*proposed : nullptr, *setup);
    const DemandProfile profile = profileOf(*setup->orders, facts);
    QJsonArray pareto;
    for (const auto& [ofSkus, ofPicks] : profile.pareto) {
        pareto.append(QJsonArray{ofSkus, ofPicks});
    }
    Report report{{},
                  {{"skus", rowsAsJson(skus)},
                   {"pareto", pareto},
                   {"orders_by_lines", numbersAsJson(profile.ordersByLines)},
                   {"history", historyAsJson(profile.history)},
                   {"picks_by_hour", numbersAsJson(profile.picksByHour)}},
                  notesAndGuessesOn(*setup, arguments, Use::Runs)};
    report.table.add({message(
        counted(setup->orders->size(), "order"), " ", datesOf({0, setup->orders->size()}, *setup->orders),
        ". Of ", counted(facts.size(), "SKU"), ", ",
        std::ranges::count(facts, PickClass::A, &SkuFacts::pickClass), " make 80 % of the picks.")});
    printSkus("Most picked", skus.rows, report.table);
    std::vector<std::vector<ExportTable::Cell>> worst = skus.rows;
    std::ranges::stable_sort(worst, std::greater(), [](const auto& row) {
        return std::get<double>(row[indexOf(SkuColumn::ExcessWalk)]);
    });
    printSkus("Worst placed", worst, report.table);
    if (arguments.has("sku")) {
        addStory(arguments.value("sku"), *setup, report);
    }
    if (arguments.has("out")) {
        if (hasMadeUpOrders(setup->scenario)) {
            skus.markEveryRow("note", noteOnGeneratedOrders());
        }
        saveTable(skus, arguments.value("out"));
    }
    return report;
}

} // namespace

Command dataCommand() {
    Syntax syntax = sheetSyntax();
    syntax.flags.insert(
        syntax.flags.end(),
        {{"out", "FILE", "Write the table of all SKUs, as .csv or .xlsx."},
         {"propose", "", "Add the slots of the move sheet, and the reasons. That takes its search."},
         {"sku", "CODE", "Add this SKU's history, and the SKUs that are ordered with it."}});
    return {"data", "Describe the SKUs and the demand: classes, trends, and the worst placed.",
            "--orders FILE... [--out FILE] [FLAGS]", syntax, describeData};
}

} // namespace reslot::cli
