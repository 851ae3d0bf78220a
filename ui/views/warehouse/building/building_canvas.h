#pragma once

#include "ui/parts/scene/backdrop_picture.h"
#include "ui/views/warehouse/building/tool.h"

#include <QWidget>

namespace reslot::ui {

class BuildingPainter;

/// One storey of the draft on squared paper without an edge, and the tool that works on it.
class BuildingCanvas : public QWidget {
    Q_OBJECT

public:
    explicit BuildingCanvas(Draft& draft, QWidget* parent = nullptr);

    void setTool(std::unique_ptr<Tool> tool);
    /// From metres to this widget's pixels.
    QTransform toView() const;
    /// Shows all that is drawn. It goes on doing so when it is resized, until the user zooms or pans.
    void fit();
    void zoomBy(double factor) { zoomAround(QRectF(rect()).center(), factor); }
    void reveal(Point point);
    /// Of the storey's backdrop.
    const std::optional<BackdropPicture>& picture() const { return picture_; }

    QSize minimumSizeHint() const override { return {200, 200}; }

Q_SIGNALS:
    /// Escape was pressed with nothing under way.
    void toolDropped();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void followDraft();
    void zoomAround(QPointF position, double factor);
    Pointer pointerOf(const QMouseEvent& event);
    /// What the mouse and the arrow keys snap to.
    Metres gridStep() const;
    void drawSquares(QPainter& painter) const;
    void drawStoreyBelow(QPainter& painter, const Building& building) const;
    /// The zones' colours, and what is still a guess.
    void drawKey(QPainter& painter, const Building& building) const;
    QColor colourOfZone(std::string_view zone) const;
    void drawRacks(QPainter& painter, BuildingPainter& parts, const Building& building) const;
    void drawSelection(QPainter& painter, BuildingPainter& parts, const Building& building) const;
    void drawFaults(QPainter& painter, const BuildingPainter& parts) const;
    void drawPreview(QPainter& painter, BuildingPainter& parts) const;

    Draft& draft_;
    std::unique_ptr<Tool> tool_;
    std::shared_ptr<const Building> followed_;
    /// With the bytes and the layers that it was read from.
    std::optional<BackdropPicture> picture_;
    std::shared_ptr<const std::string> pictureBytes_;
    std::vector<std::string> pictureLayers_;
    QPointF centre_;
    double pixelsPerMetre_ = 10;
    bool isFitted_ = true;
    QPointF grip_;
    std::optional<Point> hovered_;
};

} // namespace reslot::ui
