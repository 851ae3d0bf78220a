#pragma once

#include "core/methods/slotting/plan/plan.h"
#include "ui/parts/floor/colouring.h"

namespace reslot::ui {

/// Colours any plan by how often its SKUs are picked. One scale serves all plans of a floor, so they can be
/// compared.
class PlanPaint {
public:
    /// The floor must outlive it.
    PlanPaint(const Floor& floor, IdVector<SkuId, int> picks);

    FloorPaint of(const Plan& plan, const Colours& colours, std::span<const Facing> facings = {}) const;
    LegendKey key(const QString& title, const Colours& colours) const { return scale_.key(title, colours); }

private:
    FloorShapes shapes_;
    IdVector<SkuId, int> picks_;
    PickScale scale_;
};

/// A cell's locations, each with what stands in it, for a tool tip.
QString contentsOf(CellId cell, const Plan& plan, const Floor& floor, const Catalog& catalog);

} // namespace reslot::ui
