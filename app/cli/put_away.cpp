#include "core/simulation/advice/put_away.h"

#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/sheet_outputs.h"
#include "core/io/import/item_reader.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_items.h"

namespace reslot::cli {
namespace {

Report putAway(const Arguments& arguments) {
    checkSheetOutputs(arguments);
    Scenario scenario = withFlagsAsAnswers(scenarioFrom(arguments), arguments);
    std::shared_ptr<const ItemSource> arriving;
    if (arguments.has("new-items")) {
        arriving = readItems(arguments.value("new-items"), arguments.settings(readingSettings()));
        scenario = withItems(scenario, scenario.items ? std::make_shared<const ItemSource>(
                                                            joinedItems(*scenario.items, *arriving))
                                                      : arriving);
    }
    const std::shared_ptr<const Setup> setup = prepare(withoutPlans(scenario));
    std::vector<SkuId> skus = arriving ? std::vector<SkuId>() : newSkusIn(*setup);
    std::vector<std::string_view> placed;
    for (const SkuId listed : IdRange<SkuId>(arriving ? arriving->catalog.size() : 0)) {
        const std::optional<SkuId> sku = setup->catalog.find(arriving->catalog.key(listed));
        if (sku && setup->startingStock.policy.homeOf(*sku) == noSlot) {
            skus.push_back(*sku);
        } else if (sku) {
            placed.push_back(arriving->catalog.code(listed));
        }
    }
    const MovePlan plan = planPutAway(skus, setup);
    const StopValue& all = plan.suggested();

    Report report{{},
                  {{"new_slots", firstSlotsAsJson(plan, all)},
                   {"moves", jsonCount(all.moves)},
                   {"labour_hours", all.crewHours}},
                  notesAndGuessesOn(*setup, arguments, Use::Runs),
                  plan.assumptions()};
    if (!placed.empty()) {
        report.remarks.push_back("These have a pick slot already, and stay there: " + someOf(placed) + '.');
    }
    std::ranges::copy(writeSheet(arguments, plan, all, scenario), std::back_inserter(report.notes));
    report.table.add({plan.verdictOn(all)});
    report.table.add({});
    report.table.add({"SKU", "Slot"});
    for (const auto& [sku, slot] : plan.firstSlotsAt(all)) {
        report.table.add({std::string(setup->catalog.code(sku)), setup->floor->codeOf(slot)});
    }
    addEvenings(report, plan, all);
    return report;
}

} // namespace

Command putAwayCommand() {
    Syntax syntax = sheetSyntax();
    syntax.flags.push_back({"new-items", "FILE",
                            "The SKUs that arrive, with their sizes, and their picks_per_week or a "
                            "similar_sku. Without it, those of the items that have either and no slot."});
    std::ranges::copy(sheetOutputFlags(), std::back_inserter(syntax.flags));
    return {"put-away", "Find the best free slot for each new SKU, and write the crew's sheet.",
            "--orders FILE... --slots FILE --new-items FILE [--out FILE...] [FLAGS]", syntax, putAway};
}

} // namespace reslot::cli
