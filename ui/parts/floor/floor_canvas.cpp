#include "ui/parts/floor/floor_canvas.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/arrow_keys.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/parts/floor/rack_layer.h"
#include "ui/parts/floor/tour_painter.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolButton>
#include <QToolTip>

namespace reslot::ui {

FloorCanvas::FloorCanvas(Viewport& viewport, QWidget* parent)
    : QWidget(parent), viewport_(viewport), vantages_(new QToolButton(this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    offerPictureExport(*this, [this](QPainter& painter) { drawPicture(painter); });
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&viewport, &Viewport::changed, this, &FloorCanvas::followViewport);
    connect(&viewport, &Viewport::solidChanged, this, &FloorCanvas::redraw);
    vantages_->setObjectName("vantages");
    vantages_->setText(tr("Camera"));
    vantages_->move(spacing::usual, spacing::usual);
    vantages_->setToolTip(
        tr("Drag to turn the floor, and with Shift to move it. Double-click a slot to look down its aisle."));
    vantages_->setPopupMode(QToolButton::InstantPopup);
    vantages_->setMenu(new QMenu(vantages_));
    vantages_->hide();
    connect(vantages_->menu(), &QMenu::aboutToShow, this, &FloorCanvas::offerVantages);
    settling_.setSingleShot(true);
    settling_.setInterval(150);
    settling_.callOnTimeout(this, qOverload<>(&QWidget::update));
}

void FloorCanvas::followViewport() {
    racksAreStale_ = true;
    if (solid_) {
        settling_.start();
    }
    update();
}

TourPainter FloorCanvas::marksOn(QPainter& painter) const {
    return {painter, FloorShapes(*floor()), toView(), Colours::of(palette()), scene_};
}

QTransform FloorCanvas::toView() const {
    return solid_ ? solid_->camera().planeAt(0)
                  : viewport_.transformFor(QRectF(rect()) - RackLayer::margins(font()));
}

void FloorCanvas::drawPicture(QPainter& painter) {
    if (isSolid()) {
        drawSolid(painter);
    } else if (floor() != nullptr) {
        const FloorShapes shapes(*floor());
        painter.setClipRect(rect());
        RackLayer(shapes, toView(), Colours::of(palette()), font()).drawAsShapes(painter, rect(), paint());
        drawAboveRacks(painter);
    }
}

void FloorCanvas::recolour() {
    paintIsStale_ = true;
    update();
}

void FloorCanvas::redraw() {
    if (floor() == nullptr || indexOf(cursor_.value_or(CellId())) >= FloorShapes(*floor()).cellCount()) {
        cursor_.reset();
    }
    solid_.reset();
    vantages_->setVisible(isSolid());
    QTimer::singleShot(0, vantages_, &QWidget::adjustSize); // By then it has any new font.

    racksAreStale_ = true;
    recolour();
}

std::optional<CellId> FloorCanvas::cellAt(QPointF position) const {
    if (solid_) {
        const std::optional<SlotId> slot = solid_->slotAt(position);
        return slot ? std::optional(solid_->model().shapes().cellOf(*slot)) : std::nullopt;
    }
    return floor() != nullptr ? FloorShapes(*floor()).cellAt(toView().inverted().map(position))
                              : std::nullopt;
}

bool FloorCanvas::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        redraw();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = dynamic_cast<QHelpEvent*>(event);
        const std::optional<CellId> cell = cellAt(help->pos());
        QToolTip::showText(help->globalPos(), cell ? plainToolTip(describe(*cell)) : QString(), this);
        return true;
    }
    return QWidget::event(event);
}

void FloorCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (floor() == nullptr) {
        painter.fillRect(rect(), Colours::of(palette()).paper);
        return;
    }
    if (isSolid()) {
        return drawSolid(painter);
    }
    updateRacks();
    painter.drawImage(0, 0, racks_);
    painter.setClipRect(clearOfRulers_);
    drawMarks(painter, nullptr);
    if (viewport_.isSolid()) {
        painter.setPen(Colours::of(palette()).trouble);
        painter.drawText(rect(), Qt::AlignCenter, tr("This floor is too large for 3D."));
    }
}

void FloorCanvas::drawMarks(QPainter& painter, SolidScene* scene) {
    const QScopedValueRollback inScene(scene_, scene);
    drawAboveRacks(painter);
    if (cursor_) {
        marksOn(painter).outline(FloorShapes(*floor()).slotIn(*cursor_, 0), Colours::of(palette()).ink);
    }
}

void FloorCanvas::updateRacks() {
    if (std::exchange(paintIsStale_, false)) {
        FloorPaint fresh = paint();
        racksAreStale_ = racksAreStale_ || fresh != paint_;
        paint_ = std::move(fresh);
    }
    const double ratio = devicePixelRatio();
    if (const QSize pixels(qCeil(width() * ratio), qCeil(height() * ratio)); racks_.size() != pixels) {
        racks_ = QImage(pixels, QImage::Format_RGB32);
        racks_.setDevicePixelRatio(ratio);
        racksAreStale_ = true;
    }
    if (std::exchange(racksAreStale_, false)) {
        const FloorShapes shapes(*floor());
        clearOfRulers_ = RackLayer(shapes, toView(), Colours::of(palette()), font()).drawInto(racks_, paint_);
    }
}

void FloorCanvas::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(1.25, event->angleDelta().y() / 120.0);
    if (solid_) {
        zoomSolid(event->position(), factor);
    } else {
        viewport_.zoomAround(toView().inverted().map(event->position()), factor);
    }
}

void FloorCanvas::mousePressEvent(QMouseEvent* event) {
    grip_ = event->position();
    gesture_ = Gesture::Click;
    cursor_.reset();
}

void FloorCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (gesture_ == Gesture::Click &&
        (event->position() - grip_).manhattanLength() >= QApplication::startDragDistance()) {
        gesture_ = event->buttons() == Qt::LeftButton && floor() != nullptr && pickUp(cellAt(grip_))
                       ? Gesture::Carry
                       : Gesture::Pan;
    }
    if (gesture_ == Gesture::Pan && solid_) {
        dragSolid(std::exchange(grip_, event->position()) - event->position(),
                  event->buttons() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (gesture_ == Gesture::Pan) {
        panByPixels(std::exchange(grip_, event->position()) - event->position());
    } else if (gesture_ == Gesture::Carry) {
        grip_ = event->position();
        carryTo(cellAt(grip_));
    }
}

void FloorCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (gesture_ == Gesture::Carry) {
        putDown();
    } else if (gesture_ == Gesture::Click && event->button() == Qt::LeftButton && floor() != nullptr) {
        cellClicked(cellAt(event->position()));
    }
}

void FloorCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!cellAt(event->position())) {
        viewport_.fit();
    } else if (solid_) {
        viewport_.setVantage(
            solid_->downAisleOf(solid_->slotAt(event->position()).value(), viewport_.vantage()));
    }
}

void FloorCanvas::keyPressEvent(QKeyEvent* event) {
    const QPoint steps = stepsOf(*event);
    if (event->key() == Qt::Key_F3) {
        viewport_.setSolid(!viewport_.isSolid());
    } else if (solid_ && !steps.isNull() && event->modifiers().testFlag(Qt::ShiftModifier)) {
        dragSolid(QPointF(steps) * 20, false);
    } else if (floor() != nullptr && !steps.isNull()) {
        moveCursor(!solid_ && isTurned(toView()) ? QPoint(-steps.y(), steps.x()) : steps);
    } else if (cursor_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        pressAtCursor(event->modifiers().testFlag(Qt::ShiftModifier));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void FloorCanvas::moveCursor(QPoint steps) {
    const FloorShapes shapes(*floor());
    const CellId cell = cursor_ ? shapes.cellBeside(*cursor_, steps) : shapes.firstCell();
    cursor_ = cell;
    const QPointF centre = shapes.rectOf(cell).center();
    if (!clearOfRulers_.contains(toView().map(centre))) {
        viewport_.reveal(centre);
    }
    grip_ = toView().map(centre);
    if (gesture_ == Gesture::Carry) {
        carryTo(cell);
    }
    setAccessibleDescription(describe(cell));
    QToolTip::showText(mapToGlobal(grip_.toPoint()), plainToolTip(accessibleDescription()), this);
    update();
}

void FloorCanvas::pressAtCursor(bool drags) {
    if (std::exchange(gesture_, Gesture::Click) == Gesture::Carry) {
        putDown();
    } else if (!drags) {
        cellClicked(cursor_);
    } else if (pickUp(cursor_)) {
        gesture_ = Gesture::Carry;
    }
}

void FloorCanvas::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::ActiveWindowFocusReason) {
        cursor_.reset();
    }
    QWidget::focusOutEvent(event);
}

void FloorCanvas::panByPixels(QPointF pixels) {
    const QTransform toFloor = toView().inverted();
    viewport_.panBy(toFloor.map(pixels) - toFloor.map(QPointF()));
}

} // namespace reslot::ui
