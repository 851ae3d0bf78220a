#include "ui/views/warehouse/floor_editor.h"

#include "core/io/files/files.h"
#include "core/scenario/floor_edits.h"
#include "core/scenario/proposal.h"
#include "core/scenario/slot_types.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/parts/floor/tour_painter.h"

#include <QPainter>

#include <utility>

namespace reslot::ui {

FloorEditor::FloorEditor(Document& document, Viewport& viewport, QWidget* parent)
    : FloorCanvas(viewport, parent), document_(document) {
    setAccessibleName(tr("The floor and its rules"));
}

void FloorEditor::show(std::shared_ptr<const Setup> setup) {
    setup_ = std::move(setup);
    violations_ = violationsIn(setup_->startingStock.policy, setup_->rules);
    std::vector<std::string> notesShownElsewhere;
    kinds_ = slotKindsOf(setup_->scenario, *setup_->floor, notesShownElsewhere);
    typeNames_.clear();
    std::ranges::for_each(slotTypesIn(setup_->settings()),
                          [this](const SlotType& type) { typeNames_.push_back(type.name); });
    pointedOut_ = noSlot;
    dragStart_.reset();
    redraw();
}

void FloorEditor::setTool(Tool tool) {
    tool_ = tool;
    setCursor(tool == Tool::Look ? Qt::ArrowCursor : Qt::CrossCursor);
    recolour();
}

void FloorEditor::setBrush(std::string type, std::optional<int> level) {
    brushType_ = std::move(type);
    brushLevel_ = level;
    recolour();
}

QColor FloorEditor::colourOfType(std::string_view type) const {
    const Colours& colours = Colours::of(palette());
    const std::array hues{colours.heat[1], colours.policy,  colours.selection,
                          colours.move,    colours.heat[5], colours.baseline};
    return type.empty() ? colours.plainSlot
                        : hues.at((std::ranges::find(typeNames_, type) - typeNames_.begin()) % hues.size());
}

LegendKey FloorEditor::key() const {
    if (tool_ != Tool::PaintType) {
        return keyOfRules();
    }
    LegendKey key{tr("Level %1").arg(brushLevel_.value_or(0) + 1), {}};
    for (const std::string& type : typeNames_) {
        key.swatches.emplace_back(colourOfType(type), toQt(type));
    }
    key.swatches.emplace_back(colourOfType({}), tr("no type"));
    return key;
}

FloorPaint FloorEditor::paintOfTypes() const {
    const FloorShapes shapes(*floor());
    IdVector<CellId, QRgb> cells(shapes.cellCount());
    for (const CellId cell : cells.ids()) {
        const SlotId slot = shapes.slotIn(cell, std::min(brushLevel_.value_or(0), floor()->levelCount() - 1));
        cells[cell] = colourOfType(kinds_.kinds[kinds_.ids[slot]].type).rgb();
    }
    return {cells, {}};
}

std::vector<SlotId> FloorEditor::slotsUnderBrush() const {
    const FloorShapes shapes(*floor());
    constexpr double hair = 1e-3;
    const QRectF area =
        QRectF(dragStart_.value_or(pointer()), pointer()).normalized().adjusted(0, 0, hair, hair);
    std::vector<SlotId> under = floor()->allSlots().toVector();
    std::erase_if(under, [&](SlotId slot) {
        return !floor()->has(slot) || !area.intersects(shapes.rectOf(slot)) ||
               (brushLevel_ && floor()->locationOf(slot).level != *brushLevel_);
    });
    return under;
}

void FloorEditor::pointOut(SlotId slot) {
    pointedOut_ = slot;
    update();
}

LegendKey FloorEditor::keyOfRules() const {
    const Colours& colours = Colours::of(palette());
    LegendKey key{{},
                  {{colours.plainSlot, tr("in use")},
                   {colours.emptySlot, tr("empty")},
                   {mixed(colours.paper, colours.policy, 0.4), tr("kept for a class")},
                   {colours.selection, tr("pinned")},
                   {colours.ink, tr("blocked")},
                   {colours.trouble, tr("breaks a rule")}}};
    if (setup_ && floor()->reserveSlotCount() > 0) {
        key.swatches.emplace_back(colours.reserveSlot, tr("with reserve"));
    }
    return key;
}

/// A cell shows the weightiest thing about any of its levels.
FloorPaint FloorEditor::paint() const {
    if (tool_ == Tool::PaintType) {
        return paintOfTypes();
    }
    const FloorShapes shapes(*floor());
    const LegendKey swatches = keyOfRules();
    const Rules& rules = setup_->rules;
    IdVector<CellId, QRgb> cells(shapes.cellCount(), swatches.swatches[1].first.rgb());
    const auto mark = [&](std::size_t swatch, const auto& applies) {
        for (const SlotId slot : floor()->allSlots()) {
            if (floor()->has(slot) && applies(slot)) {
                cells[shapes.cellOf(slot)] = swatches.swatches[swatch].first.rgb();
            }
        }
    };
    const Stock& stock = setup_->startingStock.policy;

    mark(0, [&](SlotId slot) { return !stock.skusIn(slot).empty(); });
    mark(6, [&](SlotId slot) { return floor()->isReserve(slot); });
    mark(2, [&](SlotId slot) { return rules.of(slot).zone != 0; });
    mark(3, [&](SlotId slot) {
        return std::ranges::any_of(stock.skusIn(slot), [&](SkuId sku) { return rules.of(sku).isPinned; });
    });
    mark(4, [&](SlotId slot) { return rules.of(slot).isBlocked; });
    for (const Violation& violation : violations_) {
        cells[shapes.cellOf(violation.slot)] = swatches.swatches[5].first.rgb();
    }
    return {cells, {}};
}

void FloorEditor::drawAboveRacks(QPainter& painter) {
    const FloorShapes shapes(*floor());
    const Colours& colours = Colours::of(palette());
    if (pointedOut_ != noSlot) {
        marksOn(painter).spotlight(pointedOut_, colours.selection);
    }
    if (!dragStart_) {
        return;
    }
    if (tool_ == Tool::PaintType) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(colourOfType(brushType_), 0.5));
        painter.drawPolygon(toView().map(QPolygonF(QRectF(*dragStart_, pointer()))));
        return;
    }
    const QPointF shift = pointer() - *dragStart_;
    const QRectF bounds = shapes.bounds();
    const double x =
        floor()->grid().aisleX(floor()->grid().aisleNearest(dragStart_->x())).value() + shift.x();
    const double y =
        floor()->grid().crossAisleY(crossAisleNearest(*floor(), dragStart_->y())).value() + shift.y();
    const bool across = tool_ == Tool::MoveAisle;
    painter.setPen(QPen(colours.policy, 2, Qt::DashLine));
    painter.drawLine(toView().map(across ? QLineF(x, bounds.top(), x, bounds.bottom())
                                         : QLineF(bounds.left(), y, bounds.right(), y)));
    const Metres by = across ? shift.x() : shift.y();
    const QString text = (by > 0 ? "+" : "") + Format::metres(by, 1);
    const QRectF label = QRectF(fontMetrics().boundingRect(text))
                             .adjusted(-4, -2, 6, 2)
                             .translated(toView().map(pointer()) + QPointF(14, -8));
    painter.fillRect(label, colours.paper);
    painter.drawText(label, Qt::AlignCenter, text);
}

void FloorEditor::cellClicked(std::optional<CellId> cell) {
    const Point at{pointer().x(), pointer().y()};
    if (tool_ == Tool::Depot) {
        edit(withDepotNear(*floor(), at), tr("Move the depot"));
    } else if (tool_ == Tool::EndAisle) {
        edit(withAisleEndingNear(*floor(), at), tr("Change an aisle's length"));
    } else if (tool_ == Tool::PaintType && cell) {
        edit(withTypePainted(*setup_, slotsUnderBrush(), brushType_), tr("Paint types of slots"));
    } else if (tool_ == Tool::Block && cell) {
        edit(withBlockingToggled(*setup_, FloorShapes(*floor()).slotsIn(*cell)), tr("Block or free slots"));
    }
}

QString FloorEditor::describe(CellId cell) const {
    return contentsOf(cell, setup_->startingStock.policy.homes(), *floor(), setup_->catalog,
                      setup_->startingStock.policy.furtherSlots());
}

bool FloorEditor::pickUp(std::optional<CellId> /*cell*/) {
    dragStart_ = tool_ == Tool::MoveAisle || tool_ == Tool::WidenCrossAisle || tool_ == Tool::PaintType
                     ? std::optional(pointer())
                     : std::nullopt;
    return dragStart_.has_value();
}

void FloorEditor::carryTo(std::optional<CellId> /*cell*/) {
    update();
}

void FloorEditor::putDown() {
    const std::vector<SlotId> painted = tool_ == Tool::PaintType ? slotsUnderBrush() : std::vector<SlotId>();
    const std::optional<QPointF> start = std::exchange(dragStart_, std::nullopt);
    if (start && tool_ == Tool::PaintType) {
        edit(withTypePainted(*setup_, painted, brushType_), tr("Paint types of slots"));
    } else if (start && tool_ == Tool::MoveAisle) {
        edit(withAisleShifted(*floor(), floor()->grid().aisleNearest(start->x()), pointer().x() - start->x()),
             tr("Move an aisle"));
    } else if (start) {
        edit(withCrossAisleWidened(*floor(), crossAisleNearest(*floor(), start->y()),
                                   pointer().y() - start->y()),
             tr("Change a cross aisle's width"));
    }
    update();
}

void FloorEditor::edit(const Settings& changes, const QString& what) {
    document_.adopt(withSettings(document_.scenario(), changes), what);
}

} // namespace reslot::ui
