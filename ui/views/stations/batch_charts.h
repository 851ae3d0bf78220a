#pragma once

#include "core/model/compared_runs.h"
#include "core/simulation/stations/station_study.h"

#include <QWidget>

namespace reslot::ui {

class LineChart;

/// Throughput and worker hours against the size of a batch, by the model and by simulation.
class BatchCharts : public QWidget {
    Q_OBJECT

public:
    explicit BatchCharts(QWidget* parent = nullptr);

    /// What the model says, which is at hand long before any simulation.
    struct Modelled {
        explicit Modelled(const StationStudy& study);

        std::vector<StationStudy::Carried> curve;
        /// What stability is judged against; 0 if that is not known yet.
        Seconds interval = 0;
    };

    void showModel(const Modelled& model);
    void showSimulated(std::vector<StationStudy::Carried> carried, const StationVerdict& verdict);

Q_SIGNALS:
    void batchChosen(int batch);

private:
    void redraw();

    std::vector<StationStudy::Carried> modelled_;
    std::vector<StationStudy::Carried> simulated_;
    Seconds interval_ = 0;
    std::optional<StationVerdict> verdict_;
    LineChart* throughput_;
    LineChart* hours_;
};

} // namespace reslot::ui
