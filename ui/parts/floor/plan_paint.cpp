#include "ui/parts/floor/plan_paint.h"

#include "core/io/files/files.h"

#include <QCoreApplication>

#include <numeric>

namespace reslot::ui {

PlanPaint::PlanPaint(const Floor& floor, IdVector<SkuId, int> picks)
    : shapes_(floor), picks_(std::move(picks)),
      scale_(std::accumulate(picks_.begin(), picks_.end(), 0.0) / shapes_.cellsInUse()) {}

FloorPaint PlanPaint::of(const Plan& plan, const Colours& colours,
                         std::span<const SkuSlot> furtherSlots) const {
    IdVector<CellId, int> picks(shapes_.cellCount());
    IdVector<CellId, QRgb> cells = bareCells(shapes_, colours);
    const Floor& floor = shapes_.floor();
    std::vector<Load> loads = reserveLoads(floor, colours);
    for (const SkuSlot& facing : furtherSlots) {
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

LegendKey PlanPaint::key(const QString& title, const Colours& colours) const {
    LegendKey key = scale_.key(title, colours);
    if (shapes_.floor().reserveSlotCount() > 0) {
        key.swatches.emplace_back(colours.reserveSlot, QCoreApplication::translate("PlanPaint", "reserve"));
    }
    return key;
}

IdVector<CellId, QRgb> bareCells(const FloorShapes& shapes, const Colours& colours,
                                 std::optional<int> level) {
    IdVector<CellId, QRgb> cells(shapes.cellCount(), colours.emptySlot.rgb());
    const Floor& floor = shapes.floor();
    for (const Load& load : reserveLoads(floor, colours)) {
        const CellId cell = shapes.cellOf(load.slot);
        if (level ? shapes.slotIn(cell, *level) == load.slot
                  : std::ranges::all_of(shapes.slotsIn(cell),
                                        [&](SlotId slot) { return floor.isReserve(slot); })) {
            cells[cell] = load.colour;
        }
    }
    return cells;
}

std::vector<Load> reserveLoads(const Floor& floor, const Colours& colours) {
    std::vector<Load> loads;
    for (const SharedSlot& slot : floor.layout().sharedSlots) {
        if (slot.skus == 0) {
            loads.push_back({floor.slotAt(slot.location), colours.reserveSlot.rgb()});
        }
    }
    return loads;
}

QString contentsOf(CellId cell, const Plan& plan, const Floor& floor, const Catalog& catalog,
                   std::span<const SkuSlot> furtherSlots) {
    constexpr qsizetype linesAtMost = 15;
    QStringList lines;
    for (const SlotId slot : FloorShapes(floor).slotsIn(cell)) {
        QStringList names;
        const auto addIfThere = [&](SkuId sku, SlotId at) {
            if (at == slot) {
                names.append((toQt(catalog.code(sku)) + ' ' + toQt(catalog.description(sku))).trimmed());
            }
        };
        for (const SkuId sku : plan.ids()) {
            addIfThere(sku, plan[sku]);
        }
        std::ranges::for_each(furtherSlots, [&](const SkuSlot& one) { addIfThere(one.sku, one.slot); });
        if (floor.isReserve(slot)) {
            names.append(QCoreApplication::translate("PlanPaint", "reserve"));
        }
        lines.prepend(toQt(floor.codeOf(slot)) + "  " + names.mid(0, 4).join(", "));
    }
    return lines.mid(0, linesAtMost).join(u'\n');
}

} // namespace reslot::ui
