#pragma once

#include "ui/parts/floor/colouring.h"
#include "ui/parts/floor/tour_painter.h"
#include "ui/parts/floor/viewport.h"
#include "ui/parts/scene/solid_view.h"

#include <QImage>
#include <QTimer>
#include <QWidget>

class QToolButton;

namespace reslot::ui {

/// A plan of a floor that can be zoomed, panned and clicked. The racks are drawn into an image, and only
/// again when their colours or the viewport change; subclasses draw above it.
///
/// F3 shows it in 3D, where dragging turns it, and dragging with Shift pans.
///
/// The arrow keys move a cursor from rack to rack. Enter is a click there, and Shift+Enter begins a drag.
class FloorCanvas : public QWidget {
    Q_OBJECT

public:
    explicit FloorCanvas(Viewport& viewport, QWidget* parent = nullptr);

    Viewport& viewport() const { return viewport_; }
    /// Null while it is shown as a plan.
    const SolidView* solid() const { return solid_.get(); }
    /// From metres to this widget's pixels. In 3D that holds for the ground floor.
    QTransform toView() const;
    /// What is on screen, as lines and rectangles.
    void drawPicture(QPainter& painter);
    QSize minimumSizeHint() const override { return {160, 100}; }

protected:
    /// Null while there is nothing to show.
    virtual const Floor* floor() const = 0;
    /// Null unless slots have sizes.
    virtual const Fit* fit() const { return nullptr; }
    virtual FloorPaint paint() const = 0;
    virtual void drawAboveRacks(QPainter& painter) = 0;
    /// None for a click beside the racks.
    virtual void cellClicked(std::optional<CellId> cell) = 0;
    virtual QString describe(CellId cell) const = 0;

    /// Dragging pans the view, unless this takes something up where it began. Then the two below follow.
    virtual bool pickUp(std::optional<CellId> /*cell*/) { return false; }
    virtual void carryTo(std::optional<CellId> /*cell*/) {}
    virtual void putDown() {}

    bool isSolid() const;
    /// For drawAboveRacks().
    TourPainter marksOn(QPainter& painter) const;
    /// In 3D, a click also tells the level.
    std::optional<SlotId> slotClicked() const {
        return solid_ && !cursor_ ? solid_->slotAt(grip_) : std::nullopt;
    }

    /// paint() may give other colours now.
    void recolour();
    /// floor() is another one.
    void redraw();
    std::optional<CellId> cellAt(QPointF position) const;
    /// Where the mouse was last pressed or dragged, or the keyboard's cursor is, in metres.
    QPointF pointer() const { return toView().inverted().map(grip_); }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void updateRacks();
    void drawSolid(QPainter& painter);
    void drawAisleSigns(QPainter& painter) const;
    void drawMarks(QPainter& painter, SolidScene* scene);
    void followViewport();
    void offerVantages();
    void dragSolid(QPointF pixels, bool pans);
    void zoomSolid(QPointF pixel, double factor);
    void panByPixels(QPointF pixels);
    void moveCursor(QPoint steps);
    void pressAtCursor(bool drags);

    Viewport& viewport_;
    FloorPaint paint_;
    QImage racks_;
    QRectF clearOfRulers_;
    bool paintIsStale_ = true;
    bool racksAreStale_ = true;
    std::unique_ptr<SolidView> solid_;
    /// Only while marks are drawn in 3D.
    SolidScene* scene_ = nullptr;
    QToolButton* vantages_;
    /// It runs while the camera moves, and then has the picture drawn smooth.
    QTimer settling_;
    QPointF grip_;
    /// None until an arrow key is pressed.
    std::optional<CellId> cursor_;
    enum class Gesture : std::uint8_t { Click, Pan, Carry } gesture_ = Gesture::Click;
};

} // namespace reslot::ui
