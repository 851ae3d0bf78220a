#pragma once

#include "ui/parts/floor/floor_options.h"

#include <QWidget>

namespace reslot::ui {

/// The rack around the selected slot as a picker faces it: its levels, and the bays to its left and right.
class RackFront : public QWidget {
    Q_OBJECT

public:
    RackFront(const Playback& playback, FloorOptions& options, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    /// The slots that are drawn, and where.
    std::vector<std::pair<SlotId, QRectF>> shelves() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// In the same order, each as large as it is.
    void bringToScale(std::vector<std::pair<SlotId, QRectF>>& shelves, int levels) const;
    void drawStack(QPainter& painter, SlotId slot, const QRectF& room, SkuId sku) const;
    void drawShelf(QPainter& painter, SlotId slot, const QRectF& shelf, const std::vector<SkuId>& skus) const;

    const Playback& playback_;
    FloorOptions& options_;
};

} // namespace reslot::ui
