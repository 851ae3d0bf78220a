#include "ui/views/warehouse/building/backdrop_tools.h"

#include "ui/parts/scene/backdrop_picture.h"
#include "ui/parts/scene/floor_shapes.h"
#include "ui/views/warehouse/building/stroke_tool.h"

#include <QApplication>
#include <QInputDialog>

#include <numbers>

namespace reslot::ui {
namespace {

/// The line's beginning stays where it is. `isOneWay` scales only along that side of the picture which the
/// line follows most.
void scale(Backdrop& backdrop, const Segment& line, double factor, bool isOneWay) {
    const QTransform toPicture = BackdropPicture::placementOf(backdrop).inverted();
    const Point along = turnedAbout({}, -backdrop.degrees, line.direction());
    const bool isUpright = magnitude(along.y) > magnitude(along.x);
    backdrop.unit *= isOneWay && isUpright ? 1 : factor;
    if (isOneWay) {
        backdrop.stretch *= isUpright ? factor : 1 / factor;
    }
    const QPointF strayed = BackdropPicture::placementOf(backdrop).map(toPicture.map(toPointF(line.from)));
    backdrop.origin = backdrop.origin + line.from - Point{strayed.x(), strayed.y()};
}

/// Scales the backdrop about the line's beginning, so that the line is as long as the user says.
class ScaleTool final : public StrokeTool {
public:
    explicit ScaleTool(Draft& draft)
        : StrokeTool(
              draft, {}, [](const Draft&, const Segment&, bool, Building&, Selected&) {}, Measure::Length) {}

private:
    void commit(const Segment& line, bool hasShift) override {
        auto* question = new QInputDialog(QApplication::activeWindow());
        question->setAttribute(Qt::WA_DeleteOnClose);
        question->setWindowTitle(tr("Scale the drawing"));
        question->setLabelText(tr("How many metres apart are these two points?"));
        question->setDoubleRange(0.01, Building::maxCoordinate.value());
        question->setDoubleDecimals(2);
        question->setDoubleValue(line.length().value());
        QObject::connect(question, &QInputDialog::doubleValueSelected, &draft(),
                         [&draft = draft(), line, hasShift](double metres) {
                             draft.edit(tr("Scale the drawing"), [&](Building& building, Selected&) {
                                 if (std::optional<Backdrop>& backdrop =
                                         building.storeys[draft.storey()].backdrop) {
                                     scale(*backdrop, line, metres / line.length().value(), hasShift);
                                 }
                             });
                         });
        question->open();
    }
};

void moveBackdrop(const Draft& draft, const Segment& line, bool /*hasShift*/, Building& building,
                  Selected& /*selected*/) {
    if (std::optional<Backdrop>& backdrop = building.storeys[draft.storey()].backdrop) {
        backdrop->origin = backdrop->origin + (line.to - line.from);
    }
}

/// Without Shift it is scaled and turned. With it, its width and its height are scaled apart.
void fitBackdrop(const Draft& draft, const Segment& line, bool hasShift, Building& building,
                 Selected& /*selected*/) {
    std::optional<Backdrop>& backdrop = building.storeys[draft.storey()].backdrop;
    const Point pin = draft.pin.value_or(building.bounds().isEmpty() ? Point() : building.bounds().low);
    const Segment before{pin, line.from};
    const Segment after{pin, line.to};
    if (!backdrop || std::min(before.length(), after.length()) < touching) {
        return;
    }
    if (hasShift) {
        for (const Point axis :
             {turnedAbout({}, backdrop->degrees, {1, 0}), turnedAbout({}, backdrop->degrees, {0, 1})}) {
            // A point that is nearly in line with the pin says nothing of this side.
            if (const double reach = dot(before.to - pin, axis);
                std::abs(reach) > before.length() / 20 && dot(after.to - pin, axis) / reach > 0) {
                scale(*backdrop, {pin, pin + axis}, dot(after.to - pin, axis) / reach, true);
            }
        }
        return;
    }
    const double turn =
        std::atan2(cross(before.direction(), after.direction()), dot(before.direction(), after.direction())) *
        180 / std::numbers::pi;
    scale(*backdrop, before, after.length() / before.length(), false);
    turnBackdrop(*backdrop, pin, turn);
}

class MoveBackdropTool final : public StrokeTool {
public:
    explicit MoveBackdropTool(Draft& draft)
        : StrokeTool(draft, tr("Move the drawing"), moveBackdrop, Measure::Length) {}

private:
    void commit(const Segment& line, bool hasShift) override {
        draft().pin = line.to;
        StrokeTool::commit(line, hasShift);
    }
};

} // namespace

std::unique_ptr<Tool> makeScaleTool(Draft& draft) {
    return std::make_unique<ScaleTool>(draft);
}

std::unique_ptr<Tool> makeMoveBackdropTool(Draft& draft) {
    return std::make_unique<MoveBackdropTool>(draft);
}

std::unique_ptr<Tool> makeFitBackdropTool(Draft& draft) {
    return std::make_unique<StrokeTool>(draft, Tool::tr("Fit the drawing"), fitBackdrop, Measure::Length);
}

} // namespace reslot::ui
