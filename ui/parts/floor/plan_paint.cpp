#include "ui/parts/floor/plan_paint.h"

#include "core/io/files/files.h"

#include <numeric>

namespace reslot::ui {

PlanPaint::PlanPaint(const Floor& floor, IdVector<SkuId, int> picks)
    : shapes_(floor), picks_(std::move(picks)),
      scale_(std::accumulate(picks_.begin(), picks_.end(), 0.0) / shapes_.cellsInUse()) {}

FloorPaint PlanPaint::of(const Plan& plan, const Colours& colours, std::span<const Facing> facings) const {
    IdVector<CellId, int> picks(shapes_.cellCount());
    IdVector<CellId, QRgb> cells(shapes_.cellCount(), colours.emptySlot.rgb());
    const Floor& floor = shapes_.floor();
    std::vector<Load> loads;
    for (const Facing& facing : facings) {
        cells[shapes_.cellOf(facing.slot)] = scale_.colourOf(picks_[facing.sku], colours).rgb();
        loads.push_back({facing.slot, cells[shapes_.cellOf(facing.slot)]});
    }
    // The picks and the SKUs so far. Of a slot's loads, the last is the one that is shown.
    IdVector<SlotId, std::pair<int, int>> inSlot(floor.allSlots().size());
    for (const SkuId sku : plan.ids()) {
        if (const SlotId slot = plan[sku]; slot != noSlot) {
            const CellId cell = shapes_.cellOf(slot);
            picks[cell] += picks_[sku];
            cells[cell] = scale_.colourOf(picks[cell], colours).rgb();
            auto& [picksThere, skus] = inSlot[slot];
            picksThere += picks_[sku];
            loads.push_back(
                {slot, scale_.colourOf(picksThere, colours).rgb(), 1.0 * ++skus / floor.placesIn(slot)});
        }
    }
    return {cells, {}, {}, std::move(loads)};
}

QString contentsOf(CellId cell, const Plan& plan, const Floor& floor, const Catalog& catalog) {
    constexpr qsizetype linesAtMost = 15;
    QStringList lines;
    for (const SlotId slot : FloorShapes(floor).slotsIn(cell)) {
        QStringList names;
        for (const SkuId sku : plan.ids()) {
            if (plan[sku] == slot) {
                names.append((toQt(catalog.code(sku)) + ' ' + toQt(catalog.description(sku))).trimmed());
            }
        }
        lines.prepend(toQt(floor.codeOf(slot)) + "  " + names.mid(0, 4).join(", "));
    }
    return lines.mid(0, linesAtMost).join(u'\n');
}

} // namespace reslot::ui
