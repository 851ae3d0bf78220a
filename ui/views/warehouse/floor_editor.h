#pragma once

#include "core/model/rules/violations.h"
#include "core/scenario/scenario_sizes.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/session/document.h"

namespace reslot::ui {

/// The floor with its rules, and tools that change it. Each change is a step of the document's history.
class FloorEditor : public FloorCanvas {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Look, Block, Depot, MoveAisle, EndAisle, WidenCrossAisle, PaintType };

    FloorEditor(Document& document, Viewport& viewport, QWidget* parent = nullptr);

    void show(std::shared_ptr<const Setup> setup);
    const std::vector<Violation>& violations() const { return violations_; }
    void setTool(Tool tool);
    /// noSlot for none.
    void pointOut(SlotId slot);
    /// With no level, all are painted.
    void setBrush(std::string type, std::optional<int> level);
    LegendKey key() const;

private:
    LegendKey keyOfRules() const;
    QColor colourOfType(std::string_view type) const;
    FloorPaint paintOfTypes() const;
    /// Those between where the drag began and the pointer.
    std::vector<SlotId> slotsUnderBrush() const;

    const Floor* floor() const override { return setup_ ? setup_->floor.get() : nullptr; }
    FloorPaint paint() const override;
    void drawAboveRacks(QPainter& painter) override;
    void cellClicked(std::optional<CellId> cell) override;
    QString describe(CellId cell) const override;
    bool pickUp(std::optional<CellId> cell) override;
    void carryTo(std::optional<CellId> cell) override;
    void putDown() override;
    void edit(const Settings& changes, const QString& what);

    Document& document_;
    std::shared_ptr<const Setup> setup_;
    std::vector<Violation> violations_;
    Tool tool_ = Tool::Look;
    SlotKinds kinds_;
    std::vector<std::string> typeNames_;
    std::string brushType_;
    std::optional<int> brushLevel_;
    SlotId pointedOut_ = noSlot;
    /// Where the drag under way began, in metres.
    std::optional<QPointF> dragStart_;
};

} // namespace reslot::ui
