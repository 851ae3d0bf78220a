#pragma once

#include "ui/session/playback/playback.h"
#include "ui/views/floor/saving_curve.h"

#include <QSlider>

namespace reslot::ui {

/// The chart of the net hours saved, wave by wave. Dragging in it moves the playhead.
class SavingsScrubber : public QSlider {
    Q_OBJECT

public:
    SavingsScrubber(const Run& run, const Playback& playback, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {400, qRound(5.2 * fontMetrics().height())}; }
    QSize minimumSizeHint() const override { return {120, qRound(2.6 * fontMetrics().height())}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QRectF plot() const;
    /// From waves and hours to pixels.
    QTransform toPlot() const;
    void drawWaveNumbers(QPainter& painter) const;
    void drawLabels(QPainter& painter) const;

    const Playback& playback_;
    SavingCurve hours_;
};

/// The line above that chart: what has been saved up to the playhead.
QWidget* makeSavedSoFar(const Playback& playback);

} // namespace reslot::ui
