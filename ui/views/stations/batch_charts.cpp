#include "ui/views/stations/batch_charts.h"

#include "ui/kit/charts/line_chart.h"
#include "ui/kit/widgets/layouts.h"

namespace reslot::ui {
namespace {

using Carried = StationStudy::Carried;

double ordersAnHour(const Carried& carried) {
    return oneHour / carried.leastInterval;
}

double hoursPerThousand(const Carried& carried) {
    return 1000 * carried.workerTime / oneHour;
}

QList<QPointF> pointsOf(std::span<const Carried> curve, double (*value)(const Carried&),
                        Seconds stableAt = std::numeric_limits<Seconds>::max()) {
    QList<QPointF> points;
    for (const Carried& one : curve) {
        if (one.leastInterval < stableAt) {
            points.append({static_cast<double>(one.batch), value(one)});
        }
    }
    return points;
}

Carried carriedBy(const StationResult& result) {
    return {result.design.batch, result.leastInterval, result[StationFigure::WorkerTime].mean};
}

} // namespace

BatchCharts::Modelled::Modelled(const StationStudy& study) : interval(study.givenInterval()) {
    if (const StationModel* model = study.model()) {
        const StationModel::Point best = model->best();
        if (interval <= 0) {
            interval = wholeSecondsAbove(best.leastInterval);
        }
        const int stations = model->at(1).batch;
        for (const StationModel::Point& point : model->curve(
                 std::clamp(2 * best.batch / stations, 100 / stations + 10, StationModel::largestBatch))) {
            curve.push_back({point.batch, point.leastInterval, point.figures[StationFigure::WorkerTime]});
        }
    }
}

BatchCharts::BatchCharts(QWidget* parent)
    : QWidget(parent), throughput_(new LineChart(tr("Throughput"), tr("Orders in a batch"), tr("Orders/h"))),
      hours_(new LineChart(tr("Worker hours for 1,000 orders"), tr("Orders in a batch"), tr("Hours"))) {
    throughput_->setObjectName("throughput");
    fill(*this, {rowOf({throughput_, hours_})}, 0);
    for (const LineChart* chart : {throughput_, hours_}) {
        connect(chart, &LineChart::clicked, this,
                [this](double batch) { Q_EMIT batchChosen(std::max(qRound(batch), 1)); });
    }
}

void BatchCharts::showModel(const Modelled& model) {
    modelled_ = model.curve;
    interval_ = model.interval;
    if (!modelled_
             .empty()) { // Otherwise the last simulation stays until there is something to take its place.
        simulated_.clear();
        verdict_.reset();
        redraw();
    }
}

void BatchCharts::showSimulated(std::vector<Carried> carried, const StationVerdict& verdict) {
    simulated_ = std::move(carried);
    verdict_ = verdict;
    interval_ = verdict.dynamic.interval;
    redraw();
}

void BatchCharts::redraw() {
    const double end =
        1.03 * std::max(modelled_.empty() ? simulated_.back().batch / 2.0 : modelled_.back().batch,
                        verdict_ ? 1.2 * verdict_->dynamic.design.batch : 0.0);
    std::erase_if(simulated_, [end](const Carried& one) { return one.batch > end; });
    const bool modelApplies = !modelled_.empty() && !(verdict_ && verdict_->dynamic.design.isImproved());
    for (const auto& [chart, value] :
         {std::pair(throughput_, &ordersAnHour), std::pair(hours_, &hoursPerThousand)}) {
        std::vector<LineChart::Line> lines{
            {tr("Model"), &Colours::policy, pointsOf(modelled_, value)},
            {tr("Simulated"), &Colours::selection, pointsOf(simulated_, value), modelApplies},
            {tr("Stable"), &Colours::amber, pointsOf(modelApplies ? modelled_ : simulated_, value, interval_),
             false, true, false}};
        if (verdict_) {
            const double fixed = value(carriedBy(verdict_->fixed));
            lines.push_back({tr("Fixed"), &Colours::baseline, {{0, fixed}, {end, fixed}}, true});
            // A line of one point draws nothing, but keeps the mark within the axes.
            lines.push_back({{},
                             &Colours::move,
                             {QPointF(verdict_->dynamic.design.batch, value(carriedBy(verdict_->dynamic)))}});
        }
        chart->setLines(lines, {.xEnd = end, .includesZero = chart == hours_});
        chart->setMark(verdict_ ? std::optional(LineChart::Mark{QPointF(verdict_->dynamic.design.batch,
                                                                        value(carriedBy(verdict_->dynamic))),
                                                                tr("Chosen")})
                                : std::nullopt);
    }
}

} // namespace reslot::ui
