#pragma once

#include "ui/parts/floor/floor_canvas.h"
#include "ui/views/plan/plan_board.h"

namespace reslot::ui {

/// The plan that is shown, coloured by picks. A SKU can be dragged to another slot, and the change in walking
/// is shown while it is on its way.
class PlanFloor : public FloorCanvas {
    Q_OBJECT

public:
    PlanFloor(PlanBoard& board, Viewport& viewport, QWidget* parent = nullptr);

    /// These are also the first to be picked up from their cells.
    void lightUp(std::vector<SkuId> skus);
    const std::vector<SkuId>& lit() const { return lit_; }
    /// Sharing colours each level of a rack by how many SKUs share that slot.
    enum class ColourBy : std::uint8_t { Picks, Sharing, Classes };
    void setColourBy(ColourBy colourBy);
    /// It then shows that row whichever is chosen, and cannot be edited. None ends that.
    void holdOn(std::optional<int> row);
    int row() const;
    LegendKey key() const;

Q_SIGNALS:
    /// What a drag does, or what was clicked; empty when there is nothing to say.
    void remarked(const QString& remark);

private:
    const Floor* floor() const override;
    FloorPaint paint() const override;
    void drawAboveRacks(QPainter& painter) override;
    void cellClicked(std::optional<CellId> cell) override;
    QString describe(CellId cell) const override;
    bool pickUp(std::optional<CellId> cell) override;
    void carryTo(std::optional<CellId> cell) override;
    void putDown() override;

    const Plan& plan() const { return *board_.entries()[row()].plan(); }
    const Setup& setup() const { return board_.comparison()->setup(); }
    /// The most picked first.
    std::vector<SkuId> skusIn(CellId cell) const;
    QString lineFor(SkuId sku) const;
    FloorPaint paintByClass() const;
    QColor colourOfSharing(int skus) const;
    void drawSharing(QPainter& painter) const;
    /// None if the rules allow nothing there.
    std::optional<Swap> swapInto(CellId cell) const;
    QString effectOf(const Swap& swap) const;

    PlanBoard& board_;
    std::vector<SkuId> lit_;
    ColourBy colourBy_ = ColourBy::Picks;
    std::optional<int> heldOn_;
    SkuId carried_ = noSku;
    std::optional<Swap> swap_;
};

} // namespace reslot::ui
