#include "ui/views/warehouse/building/building_canvas.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/arrow_keys.h"
#include "ui/parts/scene/floor_shapes.h"
#include "ui/views/warehouse/building/select_tool.h"
#include "ui/views/warehouse/building/snapping.h"

#include <QMouseEvent>

namespace reslot::ui {
namespace {

constexpr double reachInPixels = 6;
constexpr double leastPixelsPerMetre = 0.002;
constexpr double mostPixelsPerMetre = 400;

} // namespace

BuildingCanvas::BuildingCanvas(Draft& draft, QWidget* parent)
    : QWidget(parent), draft_(draft), tool_(std::make_unique<SelectTool>(draft)) {
    setAccessibleName(tr("The drawing of the building"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&draft, &Draft::changed, this, &BuildingCanvas::followDraft);
    connect(&draft, &Draft::replaced, this, &BuildingCanvas::fit);
    connect(&draft, &Draft::surveyed, this, qOverload<>(&QWidget::update));
}

void BuildingCanvas::setTool(std::unique_ptr<Tool> tool) {
    tool_->finish();
    tool_ = std::move(tool);
    setCursor(dynamic_cast<SelectTool*>(tool_.get()) != nullptr ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
}

void BuildingCanvas::followDraft() {
    if (followed_ != draft_.shared()) { // Undo may come in the middle of a drag.
        followed_ = draft_.shared();
        tool_->cancel();
    }
    const std::optional<Backdrop>& backdrop = draft_.building().storeys[draft_.storey()].backdrop;
    const std::vector<std::string> layers = backdrop ? backdrop->layers : std::vector<std::string>();
    if (const auto bytes = backdrop ? backdrop->bytes : nullptr;
        bytes != pictureBytes_ || layers != pictureLayers_) {
        pictureBytes_ = bytes;
        pictureLayers_ = layers;
        picture_.reset();
        try {
            picture_ = backdrop ? std::optional(BackdropPicture(*backdrop)) : std::nullopt;
        } catch (const InputError& error) {
            Q_EMIT draft_.refused(toQt(error.what()));
        }
    }
    update();
}

QTransform BuildingCanvas::toView() const {
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(pixelsPerMetre_, -pixelsPerMetre_)
        .translate(-centre_.x(), -centre_.y());
}

void BuildingCanvas::fit() {
    QRectF all(toPointF(draft_.area().low), toPointF(draft_.area().high));
    if (const std::optional<Backdrop>& backdrop = draft_.building().storeys[draft_.storey()].backdrop;
        backdrop && picture_) {
        all |= BackdropPicture::placementOf(*backdrop).mapRect(picture_->extent());
    }
    constexpr double marginInPixels = 90;
    centre_ = all.center();
    pixelsPerMetre_ = std::clamp(std::min((width() - marginInPixels) / (all.width() + 2),
                                          (height() - marginInPixels) / (all.height() + 2)),
                                 leastPixelsPerMetre, mostPixelsPerMetre);
    isFitted_ = true;
    update();
}

void BuildingCanvas::zoomAround(QPointF position, double factor) {
    const QPointF fixed = toView().inverted().map(position);
    const double before = pixelsPerMetre_;
    pixelsPerMetre_ = std::clamp(before * factor, leastPixelsPerMetre, mostPixelsPerMetre);
    centre_ = fixed + (centre_ - fixed) * before / pixelsPerMetre_;
    isFitted_ = false;
    update();
}

void BuildingCanvas::reveal(Point point) {
    centre_ = toPointF(point);
    isFitted_ = false;
    update();
}

Metres BuildingCanvas::gridStep() const {
    constexpr double leastPixels = 3;
    return roundStepAbove(std::max(100 * leastPixels / pixelsPerMetre_, 5.0)) / 100;
}

Pointer BuildingCanvas::pointerOf(const QMouseEvent& event) {
    const QPointF at = toView().inverted().map(event.position());
    const Point exact{at.x(), at.y()};
    const Metres reach = reachInPixels / pixelsPerMetre_;
    const bool isDragging = dynamic_cast<SelectTool*>(tool_.get()) != nullptr;
    const Point snapped = event.modifiers().testFlag(Qt::ControlModifier)
                              ? exact
                              : snap(exact, reach, gridStep(), tool_->anchor(), draft_, isDragging);
    hovered_ = snapped;
    update();
    return {exact, snapped, reach, event.modifiers().testFlag(Qt::ShiftModifier)};
}

bool BuildingCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        dynamic_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape &&
        (tool_->anchor() || dynamic_cast<SelectTool*>(tool_.get()) == nullptr)) {
        event->accept();
    } else if (event->type() == QEvent::Leave) {
        hovered_.reset();
        update();
    }
    return QWidget::event(event);
}

void BuildingCanvas::resizeEvent(QResizeEvent* /*event*/) {
    if (isFitted_) {
        fit();
    }
}

void BuildingCanvas::wheelEvent(QWheelEvent* event) {
    zoomAround(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void BuildingCanvas::mousePressEvent(QMouseEvent* event) {
    grip_ = event->position();
    isFitted_ = false;
    if (event->button() == Qt::LeftButton) {
        tool_->press(pointerOf(*event));
    }
}

void BuildingCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testAnyFlags(Qt::RightButton | Qt::MiddleButton)) {
        centre_ += toView().inverted().map(grip_) - toView().inverted().map(event->position());
        grip_ = event->position();
    }
    tool_->move(pointerOf(*event));
}

void BuildingCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        tool_->release(pointerOf(*event));
    }
}

void BuildingCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    tool_->finish();
    update();
}

void BuildingCanvas::keyPressEvent(QKeyEvent* event) {
    const Point by{stepsOf(*event).x() * gridStep(), stepsOf(*event).y() * gridStep()};
    if (by != Point()) {
        draft_.edit(tr("Move"), [&](Building& building, Selected& selected) {
            movePoints(
                selected, draft_.storey(), [by](Point point) { return point + by; }, building);
        });
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        tool_->finish();
    } else if (event->key() == Qt::Key_Escape && tool_->anchor()) {
        tool_->cancel();
    } else if (event->key() == Qt::Key_Escape) {
        Q_EMIT toolDropped();
    } else {
        QWidget::keyPressEvent(event);
    }
    update();
}

} // namespace reslot::ui
