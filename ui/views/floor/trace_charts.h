#pragma once

#include "ui/kit/charts/line_chart.h"
#include "ui/session/playback/playback.h"

namespace reslot::ui {

/// Walking saved, net hours and distance per wave. They fill as the run goes, follow the playhead, and seek
/// when clicked. After a change of setting the run before stays on as a dotted line.
class TraceCharts : public QWidget {
    Q_OBJECT

public:
    TraceCharts(const Run& run, Playback& playback, QWidget* parent = nullptr);

private:
    struct Curves {
        QList<QPointF> kilometresSaved;
        QList<QPointF> hoursSaved;
    };

    void showTrace();
    void showPlayhead();

    Playback& playback_;
    LineChart* walking_;
    LineChart* hours_;
    LineChart* distance_;
    /// Only shown where sizes are given.
    LineChart* refills_;
    /// Of the latest run that got to its end, and of the one to show beside the current.
    Curves finished_;
    Curves before_;
    std::string finishedName_;
};

} // namespace reslot::ui
