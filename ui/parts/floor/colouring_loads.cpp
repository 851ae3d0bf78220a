#include "ui/parts/floor/colouring.h"
#include "ui/parts/floor/plan_paint.h"

namespace reslot::ui {

std::vector<Load> Colouring::loads(ComparedRun comparedRun) const {
    const Floor& floor = shapes_.floor();
    const bool coloursLanes = mode_ == ColourMode::Traffic || mode_ == ColourMode::Walking;
    // A level with no colours is plain.
    std::vector<IdVector<CellId, QRgb>> levels(floor.levelCount());
    for (int level = 0; level < floor.levelCount() && !coloursLanes; ++level) {
        if (level_.value_or(level) == level) {
            levels[level] = Colouring(playback_, mode_, level, colours_).paint(comparedRun).cells;
        }
    }
    const Stock& stock = playback_.setup().startingStock.policy;
    IdVector<SlotId, std::size_t> numbers(floor.allSlots().size());
    std::vector<Load> all = reserveLoads(floor, colours_);
    for (const Holding& holding : playback_.holdings(comparedRun)) {
        if (numbers[holding.slot] == 0) {
            const IdVector<CellId, QRgb>& cells = levels[floor.locationOf(holding.slot).level];
            all.push_back({holding.slot,
                           cells.size() == 0 ? colours_.plainSlot.rgb() : cells[shapes_.cellOf(holding.slot)],
                           0, sizeOf(holding, comparedRun)});
            numbers[holding.slot] = all.size();
        }
        all[numbers[holding.slot] - 1].share += stock.shareOfSlot(holding);
    }
    return all;
}

/// Of the stack, as high as what is left of it. None where it shares the slot, or has no measures.
Box Colouring::sizeOf(const Holding& holding, ComparedRun comparedRun) const {
    const Rules& rules = playback_.setup().rules;
    if (!rules.haveSizes() || shapes_.floor().placesIn(holding.slot) > 1) {
        return {};
    }

    const Stacking stack = rules.fit().stackingIn(holding.sku, holding.slot);
    const double left =
        playback_.replay(comparedRun).faces(comparedRun)->shareLeftAt(holding.sku, holding.slot);
    return {stack.box.width * static_cast<double>(stack.across),
            stack.box.depth * static_cast<double>(stack.deep),
            stack.box.height * std::max(std::ceil(left * static_cast<double>(stack.high)), 0.1)};
}

} // namespace reslot::ui
