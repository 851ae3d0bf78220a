#pragma once

#include "ui/views/stations/station_scene.h"

namespace reslot::ui {

/// The first station's batches as they form, are restocked for and are picked. A click goes to that time.
class CycleStrip : public QWidget {
    Q_OBJECT

public:
    explicit CycleStrip(Clock& clock, QWidget* parent = nullptr);

    void setRun(std::shared_ptr<const ShownStations> shown, Seconds span);
    QSize sizeHint() const override { return {0, 3 * fontMetrics().height() + 2}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double left() const { return fontMetrics().horizontalAdvance(tr("Restocking")) + 10; }
    double xOf(Seconds time) const { return left() + time / span_ * (width() - left()); }

    Clock& clock_;
    std::shared_ptr<const ShownStations> shown_;
    Seconds span_ = 1;
};

} // namespace reslot::ui
