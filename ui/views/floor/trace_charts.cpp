#include "ui/views/floor/trace_charts.h"

#include "core/io/export/run_tables.h"
#include "core/io/files/files.h"
#include "core/scenario/run_names.h"
#include "core/simulation/waves/trace.h"
#include "ui/kit/theme/format.h"

#include <QHBoxLayout>

namespace reslot::ui {
namespace {

/// Averaged over stretches of waves, since single ones differ too much for a trend to be seen.
QList<QPointF> metresPerWave(const Trace& trace, ComparedRun comparedRun) {
    constexpr std::size_t mostPoints = 50;
    const std::size_t step = (trace.setup().waveCount() + mostPoints - 1) / mostPoints;
    QList<QPointF> points;
    for (std::size_t end = step; end <= trace.waveCount(); end += step) {
        const Metres walked =
            trace.totalOf(end)[comparedRun].distance - trace.totalOf(end - step)[comparedRun].distance;
        points.append({static_cast<double>(end) - static_cast<double>(step - 1) / 2,
                       walked.value() / static_cast<double>(step)});
    }
    return points;
}

} // namespace

TraceCharts::TraceCharts(const Run& run, Playback& playback, QWidget* parent)
    : QWidget(parent), playback_(playback),
      walking_(new LineChart(tr("Walking saved"), tr("Wave"), tr("km so far"))),

      distance_(new LineChart(tr("Distance per wave"), tr("Wave"), tr("Metres"))),
      refills_(new LineChart(tr("Refills"), tr("Wave"), tr("so far"))) {
    refills_->setObjectName("refillChart");
    walking_->setObjectName("walkingChart");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    for (LineChart* chart : {walking_, refills_, distance_}) {
        row->addWidget(chart, 1);
        connect(chart, &LineChart::clicked, this,
                [this](double waves) { playback_.seek(std::max(std::lround(waves) - 1, 0L)); });
    }
    refills_->hide();
    distance_->setObjectName("distanceChart");
    distance_->setFullNumbers(
        [this] { return playback_.isReady() ? wavesOf(playback_.trace()) : ExportTable(); });
    connect(&playback, &Playback::restarted, this, [this] { kilometresSaved_.restart(playback_.trace()); });
    connect(&run, &Run::grew, this, [this] {
        kilometresSaved_.update(playback_.trace(), cumulative(playback_.trace(), [](const Pair<Work>& work) {
                                    return (work.baseline.distance - work.policy.distance) / oneKilometre;
                                }));
        showTrace();
    });
    connect(&playback, &Playback::waveChanged, this, &TraceCharts::showPlayhead);
}

void TraceCharts::showEvent(QShowEvent* /*event*/) {
    showTrace();
}

void TraceCharts::showTrace() {
    if (!isVisible() || !playback_.isReady()) {
        return;
    }
    const Trace& trace = playback_.trace();
    const auto end = static_cast<double>(trace.setup().waveCount());
    walking_->setLines({{tr("before the change"), &Colours::baseline, kilometresSaved_.before(), true},
                        {{}, &Colours::policy, kilometresSaved_.now()}},
                       end);
    distance_->setLines({{toQt(runName(trace.setup().scenario, ComparedRun::Baseline)), &Colours::baseline,
                          metresPerWave(trace, ComparedRun::Baseline)},
                         {toQt(runName(trace.setup().scenario, ComparedRun::Policy)), &Colours::policy,
                          metresPerWave(trace, ComparedRun::Policy)}},
                        end);
    refills_->setVisible(trace.setup().rules.haveSizes());
    if (trace.setup().rules.haveSizes()) {
        const auto refillsOf = [&](ComparedRun comparedRun) {
            return cumulative(trace, [comparedRun](const Pair<Work>& work) {
                return static_cast<double>(work[comparedRun].refills);
            });
        };
        refills_->setLines({{tr("left"), &Colours::baseline, refillsOf(ComparedRun::Baseline)},
                            {tr("right"), &Colours::amber, refillsOf(ComparedRun::Policy)}},
                           end);
    }
    showPlayhead();
}

void TraceCharts::showPlayhead() {
    if (!isVisible()) {
        return;
    }
    const Pair<Work> soFar = playback_.trace().totalOf(playback_.wave() + 1);
    const Pair<Work> work = playback_.trace().workIn(playback_.wave());
    const auto x = static_cast<double>(playback_.wave() + 1);
    walking_->setCursorAt(x, Format::distance(soFar.baseline.distance - soFar.policy.distance));
    refills_->setCursorAt(
        x, tr("%1 → %2").arg(Format::count(soFar.baseline.refills), Format::count(soFar.policy.refills)));

    distance_->setCursorAt(x, tr("%1 → %2").arg(Format::number(work.baseline.distance.value()),
                                                Format::distance(work.policy.distance)));
}

} // namespace reslot::ui
