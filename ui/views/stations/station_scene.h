#pragma once

#include "core/simulation/stations/station_design.h"
#include "core/simulation/stations/station_trace.h"
#include "ui/parts/floor/colouring.h"
#include "ui/session/playback/clock.h"

#include <QWidget>

namespace reslot::ui {

/// The start of a design's run. It is a value.
struct ShownStations {
    StationDesign design;
    StationTrace trace;

    std::size_t waitingAt(Seconds time) const {
        return (std::ranges::upper_bound(trace.arrivals, time) - trace.arrivals.begin()) -
               (std::ranges::upper_bound(trace.completions, time) - trace.completions.begin());
    }
};

/// Stations from the front, at the clock's time: the bulk rack and its machine, the face, the pickers, and
/// any conveyor with its totes.
class StationScene : public QWidget {
    Q_OBJECT

public:
    StationScene(const QString& accessibleName, const Clock& clock, QWidget* parent = nullptr);

    static LegendKey key(const Colours& colours);
    void setRun(std::shared_ptr<const ShownStations> shown);
    /// How many bins the first station's face has now.
    std::size_t faceNow() const;
    QSize minimumSizeHint() const override { return {200, 3 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Where one station's parts are on screen.
    struct Frame {
        QRectF rack;
        QRectF face;
        QRectF walkway;
        /// Pixels to a metre along the face.
        double scale = 1;
    };

    Frame frameOf(std::size_t station) const;
    const StationCycle* cycleNow(std::size_t station) const;
    QRectF binOnFace(const Frame& frame, std::size_t place) const;
    void drawRack(QPainter& painter, const Frame& frame) const;
    void drawFace(QPainter& painter, const Frame& frame, std::size_t station) const;
    void drawMachine(QPainter& painter, const Frame& frame, std::size_t station) const;
    void drawPickers(QPainter& painter, const Frame& frame, std::size_t station) const;
    void drawConveyor(QPainter& painter) const;

    const Clock& clock_;
    std::shared_ptr<const ShownStations> shown_;
    Metres longestFace_ = 0;
};

} // namespace reslot::ui
