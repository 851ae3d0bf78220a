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

    FloorPaint of(const Plan& plan, const Colours& colours, std::span<const SkuSlot> furtherSlots = {}) const;
    FloorPaint of(const Stock& stock, const Colours& colours) const {
        return of(stock.homes(), colours, stock.furtherSlots());
    }
    LegendKey key(const QString& title, const Colours& colours) const;

private:
    FloorShapes shapes_;
    IdVector<SkuId, int> picks_;
    PickScale scale_;
};

/// A cell's locations, each with what stands in it, for a tool tip.
QString contentsOf(CellId cell, const Plan& plan, const Floor& floor, const Catalog& catalog,
                   std::span<const SkuSlot> furtherSlots = {});

/// The colour of each cell with nothing to pick in it: that of an empty slot, or of the reserve.
IdVector<CellId, QRgb> bareCells(const FloorShapes& shapes, const Colours& colours,
                                 std::optional<int> level = std::nullopt);
/// For 3D, where all reserve slots are drawn alike.
std::vector<Load> reserveLoads(const Floor& floor, const Colours& colours);

} // namespace reslot::ui
