#pragma once

#include "core/model/rules/violations.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/session/document.h"

namespace reslot::ui {

/// The floor with its rules, and tools that change it. Each change is a step of the document's history.
class FloorEditor : public FloorCanvas {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Look, Block, Depot, MoveAisle, EndAisle, WidenCrossAisle };

    FloorEditor(Document& document, Viewport& viewport, QWidget* parent = nullptr);

    void show(std::shared_ptr<const Setup> setup);
    const std::vector<Violation>& violations() const { return violations_; }
    void setTool(Tool tool);
    /// noSlot for none.
    void pointOut(SlotId slot);
    static LegendKey key(const Colours& colours);

private:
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
    SlotId pointedOut_ = noSlot;
    /// Where the drag under way began, in metres.
    std::optional<QPointF> dragStart_;
};

} // namespace reslot::ui
