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
    for (const Facing& facing : facings) {
        cells[shapes_.cellOf(facing.slot)] = scale_.colourOf(picks_[facing.sku], colours).rgb();
    }
    for (const SkuId sku : plan.ids()) {
        if (plan[sku] != noSlot) {
            const CellId cell = shapes_.cellOf(plan[sku]);
            picks[cell] += picks_[sku];
            cells[cell] = scale_.colourOf(picks[cell], colours).rgb();
        }
    }
    return {cells, {}};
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
