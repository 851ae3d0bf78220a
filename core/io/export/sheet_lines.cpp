#include "core/io/export/sheet_lines.h"

#include "core/base/text.h"
#include "core/base/words.h"

#include <cmath>
#include <set>

namespace reslot {

namespace {

/// The target must be free today, so that the old face can be picked empty meanwhile.
bool isFreeWithRefill(const CrewStep& step, const MovePlan& plan) {
    constexpr double daysWorthWaiting = 7;
    const Setup& setup = *plan.setup;
    const auto [sku, from, to] = step.move;
    if (step.task != CrewStep::Task::Move || !step.from.isLocation() || !step.to.isLocation() ||
        plan.today.freePlaces(to) <= 0 || plan.today.holdingsOf(sku).size() > 1) {
        return false;
    }
    const Supply today = supplyOf(sku, setup.rules.unitsInFace(sku, from), setup);
    return today.holds > 0 && (today.days ? *today.days <= daysWorthWaiting
                                          : today.orders <= static_cast<double>(plan.measuredOn.size()));
}

std::string wordsOnTask(const CrewStep& step, const Setup& setup) {
    if (step.units == 0) {
        return step.to.isTrolley() ? say("No stock is listed. Take the label, and any stock that you find.")
               : step.task == CrewStep::Task::Fill
                   ? say("There is no stock to bring. Label the slot.")
                   : say("No stock is listed. Move the label, and any stock that you find.");
    }
    switch (step.task) {
    case CrewStep::Task::Move:
        return {};
    case CrewStep::Task::Rest:
        return step.move.to == noSlot
                   ? say("This is a part of the slot's stock.")
                   : say("This much will not fit in %1.", setup.floor->codeOf(step.move.to));
    case CrewStep::Task::Clear:
        return say("Empty the slot. The SKU is no longer picked from it.");
    case CrewStep::Task::Merge:
        return say("Empty the slot. The target already holds this SKU.");
    case CrewStep::Task::Fill:
        if (step.from.kind == Address::Kind::PickSlot) {
            return say("The SKU keeps both slots.");
        }
        return step.units || !step.from.isLocation()
                   ? say("This is a new pick slot for the SKU.")
                   : say("This is a new pick slot for the SKU. Bring as much as fits.");
    }
    return {};
}

std::string instructionFor(const CrewStep& step, const Setup& setup) {
    std::string words = wordsOnTask(step, setup);
    if (step.limit) {
        words += (words.empty() ? "" : " ") + say("At most %1 fit. Take any more to %2.",
                                                  counted(step.limit->most, "unit"),
                                                  step.limit->restTo.code(setup));
    }
    return words;
}

} // namespace

std::string SheetLine::unitsInWords() const {
    const CrewStep& made = step();
    if (made.units) {
        return shortest(*made.units);
    }
    if (made.task != CrewStep::Task::Fill || made.from.kind == Address::Kind::Receiving ||
        made.from.kind == Address::Kind::NoSlot) {
        return say("all");
    }
    return made.from.kind == Address::Kind::PickSlot ? say("half") : std::string();
}

std::string SheetLine::casesInWords() const {
    const double units = step().units.value_or(0);
    if (unitsPerCase <= 1 || units < unitsPerCase) {
        return {};
    }
    const std::string cases = counted(static_cast<std::size_t>(units / unitsPerCase), "case");
    const double loose = std::fmod(units, unitsPerCase);
    return loose > 0 ? message(cases, " + ", shortest(loose)) : cases;
}

std::vector<SheetLine> linesOf(const CrewSheet& sheet, const MovePlan& plan) {
    const Setup& setup = *plan.setup;
    std::vector<SheetLine> lines;
    std::set<std::string> checked;
    for (const CrewSheet::Step& place : sheet.steps) {
        const CrewStep& step = place.step;
        const SkuId sku = step.move.sku;
        SheetLine& line = lines.emplace_back(SheetLine{place, std::string(setup.catalog.code(sku)),
                                                       setup.catalog.description(sku), step.from.code(setup),
                                                       step.to.code(setup)});
        line.needsCheck = plan.mayFindTargetFull(step) && checked.insert(line.to).second;
        line.instruction = instructionFor(step, setup);
        // A new SKU has no history to suggest a minimum by.
        if (setup.rules.haveSizes() && plan.kind != SheetKind::PutAway) {
            line.supply = supplyOf(
                sku,
                setup.rules.unitsInFace(sku, step.to.kind == Address::Kind::PickSlot ? step.to.slot : noSlot),
                setup);
            line.isFreeWithRefill = isFreeWithRefill(step, plan);
        }
        const ItemSource* items = setup.scenario.items.get();
        if (const std::optional<SkuId> listed =
                items != nullptr ? items->catalog.find(setup.catalog.key(sku)) : std::nullopt) {
            line.unitsPerCase = items->items[*listed].packing.unitsPerCase;
        }
    }
    return lines;
}

std::string nameOfPart(std::size_t part, const CrewSheet& sheet) {
    if (sheet.evenings == 0) {
        return sheet.parts.size() > 1 ? say("Part %1 of %2", part + 1, sheet.parts.size()) : std::string();
    }
    const CrewSheet::Part& one = sheet.parts[part];
    return std::cmp_equal(sheet.parts.size(), sheet.evenings)
               ? say("Evening %1", one.evening + 1)
               : say("Evening %1, person %2", one.evening + 1, one.person + 1);
}

} // namespace reslot
