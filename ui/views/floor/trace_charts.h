#pragma once

#include "ui/kit/charts/line_chart.h"
#include "ui/session/playback/playback.h"
#include "ui/views/floor/saving_curve.h"

namespace reslot::ui {

/// Walking saved, refills and distance per wave. They fill as the run goes, follow the playhead, and seek
/// when clicked.
class TraceCharts : public QWidget {
    Q_OBJECT

public:
    TraceCharts(const Run& run, Playback& playback, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showTrace();
    void showPlayhead();

    Playback& playback_;
    LineChart* walking_;

    LineChart* distance_;
    /// Only shown where sizes are given.
    LineChart* refills_;
    SavingCurve kilometresSaved_;
};

} // namespace reslot::ui
