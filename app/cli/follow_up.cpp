#include "core/simulation/advice/follow_up.h"

#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/sheet_outputs.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/io/import/move_sheet_reader.h"
#include "core/io/import/order_reader.h"
#include "core/io/import/sheet_repairs.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/move_planning.h"

#include <algorithm>
#include <set>

namespace reslot::cli {
namespace {

/// The slots are those before the sheet, and all the orders come after it.
Scenario withSheetFromFile(Scenario scenario, const Arguments& arguments) {
    arguments.require("slots");
    arguments.require("orders");
    IssuedSheet sheet{.slotsBefore = std::make_shared<const SlotList>(scenario.slotSource->list),
                      .moves =
                          readMoveSheet(arguments.value("moves"), arguments.settings(readingSettings()))};
    const std::shared_ptr<const Floor> floor = prepare(scenario)->floor;
    sheet.moves =
        fittedTo(std::move(sheet.moves), *sheet.slotsBefore, *floor, fileNameOf(arguments.value("moves")));
    scenario.sheets = {std::make_shared<const IssuedSheet>(std::move(sheet))};
    return scenario;
}

Scenario withSkusTicked(const Scenario& scenario, const QStringList& skus) {
    const std::vector<IssuedMove>& moves = scenario.sheets.back()->moves;
    std::vector<std::size_t> ticked;
    for (const QString& sku : skus) {
        const std::size_t before = ticked.size();
        for (std::size_t move = 0; move < moves.size(); ++move) {
            if (sku == "all" || moves[move].skuKey == skuKey(sku.toStdString())) {
                ticked.push_back(move);
            }
        }
        if (ticked.size() == before) {
            throw InputError(message("The latest sheet does not move ", inQuotes(sku.toStdString()), "."));
        }
    }
    return withTicks(scenario, scenario.sheets.size() - 1, ticked, true);
}

Scenario scenarioToFollow(const Arguments& arguments) {
    Scenario scenario = withoutPlans(withFlagsAsAnswers(scenarioFrom(arguments), arguments));
    if (arguments.has("moves")) {
        scenario = withSheetFromFile(scenario, arguments);
    }
    if (scenario.sheets.empty() || !scenario.orders) {
        throw InputError("There is no sheet to follow up. Give --moves with --slots and --orders, or a "
                         "--project that was saved by sheet --out.");
    }
    if (arguments.has("add-orders")) {
        Settings reading = scenario.orders->reading;
        reading.overrideWith(arguments.settings(readingSettings()));
        scenario = withLaterOrders(scenario, readOrders(arguments.values("add-orders"), reading).source);
    }
    return withSkusTicked(scenario, arguments.values("done"));
}

QJsonValue progressAsJson(const ProgrammeProgress& progress) {
    return QJsonObject{{"orders", jsonCount(progress.orders.size())},
                       {"hours_saved", progress.saved.hours().mean},
                       {"promised_hours_range", endsOf(progress.promiseSoFar())},
                       {"promised_net_hours_range", endsOf(progress.promised.netHours)},
                       {"way_is_changed", progress.isWayChanged},
                       {"next_top_up", progress.nextTopUp.empty() ? QJsonValue() : toQt(progress.nextTopUp)},
                       {"verdict", toQt(progress.verdict())}};
}

QJsonObject followUpAsJson(const FollowUp& followed) {
    QJsonArray moves;
    for (std::size_t at = 0; at < followed.moves.size(); ++at) {
        const IssuedMove& move = followed.sheet().moves[at];
        const SlotId pickedAt = followed.moves[at].pickedAt;
        moves.append(
            QJsonObject{{"sku", toQt(move.sku)},
                        {"from", toQt(move.from)},
                        {"to", toQt(move.to)},
                        {"made", followed.moves[at].isMade},
                        {"picked_at",
                         pickedAt == noSlot ? QJsonValue() : toQt(followed.setup->floor->codeOf(pickedAt))}});
    }
    const std::optional<Range>& promise = followed.sheet().promisedWalking;
    const std::optional<Range> hours =
        followed.isHeldToWalking() ? std::nullopt : followed.promiseFor(followed.periods);
    const Saving saved = followed.saving();
    return {{"moves_done", jsonCount(followed.skusSeenDone())},
            {"moves_open", jsonCount(followed.skusSeenOpen())},
            {"moves_made", jsonCount(followed.movesMade())},
            {"moves", moves},
            {"orders", jsonCount(followed.orders.size())},
            {"hours_saved", saved.hours().mean},
            {"hours_saved_margin", saved.hours().margin},
            {"hours_saved_by_task", toJson(saved.time)},
            {"crew_hours", jsonOrNull(followed.crewHours())},
            {"promised_hours_range", hours ? QJsonValue(endsOf(*hours)) : QJsonValue()},
            {"walking_saved_m", saved.walking.value()},
            {"walking_saved_pct", saved.walkingPercent().mean},
            {"walking_saved_lately_pct", followed.savingIn(followed.latestPeriods()).walkingPercent().mean},
            {"promised_pct_range", promise ? QJsonValue(endsOf(*promise)) : QJsonValue()},
            {"programme", followed.programme ? progressAsJson(*followed.programme) : QJsonValue()},
            {"stale", followed.isStale()},
            {"verdict", toQt(followed.verdict())}};
}

Report runFollowUp(const Arguments& arguments) {
    checkSheetOutputs(arguments);
    const Scenario scenario = scenarioToFollow(arguments);
    // Measuring the moves takes a quarter as long as the top-up.
    const std::shared_ptr<const Setup> setup = prepare(withSecondsSharedAmong(1.25, scenario, arguments));
    const FollowUp followed = followUp(setup, scenario.sheets.size() - 1);
    Report report{{}, followUpAsJson(followed), notesAndGuessesOn(*setup, arguments, Use::Runs)};
    report.table.add({followed.verdict()});
    if (followed.programme) {
        report.table.add({followed.programme->verdict()});
    }
    std::ranges::copy(followed.warnings(), std::back_inserter(report.remarks));
    if (setup->orders->size() < 2) {
        saveToProjectIfAsked(arguments, {scenario});
        return report;
    }
    const MovePlan topUp = planTopUp(setup);
    const StopValue& point = topUp.suggested();
    std::ranges::copy(writeSheet(arguments, topUp, point, scenario), std::back_inserter(report.notes));
    report.table.add({"A top-up: " + topUp.verdictOn(point)});
    const QJsonObject newSlots = firstSlotsAsJson(topUp, point);
    if (!newSlots.isEmpty()) {
        report.table.add({message("It gives a slot to ", counted(newSlots.size(), "SKU"), " with none.")});
    }
    addEvenings(report, topUp, point);
    QJsonArray replaced;
    for (const IssuedMove& move :
         point.moves > 0 ? std::span(setup->movesLeft.open) : std::span<const IssuedMove>()) {
        replaced.append(
            QJsonObject{{"sku", toQt(move.sku)}, {"from", toQt(move.from)}, {"to", toQt(move.to)}});
    }
    report.json.insert("replaced_moves", replaced);
    report.json.insert("top_up", promiseAsJson(topUp, point));
    report.json.insert("new_slots", newSlots);
    return report;
}

} // namespace

Command followUpCommand() {
    Syntax syntax = sheetSyntax();
    syntax.flags.insert(syntax.flags.end(),
                        {{"moves", "FILE",
                          "A sheet, as .csv or .xlsx, in place of the project's latest. --slots are then "
                          "those before it, and --orders those since."},
                         {"add-orders", "FILE...", "A further export, to add to the project's orders.", true},
                         {"done", "SKU...", "Tick off the moves of these SKUs, or 'all'.", true}});
    std::ranges::copy(sheetOutputFlags(), std::back_inserter(syntax.flags));
    return {"follow-up", "See which moves of a sheet were made and what they saved, and offer a top-up.",
            "(--project FILE [--add-orders FILE...] | --slots FILE --moves FILE --orders FILE...) [FLAGS]",
            syntax, runFollowUp};
}

} // namespace reslot::cli
